import { expect, test } from 'vitest';
import { CodeIndex } from '../../src/lint/code-index';
import { activity, CODE, kotlin, LAUNCHER, lintFiles, MAIN, manifest, reader, workspaceOf } from '../support/app';

const START = 'startActivity(Intent(this, Pay::class.java))';

/** The links of one code, first for a launcher alone and then with one more activity. */
async function linksWith(name, body) {
  const workspace = workspaceOf({ [MAIN]: manifest(LAUNCHER), [CODE]: kotlin(body) });
  const code = new CodeIndex(workspace.files, (file, text) => reader.read(file, text));
  const link = async () => {
    const project = workspace.project(MAIN);
    await code.read(code.unread(project));
    code.link(project, () => false);
    return code.navigationOf(project);
  };
  const before = await link();
  workspace.files.setUnsaved(MAIN, manifest([LAUNCHER, activity(name)]));
  workspace.changed(MAIN);
  return [before, await link()];
}

test('an activity that no code names needs no new link', async () => {
  const [before, after] = await linksWith('Pa', `class Main : Activity() { fun go() = ${START} }`);
  expect(before.starts).toHaveLength(1);
  expect(after).toBe(before);
});

test.each([
  ['by its class', START],
  ['in a string', 'startActivity(Intent().setClassName(this, "com.example.Pay"))'],
])('an activity that code names %s is linked afresh', async (_name, start) => {
  const links = await linksWith('Pay', `class Main : Activity() { fun go() = ${start} }`);
  expect(links.map(({ starts }) => starts[0].target)).toEqual([null, 'com.example.Pay']);
});

test('a class that becomes an activity is linked afresh', async () => {
  const links = await linksWith('Pay', 'class Pay : Base() { fun onBackPressed() { finish() } }');
  expect(links.map((link) => !!link.screen('com.example.Pay').finishesLater)).toEqual([false, true]);
});

test("a test source set's code is not read", async () => {
  const file = '/app/src/test/AndroidManifest.xml';
  const contents = {
    '/app/build.gradle': "apply plugin: 'com.android.application'",
    [file]: manifest(LAUNCHER),
    '/app/src/test/kotlin/Main.kt': kotlin(`class Main : Activity() { fun go() = ${START} }`),
  };
  expect((await lintFiles(contents, { file })).context.navigation).toBeNull();
});
