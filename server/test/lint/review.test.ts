// Where a finding goes, and what may hide it.
import { describe, expect, test } from 'vitest';
import { RULES } from '../../src/lint/catalog';
import { isIgnored } from '../../src/lint/ignore';
import { Linter } from '../../src/lint/lint';
import { stepLinks } from '../../src/lint/steps';
import { activity, alias, CODE, DETAIL, kotlin, LAUNCHER, LINK, lintFiles, MAIN, manifest } from '../support/app';

const LIBRARY = '/lib/src/main/AndroidManifest.xml';
const SLIP = activity('Pay', 'android:launchMode="SingleTop"');
const withLibrary = (own, library) => ({
  '/settings.gradle': "include ':app', ':lib'",
  '/app/build.gradle': "plugins { id 'com.android.application' }\ndependencies { implementation project(':lib') }",
  '/lib/build.gradle': "plugins { id 'com.android.library' }",
  [MAIN]: manifest([LAUNCHER, ...own]),
  [LIBRARY]: manifest(library, { id: 'org.lib', sdk: null }),
});
const found = async (contents, options) =>
  (await lintFiles(contents, options)).findings.map(({ rule, place, severity }) => `${severity} ${rule} ${place.file}`);

describe('an app with a library', () => {
  test('is one app from either manifest, and each finding is where its cause is', async () => {
    const contents = withLibrary([SLIP], [SLIP]);
    const { workspace } = await lintFiles(contents);
    expect(workspace.apps(LIBRARY)[0]).toBe(workspace.apps(MAIN)[0]);
    expect(await found(contents)).toEqual([`error invalid-value ${MAIN}`, `error invalid-value ${LIBRARY}`]);
    expect(await found(contents, { file: LIBRARY })).toEqual([`error invalid-value ${LIBRARY}`]);
  });

  test("the library's own configuration rates its findings, and may switch on what the app has off", async () => {
    const setting = (value) => `{ "rules": { "invalid-value": "${value}" } }`;
    const contents = {
      ...withLibrary([SLIP], [SLIP]),
      '/.backstack.json': setting('off'),
      '/lib/.backstack.json': setting('hint'),
    };
    expect(await found(contents)).toEqual([`hint invalid-value ${LIBRARY}`]);
  });
});

test('a library of two apps has its finding once, as the app that it matters most to has it', async () => {
  const OTHER = '/shop/src/main/AndroidManifest.xml';
  const contents = withLibrary([], [DETAIL]);
  const { workspace, code } = await lintFiles({
    ...contents,
    '/settings.gradle': "include ':app', ':shop', ':lib'",
    '/shop/build.gradle': contents['/app/build.gradle'],
    [OTHER]: manifest([LAUNCHER]),
  });
  const check = ({ project }) => [
    {
      place: { file: LIBRARY, start: 0, end: 1 },
      activity: null,
      message: project.main.file,
      isDoubtful: project.main.file === MAIN,
    },
  ];
  const linter = new Linter(workspace, code, { rules: [{ id: 'shared', severity: 'warning', check }] });
  for (const run of linter.ask(LIBRARY, workspace.apps(LIBRARY))) run.advance(() => false);
  expect(linter.results().map(({ findings }) => findings)).toMatchObject([
    [],
    [{ severity: 'warning', message: OTHER }],
  ]);
});

test.each([
  ['a permission alone', [], false],
  ['a plain screen', [activity('Tools', 'android:parentActivityName=".Main"')], false],
  ['a launch mode', [activity('Tools', 'android:launchMode="singleTask"')], true],
  ['a way in', [activity('Tools', '', LINK)], true],
])(
  'a source set outside the variant with %s is searched only if that is unusual',
  async (_, activities, isSearched) => {
    const file = '/app/src/debug/AndroidManifest.xml';
    const check = ({ project }) => [
      { place: { file, start: 0, end: 1 }, activity: null, message: project.opened.file },
    ];
    const contents = { [MAIN]: manifest([LAUNCHER]), [file]: manifest(activities) };
    const rules = [{ id: 'searched', severity: 'info', isExplored: true, check }];
    expect(await found(contents, { file, rules })).toEqual(isSearched ? [`info searched ${file}`] : []);
  },
);

