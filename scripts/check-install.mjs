// Installs the package outside the checkout, from a tarball and from a git URL, and checks the .vsix.
// The git install takes what is committed, and fetches the build's dependencies.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT, SAMPLE, VSIX } from './support/root.mjs';
import { run, spawn } from './support/run.mjs';

const MOST_VSIX_BYTES = 1_500_000;
const scratch = mkdtempSync(join(tmpdir(), 'backstack-install-'));

function check(name, source) {
  const cwd = join(scratch, name);
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
  cpSync(SAMPLE, join(cwd, 'shop'), { recursive: true });
  run('npm', ['install', '--no-audit', '--no-fund', source], { cwd });
  const backstack = (...args) => spawn('npm', ['exec', '--no', '--', 'backstack', ...args], { cwd });
  const { status, stdout } = backstack('lint');
  assert.equal(status, 1);
  assert.match(stdout, /single-instance-back-stack.*flag-ignored/s);
  assert.match(backstack('explain', 'flag-ignored').stdout, /^# flag-ignored/);
  assert.equal(backstack('test').status, 0);
  console.log(`ok  lint, explain and test, installed from a ${name}`);
}

try {
  const tarball = run('npm', ['pack', '--silent', '--pack-destination', scratch]).trim().split('\n').at(-1);
  check('tarball', join(scratch, tarball));
  check('git URL', `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

run('npm', ['run', 'package']);
const { size } = statSync(VSIX);
assert.ok(size < MOST_VSIX_BYTES, `The .vsix has ${size} bytes.`);
console.log(`ok  the .vsix has ${(size / 1e6).toFixed(2)} MB`);
// As under CI, so that a missing editor fails the check.
const env = { ...process.env, CI: 'true' };
run('npm', ['exec', '--', 'vitest', 'run', '--project', 'editor', 'browser', '-t', 'untrusted|lone file'], { env });
console.log('ok  the .vsix works in a clean profile, and in an untrusted workspace');
