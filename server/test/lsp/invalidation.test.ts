// After any run of edits, renames and deletions, the server's findings are those of a fresh lint.
import { rmSync } from 'node:fs';
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { uriOf } from '../../../scripts/support/lsp-client.mjs';
import { CodeIndex } from '../../src/lint/code-index';
import { Linter } from '../../src/lint/lint';
import { Model } from '../../src/lsp/model';
import { findManifests } from '../../src/project/discover';
import { orNull } from '../../src/text/input-error';
import { isInside } from '../../src/text/paths';
import { activity, DETAIL, kotlin, LAUNCHER, manifest, reader, rethrow, workspaceOf } from '../support/app';
import { backstack } from '../support/cli';
import { editorOn } from '../support/editor';
import { write } from '../support/folder';
import { memoryDisk } from '../support/memory-disk';

const [CREATED, CHANGED, DELETED] = [1, 2, 3];
const CALL = activity('Call', 'android:launchMode="singleInstance"');
const SLIP = activity('Pay', 'android:launchMode="SingleTop"');
const FILLED = activity('Filled', 'android:launchMode="${mode}" android:noHistory="@bool/brief"');
const SILENT = `<!-- backstack-ignore invalid-value -->${SLIP}`;
const CRASH = 'class Sync : Service() {\n  fun done() = startActivity(Intent(this, Detail::class.java))\n}';
const app = (rest) => `plugins { id 'com.android.application' }\napply from: '../shared.txt'\n${rest}`;
const mode = (value) => `android.defaultConfig.manifestPlaceholders = [mode: '${value}']`;
const accepting = (file, rule, name) =>
  JSON.stringify({ version: 1, findings: [{ rule, file, activity: name, count: 1 }] });
const MAIN = 'app/src/main/AndroidManifest.xml';
const BASELINES = [
  accepting(MAIN, 'invalid-value', 'com.example.Pay'),
  accepting(MAIN, 'single-instance-back-stack', 'com.example.Call'),
];

/** Each file with the texts that it may have. The names of some say nothing of what reads them. */
const TEXTS = {
  'settings.gradle': ["include ':app', ':lib'", "include ':app'"],
  'app/build.gradle': [app("dependencies { implementation project(':lib') }"), app('android.defaultConfig.minSdk 31')],
  'shared.txt': [mode('Wrong'), mode('singleInstance')],
  [MAIN]: [[CALL, SLIP, FILLED], [SILENT, FILLED], [CALL], ['<activity']].map((more) =>
    manifest([LAUNCHER, DETAIL, ...more]),
  ),
  'app/src/debug/AndroidManifest.xml': [[], [SLIP], [CALL]].map((some) => manifest(some, { sdk: null, id: '' })),
  'app/src/main/res/values/flags.xml': ['true', 'false'].map(
    (is) => `<resources><bool name="brief">${is}</bool></resources>`,
  ),
  'app/src/main/kotlin/Sync.kt': [CRASH, `\n\n${CRASH}`, CRASH.replace('\n', '\n  // backstack-ignore\n'), ''].map(
    kotlin,
  ),
  'lib/build.gradle': ["plugins { id 'com.android.library' }"],
  'lib/src/main/AndroidManifest.xml': [[CALL], [SLIP], [SILENT]].map((some) =>
    manifest(some, { sdk: null, id: 'org.lib' }),
  ),
  'lib/src/main/kotlin/Push.kt': [kotlin(CRASH.replace('Sync', 'Push')), ''],
  '.backstack.json': ['{ "baseline": "accepted" }', '{ "ignore": ["**", "!lib"] }', '{ "source": false }', '{}'],
  'lib/.backstack.json': ['{ "rules": { "invalid-value": "hint" } }', '{ "ignore": ["src"] }'],
  accepted: BASELINES,
  '.backstack-baseline.json': BASELINES,
  'expo/package.json': ['{ "dependencies": { "expo": "52.0.0" } }', '{}'],
  'expo/app.json': ['{ "expo": { "scheme": "shop", "android": { "package": "com.example.expo" } } }', '{}'],
};
const FILES = Object.keys(TEXTS);
const PATHS = [...FILES, 'app', 'lib', 'lib/src', 'app/src/debug', 'app/src/main/kotlin', 'app/src/main/res'];
const START = Object.fromEntries(FILES.map((file) => [file, TEXTS[file][0]]));

const textOf = fc
  .tuple(fc.constantFrom(...FILES), fc.nat())
  .map(([file, n]) => ({ path: file, text: TEXTS[file][n % TEXTS[file].length] }));
const diskChange = fc.oneof(
  { weight: 3, arbitrary: textOf.map((one) => ({ kind: 'write', ...one })) },
  fc.constantFrom(...PATHS).map((path) => ({ kind: 'delete', path })),
  { weight: 2, arbitrary: fc.constantFrom(...PATHS).map((path) => ({ kind: 'rename', path })) },
);
const editorChange = fc.oneof(
  textOf.map((one) => ({ kind: 'type', ...one })),
  fc.constantFrom(...FILES).map((path) => ({ kind: 'close', path })),
);

