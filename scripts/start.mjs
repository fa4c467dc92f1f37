// Packages the extension, and shows it on the sample app: in VS Code if that is on PATH, or else in the terminal.
import { join, relative } from 'node:path';
import { CLI, ROOT, SAMPLE, VSIX } from './support/root.mjs';
import { onPath, run, spawn } from './support/run.mjs';

function opensVsCode() {
  const args = [`--extensionDevelopmentPath=${ROOT}`, SAMPLE, join(SAMPLE, 'app/src/main/AndroidManifest.xml')];
  return onPath('code') && spawn('code', args, { stdio: 'inherit' }).status === 0;
}

function showOneFinding() {
  const checkup = ['checkup', relative(ROOT, SAMPLE)];
  const args = [...checkup, '--symptom', 'back-goes-wrong'];
  console.log(`VS Code's \`code\` is not on PATH, so here is one finding in the sample app.\n`);
  console.log(`$ backstack ${args.join(' ')}\n`);
  // 1 means findings, which the sample is meant to have.
  const { status } = spawn(process.execPath, [CLI, ...args], { stdio: 'inherit' });
  if (status !== 0 && status !== 1) process.exit(1);
  console.log(`\nNext, check your own app: node ${relative(ROOT, CLI)} checkup PATH`);
}

console.log('Packaging the extension…');
run(process.execPath, ['scripts/package.mjs']);
if (opensVsCode()) console.log('VS Code is opening the sample app. Click Backstack in its status bar.');
else showOneFinding();
console.log(
  `To install the extension, run "Extensions: Install from VSIX…" in VS Code and pick ${relative(ROOT, VSIX)}.`,
);
