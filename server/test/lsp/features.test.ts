import MarkdownIt from 'markdown-it';
import { describe, expect, test } from 'vitest';
import { uriOf } from '../../../scripts/support/lsp-client.mjs';
import { TASK_ATTRIBUTES } from '../../src/manifest/attributes';
import { Lines } from '../../src/text/lines';
import { activity, alias, DETAIL, ICON, kotlin, LAUNCHER, LINK, manifest } from '../support/app';
import { afterEdits, editorOn, MANIFEST, positionOf, textIn } from '../support/editor';

const TEXT = manifest([
  activity('Main', 'android:launchMode="singleTask"', ICON + LINK),
  activity('Pay', 'android:parentActivityName=".Main"'),
  activity(
    'Call',
    'android:taskAffinity=":call" android:excludeFromRecents="true" android:launchMode="singleInstance"',
  ),
  alias('Gold', 'Pay'),
]);

async function askAt(method, text, word, params = {}, options = {}) {
  const editor = await editorOn({ [MANIFEST]: text }, options);
  const position = positionOf(text, word);
  // Answered once the search is done.
  await editor.connection.sendRequest('backstack/summary', { uri: null });
  return {
    editor,
    result: await editor.ask(method, editor.main, { position, range: { start: position, end: position }, ...params }),
  };
}

const hoverOn = async (text, word, options) =>
  (await askAt('textDocument/hover', text, word, {}, options)).result?.contents.value;

