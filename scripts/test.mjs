// Every check, in order of cost. The last line counts the tests.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './support/root.mjs';
import { spawn } from './support/run.mjs';

const REPORT = join(ROOT, '.cache/tests.json');
const passes = (...args) => spawn('npm', args, { stdio: 'inherit' }).status === 0;

rmSync(REPORT, { force: true });
const failedChecks = ['lint', 'typecheck', 'package'].filter((script) => !passes('run', script));
const havePassed = passes(
  'exec',
  '--',
  'vitest',
  'run',
  '--reporter=default',
  '--reporter=json',
  `--outputFile=${REPORT}`,
);
const { numPassedTests, numFailedTests, numPendingTests } = JSON.parse(readFileSync(REPORT, 'utf8'));

for (const script of failedChecks) console.log(`FAILED: npm run ${script}`);
if (numPendingTests) console.log(`SKIPPED: ${numPendingTests} tests. The warnings above say what they need.`);
const failed = failedChecks.length + (havePassed ? 0 : Math.max(numFailedTests, 1));
console.log(`${numPassedTests} passed, ${failed} failed`);
process.exitCode = failed ? 1 : 0;
