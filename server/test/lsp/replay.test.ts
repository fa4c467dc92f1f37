import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { uriOf } from '../../../scripts/support/lsp-client.mjs';
import { FIRST_FIX, newSession } from '../../src/preview/protocol';
import { alongside } from '../../src/preview/story';
import { afterEdits, editorOn, MANIFEST } from '../support/editor';

const CODE = 'app/src/main/kotlin/com/example/shop/Screens.kt';
const FILES = [MANIFEST, CODE, 'app/build.gradle.kts', 'settings.gradle.kts'];
const SAMPLE = Object.fromEntries(FILES.map((file) => [file, readFileSync(`test-fixtures/sample/${file}`, 'utf8')]));

async function sample(more = {}) {
  const editor = await editorOn({ ...SAMPLE, ...more });
  const ask = (method, params) => editor.connection.sendRequest(`backstack/${method}`, params);
  const session = newSession(uriOf(editor.main));
  const checkup = await ask('checkup', session);
  const replayOf = (rule) => checkup.findings.find((finding) => finding.rule === rule).session;
  return { editor, ask, session, checkup, replayOf };
}

const marksIn = ({ layers, destroyed }) =>
  [...layers.flatMap((layer) => layer.instances ?? []), ...destroyed].flatMap(({ name, mark }) =>
    mark ? `${name} ${mark}` : [],
  );

test('every journey of the check-up replays with its story, its verdict and its notes', async () => {
  const { ask, checkup } = await sample();
  const walked = checkup.doors.flatMap(({ checks }) => checks).filter(({ session }) => session);
  expect(walked.map(({ verdict }) => verdict)).toEqual(expect.arrayContaining(['holds', 'fails']));
  for (const { session, verdict, answer } of walked) {
    const { story, trace, isMended } = await ask('trace', session);
    expect(story).toMatchObject({ verdict, happened: answer, end: trace.frames.length - 1 });
    expect(trace.frames.slice(1).filter(({ note }) => !note)).toEqual([]);
    expect(isMended).toBe(false);
  }
});

test('a finding that needs no search is told in the same parts, beside a fix that changes something', async () => {
  const { ask, replayOf } = await sample();
  const { story, trace, compared } = await ask('trace', { ...replayOf('flag-ignored'), compare: { fix: FIRST_FIX } });
  expect(story).toMatchObject({
    happened: 'CLEAR_TASK changes nothing for this start of Main.',
    why: 'It needs NEW_TASK, given or implied.',
  });
  expect(trace.frames.slice(-2).map(({ note }) => [note.says, note.evidence?.link.label])).toEqual([
    ['Open Main with CLEAR_TASK', 'Screens.kt:21'],
    ['Press Back', undefined],
  ]);
  expect(compared.frames.at(-2).stacks).toBe('[Main] home');
});

test('both copies are marked, at the end alone, and not with the fix', async () => {
  const { ask, replayOf } = await sample();
  const { trace, compared, story } = await ask('trace', {
    ...replayOf('link-duplicates-activity'),
    compare: { fix: FIRST_FIX },
  });
  expect(marksIn(trace.frames.at(-1))).toEqual(['Main doubled', 'Main doubled']);
  expect([...trace.frames.slice(0, -1), ...compared.frames].flatMap(marksIn)).toEqual([]);
  expect(story.cause.label).toBe('AndroidManifest.xml:9');
});

test('the story stays while the steps go on from it, and goes when they leave it', async () => {
  const { ask, replayOf } = await sample();
  const session = replayOf('single-instance-back-stack');
  expect((await ask('trace', { ...session, lines: [...session.lines, 'home'] })).story).not.toBeNull();
  expect((await ask('trace', { ...session, lines: ['icon', 'home'] })).story).toBeNull();
});

test('a fix is an edit that mends its replay, and broken XML is not taken for one', async () => {
  const { editor, ask, replayOf } = await sample();
  const compared = { ...replayOf('single-instance-back-stack'), compare: { fix: FIRST_FIX } };
  const promised = (await ask('trace', compared)).compared.frames.at(-1).stacks;
  const { edit, session } = await ask('fix', compared);
  editor.type(editor.main, afterEdits(SAMPLE[MANIFEST], edit.changes[uriOf(editor.main)]));
  const { isMended, trace } = await ask('trace', session);
  expect([isMended, trace.frames.at(-1).stacks]).toEqual([true, promised]);
  await expect(ask('fix', compared)).rejects.toThrow('The app has changed');

  editor.type(editor.main, SAMPLE[MANIFEST].replace('android:launchMode="singleInstance"', 'android:launchMode="'));
  expect((await ask('trace', compared)).isMended).toBe(false);
});

test('the moves are those that the code makes, each with its line', async () => {
  const { ask, session } = await sample();
  const moves = await ask('moves', { ...session, lines: ['icon'] });
  const own = moves.filter(({ isDoor, evidence }) => !isDoor && evidence?.kind === 'code');
  expect(own.map(({ lines, evidence }) => [...lines, evidence.link.label]).sort()).toEqual([
    ['start Call', 'Screens.kt:9'],
    ['start Product', 'Screens.kt:7'],
  ]);
  expect(moves).toContainEqual(expect.objectContaining({ isDoor: true, kind: 'link' }));
});

test('a fix says how many files it touches', async () => {
  const { ask, replayOf } = await sample();
  const { fixViews } = await ask('trace', replayOf('link-duplicates-activity'));
  expect(fixViews.map(({ files }) => files)).toEqual([2, 1]);
});

test('the summary follows the file, and a library is no app', async () => {
  const other = SAMPLE[MANIFEST].replace('<manifest ', '<manifest package="com.example.other" ');
  const { editor, ask } = await sample({
    'other/AndroidManifest.xml': other,
    'library/AndroidManifest.xml': '<manifest package="com.example.library"><application /></manifest>',
  });
  expect(await ask('apps', {})).toHaveLength(2);
  const nameAt = async (file) => (await ask('summary', { uri: uriOf(editor.path(file)) })).name;
  expect([await nameAt(CODE), await nameAt('other/AndroidManifest.xml')]).toEqual([
    'com.example.shop',
    'com.example.other',
  ]);
});

test("two phones keep to the user's steps, however the apps react", () => {
  const frames = (...steps) => steps.map((step) => ({ step, note: { isReaction: step.startsWith('+') } }));
  const beside = alongside(frames('', 'a', '+1', '+2', 'b'), frames('', 'a', 'b', '+3'));
  expect(beside.map(({ step }) => step)).toEqual(['', 'a', 'a', 'a', '+3']);
});

test('trying the fixes of each finding leaves the check-up as it was', async () => {
  const { ask, session, checkup } = await sample();
  for (const finding of checkup.findings) {
    await ask('trace', { ...finding.session, compare: { fix: FIRST_FIX } });
    expect(await ask('checkup', session), finding.rule).toEqual(checkup);
  }
});
