// Every check, in order of cost. It ends with what did not run, and then a line that counts the tests.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { LEFT_OUT_FILE } from './support/left-out.mjs';
import { ROOT } from './support/root.mjs';
import { spawn } from './support/run.mjs';

const REPORT = join(ROOT, '.cache/tests.json');
const LEFT_OUT = join(ROOT, '.cache/left-out.txt');
const env = { ...process.env, [LEFT_OUT_FILE]: LEFT_OUT };
const passes = (...args) => spawn('npm', args, { stdio: 'inherit', env }).status === 0;

mkdirSync(join(ROOT, '.cache'), { recursive: true });
rmSync(REPORT, { force: true });
writeFileSync(LEFT_OUT, '');

const failedChecks = ['lint', 'typecheck', 'package'].filter((script) => !passes('run', script));
const reporters = ['--reporter=default', '--reporter=json', `--outputFile=${REPORT}`];
const havePassed = passes('exec', '--', 'vitest', 'run', ...reporters);
const report = existsSync(REPORT) ? JSON.parse(readFileSync(REPORT, 'utf8')) : {};
const { numPassedTests = 0, numFailedTests = 0, testResults = [] } = report;

for (const script of failedChecks) console.log(`FAILED: npm run ${script}`);
for (const { name, assertionResults } of testResults) {
  const skipped = assertionResults.filter(({ status }) => status !== 'passed' && status !== 'failed').length;
  if (skipped) console.log(`SKIPPED: ${skipped} of ${assertionResults.length} in ${relative(ROOT, name)}`);
}
for (const what of new Set(readFileSync(LEFT_OUT, 'utf8').split('\n'))) if (what) console.log(`NOT RUN: ${what}`);

const failed = failedChecks.length + (havePassed ? 0 : Math.max(numFailedTests, 1));
console.log(`${numPassedTests} passed, ${failed} failed`);
process.exitCode = failed ? 1 : 0;