/** Changes `contents`, and gives the events of a watcher, which names a folder without the files in it. */
function change(contents, { kind, path, text }) {
  const under = (folder) => Object.keys(contents).filter((file) => isInside(folder, file));
  if (kind === 'write') {
    const type = path in contents ? CHANGED : CREATED;
    contents[path] = text;
    return [{ path, type }];
  }
  // Renaming again brings it back.
  const [from, to] = under(path).length ? [path, `${path}-old`] : [`${path}-old`, path];
  for (const file of under(to)) delete contents[file];
  for (const file of under(from)) {
    if (kind === 'rename') contents[to + file.slice(from.length)] = contents[file];
    delete contents[file];
  }
  return [
    { path: from, type: DELETED },
    { path: to, type: kind === 'rename' ? CREATED : DELETED },
  ];
}

const rooted = (contents) => Object.fromEntries(Object.entries(contents).map(([file, text]) => [`/w/${file}`, text]));
const readFacts = (file, text) => reader.read(file, text);
const summary = (results) =>
  results.flatMap(({ findings, unseen }) => [
    ...findings.map(({ rule, severity, place, message }) => ({ rule, severity, place, message })),
    ...unseen,
  ]);

/** An open manifest is linted even where no walk would find it. */
async function freshFindings(disk, open) {
  const workspace = workspaceOf(disk);
  for (const [file, text] of open) workspace.files.setUnsaved(file, text);
  const code = new CodeIndex(workspace.files, readFacts);
  const linter = new Linter(workspace, code, { readsCode: true, onFailure: rethrow, onProblem() {} });
  const opened = [...open.keys()].filter((file) => file.endsWith('AndroidManifest.xml'));
  for (const file of new Set([...findManifests(workspace.files, '/w').files, ...opened])) {
    if (!linter.isIgnored(file)) linter.ask(file, orNull(() => workspace.apps(file)) ?? []);
  }
  for (const run of linter.apps) {
    await code.read(run.unread);
    run.advance(() => false);
  }
  return summary(linter.results());
}

async function settled(model) {
  const { check } = model;
  while (!check.advance(() => false) || check.unread.length) await model.read(check.unread);
  return summary(check.results());
}

test('the model, with unsaved text too', async () => {
  const rules = new Set();
  const steps = fc.array(fc.tuple(fc.oneof(diskChange, editorChange), fc.boolean()), { minLength: 6, maxLength: 14 });
  const property = fc.asyncProperty(steps, async (changes) => {
    const disk = rooted(START);
    const open = new Map();
    const model = new Model({
      disk: memoryDisk(disk),
      readFacts,
      readCode: (code, files) => code.read(files).then(() => true),
      onChange() {},
      onFailure: rethrow,
      onProblem() {},
    });
    model.setRoots(['/w']);
    await settled(model);
    for (const [version, [one, isAwaited]] of changes.entries()) {
      const { kind, text } = one;
      const path = `/w/${one.path}`;
      if (kind === 'type') open.set(path, text);
      if (kind === 'close') open.delete(path);
      if (kind === 'type' || kind === 'close')
        model.setText(path, kind === 'type' ? { uri: path, version, text } : null);
      else model.changedOnDisk(change(disk, { ...one, path }).map((event) => event.path));
      // Some changes come while the code of the last is still being read.
      if (!isAwaited) void model.read((model.check.includeAll() && model.check.unread) || []);
      else {
        const found = await settled(model);
        expect(found).toEqual(await freshFindings(disk, open));
        for (const { rule } of found) rules.add(rule);
      }
    }
  });
  await fc.assert(property, { seed: 16, numRuns: 60 });
  expect([...rules]).toEqual(expect.arrayContaining(['invalid-value', 'context-start-without-new-task']));
});

test('the bundled server, against the command line', async () => {
  const contents = { ...START };
  const editor = await editorOn(contents);
  const published = new Map();
  editor.listeners.add(({ uri, diagnostics }) =>
    published.set(relative(editor.folder, fileURLToPath(uri)), diagnostics),
  );
  const shown = () =>
    [...published]
      .flatMap(([file, all]) => all.map(({ code, range, message }) => [code, file, range.start.line + 1, message]))
      .filter(([code, , , message]) => code && !message.startsWith('Not seen: '))
      .sort();
  const seen = new Set();
  for (const one of fc.sample(diskChange, { seed: 16, numRuns: 10 })) {
    const events = change(contents, one);
    for (const { path } of events) rmSync(editor.path(path), { recursive: true, force: true });
    write(editor.folder, contents);
    const changes = events.map(({ path, type }) => ({ uri: uriOf(editor.path(path)), type }));
    await editor.connection.sendNotification('workspace/didChangeWatchedFiles', { changes });
    const { findings } = backstack(['lint', '--format', 'json'], { cwd: editor.folder }).json;
    const expected = findings.map(({ rule, file, range, message }) => [rule, file, range.start.line, message]).sort();
    await expect.poll(shown, { timeout: 60_000 }).toEqual(expected);
    seen.add(String(expected));
  }
  expect(seen.size).toBeGreaterThan(3);
});
