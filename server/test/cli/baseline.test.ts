import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { activity, DETAIL, kotlin, LAUNCHER, manifest } from '../support/app';
import { backstack } from '../support/cli';
import { folderWith, write } from '../support/folder';

const [A, B] = ['a', 'b'].map((name) => `${name}/src/main/AndroidManifest.xml`);
const CODE = 'a/src/main/kotlin/Sync.kt';
const BASELINE = '.backstack-baseline.json';
const FAULTY = manifest([LAUNCHER, DETAIL, activity('Pay', 'android:launchMode="SingleTop"')]);
const CLEAN = manifest([LAUNCHER, DETAIL]);
const CRASH = kotlin('class Sync : Service() { fun done() = startActivity(Intent(this, Detail::class.java)) }');

const entriesIn = (cwd) => JSON.parse(readFileSync(join(cwd, BASELINE), 'utf8')).findings;
function accept(cwd, ...args) {
  expect(backstack(['lint', '--write-baseline', ...args], { cwd }).status).toBe(0);
  return entriesIn(cwd).map(({ file }) => file);
}

test('writing a baseline drops only the entries of what was looked at in full', () => {
  const cwd = folderWith({ [A]: FAULTY, [B]: FAULTY, [CODE]: CRASH });
  expect(accept(cwd)).toEqual([A, CODE, B]);
  expect(accept(cwd, 'b')).toEqual([A, CODE, B]);
  expect(accept(cwd, '--no-source')).toEqual([A, CODE, B]);
  write(cwd, { [A]: CLEAN, [B]: CLEAN, '.backstack.json': '{ "ignore": ["b"] }' });
  expect(accept(cwd)).toEqual([CODE, B]);
  rmSync(join(cwd, 'b'), { recursive: true });
  expect(accept(cwd, 'a')).toEqual([CODE, B]);
  expect(accept(cwd)).toEqual([CODE]);
});

test('a note on an entry is kept', () => {
  const cwd = folderWith({ [A]: FAULTY });
  accept(cwd);
  const findings = entriesIn(cwd).map((entry) => ({ ...entry, why: 'Until the next release' }));
  write(cwd, { [BASELINE]: JSON.stringify({ version: 1, findings }) });
  accept(cwd);
  expect(entriesIn(cwd)).toEqual(findings);
});

test.each([
  ["Android Lint's baseline", '<issues format="6"/>\n'],
  ['other JSON', '{ "name": "shop" }'],
  ['a report', '{ "version": 1, "manifests": 1, "findings": [] }'],
  ['a later version', '{ "version": 2, "findings": [] }'],
  ['a binary file', Buffer.from([3, 0, 8, 0, 1])],
])('%s is never replaced, and no other baseline is written', (_, content) => {
  const cwd = folderWith({
    [A]: FAULTY,
    [B]: FAULTY,
    'b/.backstack.json': '{ "baseline": "theirs" }',
    'b/theirs': content,
  });
  for (const args of [[], ['--baseline', 'b/theirs']]) {
    const { status, stderr } = backstack(['lint', '--write-baseline', ...args], { cwd });
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/^b\/theirs: This is not a baseline that Backstack wrote/),
    ]);
  }
  expect(readFileSync(join(cwd, 'b/theirs'))).toEqual(Buffer.from(content));
  expect(existsSync(join(cwd, BASELINE))).toBe(false);
});
