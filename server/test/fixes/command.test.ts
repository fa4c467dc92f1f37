import { existsSync, linkSync, lstatSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { writeAll } from '../../src/host/write';
import { activity, LAUNCHER, MAIN, manifest } from '../support/app';
import { backstack, rulesFound } from '../support/cli';
import { folderWith } from '../support/folder';
import { KOTLIN_MAIN, trappedApp } from './launcher-cases';

const LAUNCHER_FILE = KOTLIN_MAIN.replace('MainActivity', 'LauncherActivity');
const read = (cwd, file) => readFileSync(join(cwd, file), 'utf8');
const IGNORED = 'android:launchMode="singleTask" android:noHistory="true"';

test.each([
  ['a symbolic link', (from, to) => symlinkSync(from, to)],
  ['a linked folder', (from, to) => symlinkSync(dirname(from), join(dirname(to), 'inner'))],
  ['a hard link', linkSync],
])('a manifest that %s also leads to is mended once', (_name, link) => {
  const cwd = folderWith({
    'a/AndroidManifest.xml': manifest(LAUNCHER, { application: `${IGNORED} android:label="Shop"` }),
  });
  mkdirSync(join(cwd, 'b'));
  link(join(cwd, 'a/AndroidManifest.xml'), join(cwd, 'b/AndroidManifest.xml'));
  const second = existsSync(join(cwd, 'b/inner')) ? 'b/inner/AndroidManifest.xml' : 'b/AndroidManifest.xml';
  const wasLink = lstatSync(join(cwd, second)).isSymbolicLink();
  expect(rulesFound(cwd, '--fix', 'a/AndroidManifest.xml', second)).toEqual([]);
  const mended = manifest(LAUNCHER, { application: 'android:label="Shop"' });
  expect([read(cwd, 'a/AndroidManifest.xml'), read(cwd, second)]).toEqual([mended, mended]);
  expect(lstatSync(join(cwd, second)).isSymbolicLink()).toBe(wasLink);
});

test('--fix goes on until fixes that share a tools:replace are all made', () => {
  const application = `${IGNORED} tools:replace="android:launchMode,android:noHistory"`;
  const cwd = folderWith({ [MAIN]: manifest(LAUNCHER, { application }) });
  expect(rulesFound(cwd, '--fix')).toEqual([]);
  expect(read(cwd, MAIN)).toBe(manifest(LAUNCHER));
});

test('--fix changes no behaviour, --fix-cures does, and a second run changes nothing', () => {
  const cwd = folderWith(trappedApp('singleTask'));
  expect(rulesFound(cwd, '--fix')).toEqual(['launcher-clears-stack']);
  expect(existsSync(join(cwd, LAUNCHER_FILE))).toBe(false);
  expect(backstack(['lint', '--fix-cures'], { cwd })).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('LauncherActivity.kt: Created. Add a launcher activity'),
  });
  expect(backstack(['lint', '--fix-cures'], { cwd })).toMatchObject({ status: 0, stderr: '' });
});

test('--fix-cures adds the launcher first, and so no guard that it makes needless', () => {
  const app = trappedApp('singleTop');
  app[KOTLIN_MAIN] += `class Pushes : Service() {
    fun notify() = Notification.Builder(this)
        .setContentIntent(PendingIntent.getActivity(this, 0, Intent(this, MainActivity::class.java), 0))
}\n`;
  const cwd = folderWith(app);
  expect(rulesFound(cwd)[0]).toBe('icon-stacks-launcher');
  expect(rulesFound(cwd, '--fix-cures')).toEqual([]);
  expect(read(cwd, KOTLIN_MAIN)).toBe(app[KOTLIN_MAIN]);
});

test('--fix-cures makes no trade, and leaves what a baseline accepts', () => {
  const traded = folderWith(trappedApp('singleTask'));
  expect(rulesFound(traded, '--fix-cures', '--no-source')).toEqual(['launcher-clears-stack']);
  const accepted = folderWith(trappedApp('singleTask'));
  backstack(['lint', '--write-baseline'], { cwd: accepted });
  backstack(['lint', '--fix-cures'], { cwd: accepted });
  expect([read(traded, MAIN), read(accepted, MAIN)]).toEqual(Array(2).fill(trappedApp('singleTask')[MAIN]));
});

test('in JSON, an edit to a missing file creates it', () => {
  const { json } = backstack(['lint', '--show-fixes', '--format=json'], { cwd: folderWith(trappedApp('singleTop')) });
  const start = { line: 1, column: 1 };
  expect(json.findings[0].fixes[0]).toMatchObject({ safe: false, prices: [] });
  expect(json.findings[0].fixes[0].edits.at(-1)).toMatchObject({
    file: LAUNCHER_FILE.slice(1),
    range: { start, end: start },
  });
});

test('a fix that cannot create its file leaves the manifest as it was', () => {
  const cwd = folderWith(trappedApp('singleTask'));
  symlinkSync('nowhere', join(cwd, LAUNCHER_FILE));
  const { status, stderr } = backstack(['lint', '--fix-cures'], { cwd });
  expect([status, stderr]).toEqual([
    2,
    expect.stringContaining('LauncherActivity.kt: It cannot be written: it exists already.'),
  ]);
  expect(read(cwd, MAIN)).toBe(trappedApp('singleTask')[MAIN]);
});

test('a failed write leaves no new file, folder or draft behind', () => {
  const text = manifest(activity('Main'));
  const cwd = folderWith({ 'kept.xml': text, 'folder/file': '' });
  const changes = [
    { file: join(cwd, 'kept.xml'), content: 'changed' },
    { file: join(cwd, 'new/deep/Class.kt'), content: 'new', isNew: true },
    { file: join(cwd, 'folder'), content: 'not a file' },
  ];
  expect(() => writeAll(changes)).toThrow('It cannot be written');
  expect([readdirSync(cwd).sort(), read(cwd, 'kept.xml')]).toEqual([['folder', 'kept.xml'], text]);
});