describe('hover', () => {
  test('on launchMode with a finding: the table, the replay, this app, then the rule', async () => {
    const value = (await hoverOn(TEXT, 'launchMode')).replaceAll('&ensp;', '');
    expect(value).toMatch(
      /^\| Android.*\*\*Show me:\*\* \[.*destroys Pay\]\(command:.*In this app.*shares with `Pay`.*```text.*Often said/s,
    );
    expect(value).toContain('| standard | singleTop | singleTask\u00a0(now) | singleInstance | ...PerTask |');
    expect(value).toContain('| keeps it | keeps it | destroys it | strands it | destroys it |');
    expect(value).toContain('| A link | doubles it | doubles it | reuses it | reuses it | reuses it |');
  });

  test.each([
    ['singleInstance"', 'always alone in its task'],
    ['taskAffinity', '`com.example:call`'],
    ['excludeFromRecents', 'It begins a task of its own'],
    ['.Gold', 'an alias of `Pay`'],
    ['category.BROWSABLE', 'the link `shop://open`'],
    ['scheme', 'Matched exactly'],
  ])('on %s', async (word, expected) => {
    expect(await hoverOn(TEXT, word)).toContain(expected);
  });

  test('on every task attribute, and on no other', async () => {
    const text = manifest(activity('A', [...TASK_ATTRIBUTES, 'label'].map((name) => `android:${name}=""`).join(' ')));
    const { editor, result } = await askAt('textDocument/hover', text, 'label');
    expect(result).toBeNull();
    for (const name of TASK_ATTRIBUTES) {
      const { contents } = await editor.ask('textDocument/hover', editor.main, { position: positionOf(text, name) });
      expect(contents.value).toMatch(new RegExp(`In this app.*\\*\\*${name}:`, 's'));
    }
  });

  test("a user's markup stays text", async () => {
    const value = await hoverOn(TEXT.replaceAll('.Pay', '.[x](command:evil)`&lt;b>'), 'launchMode');
    const html = new MarkdownIt({ html: true }).render(value);
    expect(html).toContain('Icon, after [x](command:evil)`&lt;b&gt;');
    expect(html).not.toMatch(/href="command:evil|<b>/);
  });

  test('an editor without the preview gets no links', async () => {
    const value = await hoverOn(TEXT, 'launchMode', { options: { preview: false } });
    expect(value).toContain('**In this app');
    expect(value).not.toMatch(/Show me|command:/);
  });

  test('on a flag in the code', async () => {
    const code = kotlin(
      'class Detail : Activity() { fun go() = startActivity(Intent(this, Main::class.java).addFlags(Intent.FLAG_ACTIVITY_CLEAR_TOP or Intent.FLAG_ACTIVITY_CLEAR_TASK)) }',
    );
    const editor = await editorOn({ [MANIFEST]: manifest([LAUNCHER, DETAIL]), 'app/src/main/kotlin/A.kt': code });
    const file = editor.path('app/src/main/kotlin/A.kt');
    await editor.until(file, ({ length }) => length > 0);
    const { contents } = await editor.ask('textDocument/hover', file, { position: positionOf(code, 'CLEAR_TOP') });
    expect(contents.value).toContain('From here: `[Main Detail]`');
    expect(contents.value).toContain('→ `[Main]`; `[Main Detail Main]` without this flag.');

    const escaped = code.replace('startActivity(', 'keep(');
    editor.type(file, escaped);
    await editor.until(file, ({ length }) => length === 0);
    const general = await editor.ask('textDocument/hover', file, { position: positionOf(escaped, 'CLEAR_TOP') });
    expect(general.contents.value).toMatch(/^\*\*CLEAR.*Finishes everything above.*not known/s);
  });
});

describe('completion at |', () => {
  const labels = async (marked, file = MANIFEST) => {
    const editor = await editorOn({ [MANIFEST]: TEXT });
    const text =
      file === MANIFEST ? TEXT.replace('  </application>', `${marked}\n$&`) : `manifest ${MANIFEST}\n${marked}`;
    const offset = text.lastIndexOf('|');
    editor.type(editor.path(file), text.slice(0, offset) + text.slice(offset + 1));
    const items = await editor.ask('textDocument/completion', editor.path(file), {
      position: new Lines(text).position(offset),
    });
    return items.map(({ label }) => label);
  };

  test.each([
    [
      '<activity android:name=".A" android:launchMode="si|" />',
      ['standard', 'singleTop', 'singleTask', 'singleInstance', 'singleInstancePerTask'],
    ],
    ['<activity android:name=".A" android:noHistory="|', ['true', 'false']],
    ['<activity android:name=".A" android:taskAffinity="|" />', ['com.example', ':call']],
    ['<activity-alias android:name=".A" android:targetActivity="|" />', ['.Main', '.Pay', '.Call']],
    [
      '<activity-alias android:name=".A" android:exported="true" android:|',
      ['android:parentActivityName', 'android:targetActivity'],
    ],
    ['<activity android:name=".A" android:label="a |" />', []],
    ['<activity android:name=".A"> |</activity>', []],
    ['<service |/>', []],
    ['<|', []],
  ])('%s', async (marked, expected) => {
    expect(await labels(marked)).toEqual(expected);
  });

  test.each([
    ['|', 'expect'],
    ['start |', 'Pay'],
    ['start Pay |', 'CLEAR_TOP'],
    ['link |', 'shop://open'],
    ['expect tasks [Main |', 'Pay'],
    ['expect calls Main.|', 'Main.onPause'],
  ])('in a scenario: %s', async (marked, expected) => {
    expect(await labels(marked, 'a.backstack')).toContain(expected);
  });
});

test.each([
  ['parentActivityName', 'android:name=".Main"'],
  ['targetActivity', 'android:name=".Pay"'],
])('definition of %s', async (word, expected) => {
  expect(textIn(TEXT, (await askAt('textDocument/definition', TEXT, word)).result.range)).toBe(expected);
});

test('each activity has a lens, and a finding has its own', async () => {
  const { result } = await askAt('textDocument/codeLens', TEXT, '');
  expect(
    result.map(({ range, command }) => [range.start.line, command.title, command.arguments[0].lines.slice(0, 2)]),
  ).toEqual([
    [3, 'Preview', ['icon']],
    [4, 'Preview', ['icon', 'start Pay']],
    [5, 'Preview', ['icon', 'start Call']],
    [6, 'Preview', ['icon', 'start Gold']],
    [3, 'Show me: Returning by the icon destroys Pay', ['icon', 'start Pay']],
  ]);
});

test('quick fixes replay, mend at a named price, or suppress', async () => {
  const { editor, result } = await askAt('textDocument/codeAction', TEXT, 'launchMode', {
    context: { diagnostics: [] },
  });
  expect(result.map(({ title }) => title)).toEqual([
    'Show me: Returning by the icon destroys Pay',
    'Use singleTop for Main, but links or shares will open a second copy',
    'Suppress launcher-clears-stack here',
  ]);
  const [fixed, suppressed] = result.slice(1).map(({ edit }) => afterEdits(TEXT, edit.changes[uriOf(editor.main)]));
  expect(fixed).toBe(TEXT.replace('singleTask', 'singleTop'));
  expect(await editor.edit(editor.main, suppressed)).toEqual([]);
});

test('fix-all makes only the safe fixes', async () => {
  const text = TEXT.replace('android:parent', 'android:launchMode="SingleTop" $&');
  const { editor, result } = await askAt('textDocument/codeAction', text, '', {
    context: { diagnostics: [], only: ['source.fixAll'] },
  });
  expect(result.map(({ edit }) => afterEdits(text, edit.changes[uriOf(editor.main)]))).toEqual([
    text.replace('SingleTop', 'singleTop'),
  ]);
});