describe('a finding that has moved from an attribute to a call', () => {
  const id = RULES.find(({ isExplored }) => isExplored)?.id ?? 'launcher-clears-stack';
  const code = 'class Detail : Activity() {\n  fun first() = finish()\n  fun second() = finish()\n}';
  const at = ({ textOf }, word) => ({
    file: CODE,
    start: textOf(CODE).indexOf(word),
    end: textOf(CODE).indexOf(word) + 1,
  });
  const check = (context) => [
    {
      place: at(context, 'second'),
      activity: context.project.app.activities.find(({ name }) => name.endsWith('Detail')),
      message: 'Moved.',
      witnesses: [
        {
          shownOn: [36],
          calls: [],
          notes: [{ says: 'First', evidence: { kind: 'code', place: at(context, 'first') } }],
        },
      ],
    },
  ];
  const rules = [{ id, severity: 'warning', isExplored: true, check }];
  const comment = `<!-- backstack-ignore ${id} -->`;
  const above = (word) => code.replace(`fun ${word}`, `// backstack-ignore ${id}\n  $&`);
  const baseline = (file, name, rule = id) => ({
    '/.backstack-baseline.json': JSON.stringify({
      version: 1,
      findings: [{ rule, file, activity: `com.example.${name}`, count: 1 }],
    }),
  });
  const GOLD = alias('Gold', 'Detail');
  const SHOWN = [id];

  test.each([
    ['is shown', [DETAIL], code, {}, SHOWN],
    ['is suppressed on its activity', [comment, DETAIL], code, {}, []],
    ['is suppressed on an alias', [DETAIL, comment, GOLD], code, {}, []],
    ['is suppressed on the call', [DETAIL], above('second'), {}, []],
    ['is suppressed on a call on the way', [DETAIL], above('first'), {}, []],
    [
      'is not suppressed on another activity',
      [DETAIL, comment, activity('Other')],
      code,
      {},
      ['unused-suppression', id],
    ],
    ['is accepted by an entry for the manifest', [DETAIL], code, baseline(MAIN.slice(1), 'Detail'), []],
    ['is accepted by an entry for an alias', [DETAIL, GOLD], code, baseline(MAIN.slice(1), 'Gold'), []],
    ['is not accepted for another activity', [DETAIL], code, baseline(MAIN.slice(1), 'Main'), SHOWN],
    ['is not accepted for another rule', [DETAIL], code, baseline(MAIN.slice(1), 'Detail', 'xml-syntax'), SHOWN],
    ['is not accepted for another app', [DETAIL], code, baseline('other/AndroidManifest.xml', 'Detail'), SHOWN],
  ])('%s', async (_, activities, text, more, expected) => {
    const contents = { [MAIN]: manifest([LAUNCHER, ...activities]), [CODE]: kotlin(text), ...more };
    expect((await lintFiles(contents, { rules })).findings.map(({ rule }) => rule)).toEqual(expected);
  });
});

test('with the code left unread, a suppression that the code may need is not called unused', async () => {
  const contents = { [MAIN]: manifest([LAUNCHER, '<!-- backstack-ignore -->', DETAIL]) };
  expect(await found(contents)).toEqual([`info unused-suppression ${MAIN}`]);
  expect(await found(contents, { readsCode: false })).toEqual([]);
});

test('each step with a line behind it gets one link, and one that is assumed says so', () => {
  const note = (says, kind, start) => ({ says, evidence: { kind, place: { file: CODE, start, end: start + 1 } } });
  const tap = note('Tap the notification', 'code', 1);
  const witnesses = [
    { notes: [tap, null, { says: 'Back', evidence: null }, note('Open Pay', 'assumed', 2)] },
    { notes: [tap, note('Tap the icon', 'manifest', 3), note('Pay opens Done', 'code', 4)] },
  ];
  expect(stepLinks(witnesses).map(({ place, message }) => [place.start, message])).toEqual([
    [1, 'Step 1: Tap the notification.'],
    [2, 'Step 3: Open Pay (assumed).'],
    [4, 'In another journey: Pay opens Done.'],
  ]);
});

test.each([
  [['examples/**', '!examples/keep/**'], ['examples/a/x']],
  [['examples', '!/examples/keep/'], ['examples/a/x']],
  [
    ['!examples/keep', 'examples'],
    ['examples/a/x', 'examples/keep/x'],
  ],
  [['!app'], []],
  [['!', '!!app'], []],
  [
    ['**', '!app'],
    ['examples/a/x', 'examples/keep/x', '!odd/x'],
  ],
  [['!(app|examples)'], ['!odd/x']],
  [['\\!odd'], ['!odd/x']],
])('the patterns %j ignore %j', (ignore, expected) => {
  const config = { file: '/.backstack.json', folder: '/', errors: [], ignore };
  const paths = ['app/x', 'examples/a/x', 'examples/keep/x', '!odd/x'];
  expect(paths.filter((path) => isIgnored(config, `/${path}`))).toEqual(expected);
});
