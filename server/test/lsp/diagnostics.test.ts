import { existsSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { uriOf } from '../../../scripts/support/lsp-client.mjs';
import { activity, DETAIL, kotlin, LAUNCHER, manifest } from '../support/app';
import { codes, editorOn, MANIFEST, textIn } from '../support/editor';
import { write } from '../support/folder';

const [CREATED, CHANGED, DELETED] = [1, 2, 3];
const CALL = activity('Call', 'android:launchMode="singleInstance"');
const FAULTY = manifest([LAUNCHER, CALL, DETAIL]);
const CLEAN = manifest([LAUNCHER, DETAIL]);
const UNKNOWN_LEVEL = "apply plugin: 'com.android.application'\nandroid.defaultConfig { minSdk level(); targetSdk 36 }";
const some = (diagnostics) => diagnostics.length > 0;
const none = (diagnostics) => diagnostics.length === 0;

function announce(editor, ...events) {
  const changes = events.map(([file, type]) => ({ uri: uriOf(editor.path(file)), type }));
  return editor.connection.sendNotification('workspace/didChangeWatchedFiles', { changes });
}

test('a finding follows unsaved text, sits on its attribute, and links to its page', async () => {
  const editor = await editorOn({ [MANIFEST]: CLEAN }, { roots: [] });
  const [diagnostic, ...rest] = await editor.edit(editor.main, FAULTY);
  expect([diagnostic, rest]).toMatchObject([
    { code: 'single-instance-back-stack', severity: 2, source: 'backstack' },
    [],
  ]);
  expect(textIn(FAULTY, diagnostic.range)).toBe('android:launchMode="singleInstance"');
  expect(existsSync(fileURLToPath(diagnostic.codeDescription.href))).toBe(true);
  expect(codes(await editor.edit(editor.main, FAULTY.replace('.Detail"', '.Detail')))).toEqual([
    'single-instance-back-stack',
    'xml-syntax',
  ]);
  expect(await editor.edit(editor.main, CLEAN)).toEqual([]);
});

test('under rapid edits, no result is older than one before it', async () => {
  const editor = await editorOn({ [MANIFEST]: CLEAN });
  const seen = [];
  await editor.edit(editor.main, FAULTY);
  editor.listeners.add(({ version, diagnostics }) => seen.push({ version, isFaulty: some(diagnostics) }));
  for (let version = 2; version < 200; version++) {
    editor.type(editor.main, version % 2 ? FAULTY : CLEAN);
    if (version % 7 === 0) await new Promise((resolve) => setTimeout(resolve));
  }
  await editor.edit(editor.main, CLEAN);
  const versions = seen.map(({ version }) => version);
  expect(versions).toEqual(versions.toSorted((a, b) => a - b));
  expect(seen).toEqual(versions.map((version) => ({ version, isFaulty: version % 2 === 1 })));
});

test('closed manifests are linted, and lose their findings when renamed or deleted', async () => {
  const editor = await editorOn({ [MANIFEST]: FAULTY });
  const moved = editor.path(MANIFEST.replace('app', 'shop'));
  await editor.until(editor.main, some);
  renameSync(editor.path('app'), editor.path('shop'));
  await announce(editor, ['app', DELETED], ['shop', CREATED]);
  expect(await editor.until(editor.main, none)).toEqual([]);
  expect(await editor.until(moved, some)).toHaveLength(1);
  rmSync(moved);
  await announce(editor, [MANIFEST.replace('app', 'shop'), DELETED]);
  expect(await editor.until(moved, none)).toEqual([]);
});

test('edits to the build file and the configuration refresh the findings', async () => {
  const gradle = (level) => `apply plugin: 'com.android.application'\nandroid.defaultConfig { minSdk ${level} }`;
  const editor = await editorOn({ [MANIFEST]: FAULTY, 'app/build.gradle': gradle(28) });
  const says = (text) => editor.until(editor.main, ([first]) => first?.message.includes(text));
  await says('(Android 9');
  write(editor.folder, { 'app/build.gradle': gradle(29) });
  await announce(editor, ['app/build.gradle', CHANGED]);
  await says('(Android 10');
  editor.type(editor.path('app/build.gradle'), gradle(30));
  await says('(Android 11');
  write(editor.folder, { '.backstack.json': '{ "rules": { "single-instance-back-stack": "error" }, "varient": "" }' });
  await announce(editor, ['.backstack.json', CREATED]);
  expect(await editor.until(editor.main, ([{ severity }]) => severity === 1)).toHaveLength(1);
  expect(await editor.until(editor.path('.backstack.json'), some)).toMatchObject([
    { message: expect.stringContaining('"variant"') },
  ]);
});

test('a file that is read through a link follows its target', async () => {
  const editor = await editorOn({ 'shared/manifest.xml': FAULTY, 'app/src/main/other': '' });
  symlinkSync(editor.path('shared/manifest.xml'), editor.main);
  await announce(editor, [MANIFEST, CREATED]);
  await editor.until(editor.main, some);
  write(editor.folder, { 'shared/manifest.xml': CLEAN });
  await announce(editor, ['shared/manifest.xml', CHANGED]);
  expect(await editor.until(editor.main, none)).toEqual([]);
});

test('what could not be seen is said in the manifest', async () => {
  const editor = await editorOn({ [MANIFEST]: manifest([LAUNCHER], { sdk: null }), 'app/build.gradle': UNKNOWN_LEVEL });
  expect(await editor.until(editor.main, some)).toMatchObject([
    { severity: 4, code: 'sdk-level', message: expect.stringMatching(/^Not seen: .*minSdk/) },
  ]);
});

test('a root that is added is linted, and one that is removed is cleared', async () => {
  const editor = await editorOn(
    { [MANIFEST]: FAULTY },
    { roots: [], capabilities: { workspace: { workspaceFolders: true } } },
  );
  const folders = [{ uri: uriOf(editor.folder), name: '' }];
  const change = (added, removed) =>
    editor.connection.sendNotification('workspace/didChangeWorkspaceFolders', { event: { added, removed } });
  await change(folders, []);
  expect(await editor.until(editor.main, some)).toHaveLength(1);
  await change([], folders);
  expect(await editor.until(editor.main, none)).toEqual([]);
});

const SCREENS = 'app/src/main/kotlin/Sync.kt';
const CRASH = kotlin('class Sync : Service() { fun done() = startActivity(Intent(this, Detail::class.java)) }');

test('code is read in the background, follows edits, and can be switched off', async () => {
  const editor = await editorOn({
    [MANIFEST]: CLEAN,
    [SCREENS]: CRASH,
    'app/src/main/kotlin/Broken.kt': 'class { Intent(((',
  });
  const file = editor.path(SCREENS);
  expect(codes(await editor.until(file, some))).toEqual(['context-start-without-new-task']);
  editor.type(file, CRASH.replace('java)', 'java).addFlags(Intent.FLAG_ACTIVITY_NEW_TASK)'));
  await editor.until(file, none);
  editor.type(file, CRASH);
  await editor.until(file, some);
  await editor.connection.sendNotification('workspace/didChangeConfiguration', {
    settings: { backstack: { source: { enabled: false } } },
  });
  expect(await editor.until(file, none)).toEqual([]);
});

test('indexing shows its progress, and stops when it is cancelled', async () => {
  const filler = Array.from({ length: 400 }, (_, n) => [
    `app/src/main/kotlin/F${n}.kt`,
    kotlin(`class F${n} : Activity()`),
  ]);
  const contents = { [MANIFEST]: FAULTY, [SCREENS]: CRASH, ...Object.fromEntries(filler) };
  const editor = await editorOn(contents, { capabilities: { window: { workDoneProgress: true } } });
  const kinds = [];
  await new Promise((resolve) => {
    editor.connection.onUnhandledProgress(({ token, value }) => {
      kinds.push(value.kind);
      if (value.kind === 'begin' && value.cancellable)
        editor.connection.sendNotification('window/workDoneProgress/cancel', { token });
      if (value.kind === 'end') resolve();
    });
  });
  expect(kinds[0]).toBe('begin');
  const app = await editor.connection.sendRequest('backstack/app', { manifests: [uriOf(editor.main)], variant: null });
  expect(app.edges).toBeNull();
  expect(await editor.edit(editor.main, FAULTY)).toHaveLength(1);
});

test('a scenario file gets its errors', async () => {
  const editor = await editorOn({ [MANIFEST]: CLEAN });
  const text = `manifest ${MANIFEST}\nicon\nstart Detial`;
  const [{ range, message }] = await editor.edit(editor.path('a.backstack'), text);
  expect([textIn(text, range), message]).toEqual(['Detial', expect.stringContaining('Did you mean "Detail"?')]);
});

test("a Cordova app's findings sit in config.xml, and follow its unsaved text", async () => {
  const config = (mode) =>
    `<widget id="com.example"><platform name="android"><preference name="AndroidLaunchMode" value="${mode}" /></platform></widget>`;
  const editor = await editorOn({ 'config.xml': config('singleTop'), 'web/app.json': '{}' });
  const diagnostics = await editor.edit(editor.path('config.xml'), config('single'));
  const { range } = diagnostics.find(({ code }) => code === 'invalid-value');
  expect(textIn(config('single'), range)).toBe('value="single"');
  expect(await editor.edit(editor.path('web/app.json'), '{ "name": 1 }')).toEqual([]);
});
