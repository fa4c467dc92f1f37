import { resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { connect, uriOf } from '../../../scripts/support/lsp-client.mjs';
import { newSession } from '../../src/preview/protocol';
import { activity, DETAIL, LAUNCHER, LINK, manifest } from '../support/app';
import { backstack } from '../support/cli';
import { editorOn, MANIFEST } from '../support/editor';

const TEXT = manifest([
  LAUNCHER,
  activity('Call', 'android:launchMode="singleInstance"'),
  DETAIL,
  activity('A', '', LINK),
  activity('B', '', LINK),
]);

async function previewOn(text = TEXT) {
  const editor = await editorOn({ [MANIFEST]: text });
  const session = (more) => ({ ...newSession(uriOf(editor.main)), ...more });
  const ask = (method, params) => editor.connection.sendRequest(`backstack/${method}`, params);
  return { editor, session, ask, trace: (lines, more) => ask('trace', session({ lines, ...more })) };
}

test('a frame has the tasks, what changed, the cards and where Back goes', async () => {
  const { trace } = await previewOn();
  const { frames } = (await trace(['icon', 'start Call', 'start Detail', 'expect top Main', 'back'])).trace;
  expect(frames[3]).toMatchObject({
    stacks: '[Main Detail] [Call] home',
    layers: [
      { affinity: 'com.example', instances: [{ change: null }, { change: 'created', state: 'resumed' }] },
      { card: 'hidden' },
      'home',
    ],
    cards: [
      { name: 'Main', top: 'Detail', steps: { open: 'recents Main' } },
      { name: 'Call', steps: null },
    ],
    back: { text: 'Back goes to Main' },
    checks: [{ holds: false, actual: 'Detail' }],
  });
  expect(frames[4].destroyed).toMatchObject([{ name: 'Detail' }]);
});

test('several matches are a choice', async () => {
  const { trace } = await previewOn();
  expect((await trace(['link shop://x'])).trace.frames[1].choices.flatMap(({ lines }) => lines)).toEqual([
    'link shop://x choose=A',
    'link shop://x choose=B',
  ]);
});

test('a filter that is not browsable is offered as a start by another app', async () => {
  const { ask, session } = await previewOn(manifest([LAUNCHER, activity('A', '', LINK.replace('BROWSABLE', 'INFO'))]));
  expect((await ask('app', session())).outside.at(-1)).toEqual({
    label: 'VIEW shop://open',
    lines: ['icon @Other', 'start action=VIEW data=shop://open'],
  });
});

test('a comparison marks the first difference, between levels or with a fix', async () => {
  const { editor, session, ask, trace } = await previewOn();
  expect(
    (await trace(['icon', 'start Detail', 'back', 'back'], { api: 30, compare: { api: 31 } })).firstDifference,
  ).toBe(4);
  expect((await trace(['icon'], { api: 30, compare: { api: 31 } })).firstDifference).toBeNull();
  const [{ session: witness }] = (await ask('app', session())).witnesses;
  const [fix] = (await ask('trace', witness)).fixes;
  const { trace: before, compared, firstDifference } = await ask('trace', { ...witness, compare: { fix } });
  expect([before.frames.at(-1).top, compared.frames.at(-1).top, firstDifference]).toEqual(['Main', 'Call', 2]);
  expect(await editor.until(editor.main, ({ length }) => length > 0)).toHaveLength(1);
});

test('steps outlive broken XML and a missing activity', async () => {
  const { editor, trace } = await previewOn();
  editor.type(editor.main, TEXT.replace('.Call"', '.Phone'));
  const {
    problems,
    trace: { frames },
  } = await trace(['icon', 'start Call', 'start Detail']);
  expect(problems).toEqual([expect.stringContaining('broken at line 5')]);
  expect(frames.slice(2)).toMatchObject([
    { problem: expect.stringContaining('Unknown activity "Call"') },
    { stacks: '[Main Detail] home' },
  ]);
});

test('saved steps pass as a test, and open again', async () => {
  const { editor, session, ask } = await previewOn();
  const lines = ['icon', 'expect top Call', 'start Call', 'start Gone', 'start Detail from=context', 'back'];
  const text = await ask('print', { session: session({ lines, api: 33 }), folder: uriOf(editor.folder) });
  expect(text).toContain('  start Call\n  expect tasks [Call] [Main] home\n  # Could not be done: start Gone\n');
  expect(backstack(['test', '-'], { cwd: editor.folder, input: text }).status).toBe(0);

  const uri = uriOf(editor.path('a.backstack'));
  editor.type(editor.path('a.backstack'), text.replace('[Call] [Main]', '[Main Call]'));
  expect(await ask('scenarios', { uri })).toMatchObject([
    { line: 4, session: { api: 33, manifests: [uriOf(editor.main)] } },
  ]);
  expect((await ask('test', { uri })).scenarios).toMatchObject([
    { failures: [{ line: 8, actual: '[Call] [Main] home' }] },
  ]);
});

test("a Flutter app offers its plugin's activities and link", async () => {
  const client = await connect({ roots: [resolve('test-fixtures/flutter')] });
  onTestFinished(() => client.stop());
  const [main] = await client.connection.sendRequest('backstack/manifests', {});
  const { activities, outside, facts } = await client.connection.sendRequest('backstack/app', newSession(main));
  expect(activities).toMatchObject([
    { name: 'MainActivity', library: null },
    { name: 'LoginActivity', library: 'login' },
    { library: 'login' },
  ]);
  expect(outside.flatMap(({ lines }) => lines)).toEqual([
    'notification MainActivity',
    'start @CustomTab',
    'icon @Other',
    'link wallet://open',
    'link wallet://open NEW_TASK',
  ]);
  expect(facts).not.toContain('unknown');
});
