import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { RULES } from '../../src/lint/catalog';
import { fixesFor, safeFixes } from '../../src/lint/fixes';
import { simpleName } from '../../src/manifest/app';
import { applyEdits } from '../../src/text/span';
import { activity, alias, DETAIL, ICON, LAUNCHER, lintFiles, MAIN, manifest } from '../support/app';

const CALL = activity('Call', 'android:launchMode="singleInstance"');
const rulesIn = async (contents) => (await lintFiles(contents)).findings.map(({ rule }) => rule);

test.each(readdirSync('test-fixtures/cases/lint'))('the case %s', async (name) => {
  const text = readFileSync(`test-fixtures/cases/lint/${name}/AndroidManifest.xml`, 'utf8');
  const expected = [...text.matchAll(/expect: (\S+ \w+) /g)].map(([, finding]) => finding);
  const { findings } = await lintFiles({ [MAIN]: text });
  expect(findings.map(({ rule, activity }) => `${rule} ${simpleName(activity)}`)).toEqual(expected);
});

test('a rule that throws costs only its own findings, and is reported', async () => {
  const failures = [];
  const broken = { id: 'broken', check: () => JSON.parse('{') };
  const options = { rules: [broken, ...RULES], onFailure: (rule, error) => failures.push([rule.id, error.name]) };
  const { findings } = await lintFiles({ [MAIN]: manifest([LAUNCHER, CALL]) }, options);
  expect(findings).toMatchObject([{ rule: 'single-instance-back-stack' }]);
  expect(failures).toEqual([['broken', 'SyntaxError']]);
});

test.each([
  ['a comment with the id', ['<!-- backstack-ignore single-instance-back-stack -->', CALL], []],
  ['a comment with no id', ['<!-- backstack-ignore -->', CALL], []],
  ['tools:ignore', [CALL.replace('/>', 'tools:ignore="Other,single-instance-back-stack" />')], []],
  [
    'a comment on another element',
    ['<!-- backstack-ignore -->', DETAIL, CALL],
    ['unused-suppression', 'single-instance-back-stack'],
  ],
])('suppression by %s', async (_, activities, rules) => {
  expect(await rulesIn({ [MAIN]: manifest([LAUNCHER, ...activities]) })).toEqual(rules);
});

test('the configuration sets a severity, or switches a rule off', async () => {
  const set = (setting) => ({
    [MAIN]: manifest([LAUNCHER, CALL]),
    '/.backstack.json': `{ "rules": { "single-instance-back-stack": "${setting}" } }`,
  });
  expect((await lintFiles(set('error'))).findings).toMatchObject([{ severity: 'error' }]);
  expect(await rulesIn(set('off'))).toEqual([]);
});

test('a fix keeps the prefix, the quotes and the line ends', async () => {
  const text = manifest([
    LAUNCHER,
    `<activity\n\t\tandroid:name=".Camera"\n\t\tandroid:exported="true">${ICON}</activity>`,
  ])
    .replace(/\bandroid(?=:|=)/g, 'a')
    .replaceAll('"', "'")
    .replaceAll('\n', '\r\n');
  const { context, findings, ...sources } = await lintFiles({ [MAIN]: text });
  const [{ edits }] = await fixesFor(sources, context, findings[0]);
  expect(applyEdits(text, edits)).toBe(text.replace("\ta:exported='true'", "$&\r\n\t\ta:taskAffinity=':camera'"));
});

test('only fixes that change no behaviour, and bring nothing, are safe', async () => {
  const text = manifest([
    LAUNCHER,
    CALL,
    activity('Search', 'android:launchMode="SingleTop"'),
    activity('Apart', 'android:launchMode="SingleInstance"'),
    activity('Bare', 'launchMode="singleTop"'),
    alias('Gold', 'Main', 'android:noHistory="true" android:excludeFromRecents="true"'),
  ]);
  const { context, findings, ...sources } = await lintFiles({ [MAIN]: text });
  const edits = (await safeFixes(sources, context, findings)).flatMap((fix) => fix.edits);
  expect(applyEdits(text, edits)).toBe(
    text.replace('SingleTop', 'singleTop').replace(' android:noHistory="true" android:excludeFromRecents="true"', ''),
  );
});
