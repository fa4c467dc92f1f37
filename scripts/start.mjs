// Packages the extension, and shows it on the sample app: in VS Code if that is on PATH, or else in the terminal.
import { join, relative } from 'node:path';
import { CLI, ROOT, SAMPLE, VSIX } from './support/root.mjs';
import { onPath, spawn } from './support/run.mjs';

await import('./package.mjs');
const sample = relative(ROOT, SAMPLE);

function backstack(args, options) {
  console.log(`\n$ backstack ${args.join(' ')}\n`);
  // 1 means findings, which the sample is meant to have.
  const { status } = spawn(process.execPath, [CLI, ...args], { stdio: ['pipe', 'inherit', 'inherit'], ...options });
  if (status !== 0 && status !== 1) process.exit(1);
}

const manifest = join(SAMPLE, 'app/src/main/AndroidManifest.xml');
if (
  onPath('code') &&
  spawn('code', [`--extensionDevelopmentPath=${ROOT}`, SAMPLE, manifest], { stdio: 'inherit' }).status === 0
) {
  console.log('\nVS Code is opening the sample app, with the extension loaded.');
} else {
  backstack(['lint', sample]);
  const { findings } = JSON.parse(spawn(process.execPath, [CLI, 'lint', sample, '--format', 'json']).stdout);
  const [witness] = findings.find(({ rule }) => rule === 'single-instance-back-stack').witnesses;
  backstack(['simulate', '-'], { input: witness.scenario });
}
console.log(`To install the extension: code --install-extension ${relative(ROOT, VSIX)}`);
console.log('Or, in VS Code, run "Extensions: Install from VSIX…" and pick that file.');
