import { expect, test } from 'vitest';
import { activity, DETAIL, LAUNCHER, manifest } from '../support/app';
import { backstack } from '../support/cli';
import { folderWith } from '../support/folder';

const FILE = 'AndroidManifest.xml';
const CLEAN = manifest([LAUNCHER, `<!-- é -->${activity('Call', 'android:launchMode="singleInstance"')}`, DETAIL]);
const declared = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>${CLEAN}`;

const ANY_TEXT = {
  'as it is': (text) => text,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'a BOM': (text) => `\uFEFF${text}`,
  'UTF-16LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
};

const MANIFESTS = {
  ...Object.fromEntries(Object.entries(ANY_TEXT).map(([name, save]) => [name, save(CLEAN)])),
  'windows-1252': Buffer.from(declared('windows-1252').replace('é', '\x80'), 'latin1'),
  GBK: Buffer.from(declared('GBK').replace('é', '\xd6\xd0'), 'latin1'),
  'single quotes': CLEAN.replaceAll('"', "'"),
  CDATA: CLEAN.replace('<application>', '<application><![CDATA[<activity android:name=".X">]]>'),
  'spaces around a value': CLEAN.replace('"singleInstance"', '" singleInstance "'),
  'a character reference': CLEAN.replace('singleInstance', '&#115;ingleInstance'),
  'a DOCTYPE entity': `<!DOCTYPE manifest [<!ENTITY mode "singleInstance">]>${CLEAN.replace('singleInstance', '&mode;')}`,
  'another prefix': CLEAN.replace(/\bandroid(?=:|=)/g, 'robotic'),
};

test.each(Object.entries(MANIFESTS))('a manifest, %s', (_, content) => {
  const { json } = backstack(['lint', '--format', 'json'], { cwd: folderWith({ [FILE]: content }) });
  expect(json.findings).toMatchObject([
    { rule: 'single-instance-back-stack', range: { start: { line: 5, column: 46 } } },
  ]);
});

test.each(Object.entries(ANY_TEXT))('a scenario and a configuration, %s', (_, save) => {
  const cwd = folderWith({
    [FILE]: CLEAN,
    'a.backstack': save(`manifest ${FILE}\nscenario é\nicon\nexpect top Detail\n`),
    '.backstack.json': save('// é\n{ "rules": { "single-instance-back-stack": "hint" } }\n'),
  });
  expect(backstack(['test', '--format', 'json'], { cwd }).json.scenarios).toMatchObject([
    { name: 'é', failures: [{ line: 4 }] },
  ]);
  expect(backstack(['lint', '--format', 'json'], { cwd }).json.findings).toMatchObject([{ severity: 'hint' }]);
});

test('a stray byte leaves the rest of a UTF-8 file as it is', () => {
  const input = Buffer.concat([
    Buffer.from(`manifest ${FILE}\nscenario Zoë à table\nicon\nexpect top Main # `),
    Buffer.from([0xe9]),
  ]);
  const { json } = backstack(['test', '-', '--format', 'json'], { cwd: folderWith({ [FILE]: CLEAN }), input });
  expect(json.scenarios).toMatchObject([{ name: 'Zoë à table', ok: true }]);
});

test.each([
  ['comments that never close', '<!--'.repeat(1_500_000), 'xml-syntax'],
  [
    'one activity over and over',
    Array.from({ length: 20_000 }, (_, n) => activity('A', `android:label="${n}"`)),
    'duplicate-activity',
  ],
  ['a huge value', activity('A', `android:taskAffinity="-${'${'.repeat(500_000)}"`), 'invalid-affinity'],
])('within the limits, %s is read to the end', (_, markup, rule) => {
  const cwd = folderWith({ [FILE]: manifest(markup) });
  expect(backstack(['lint', '--format', 'json'], { cwd }).json.findings[0].rule).toBe(rule);
});

const laughs = Array.from({ length: 9 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`).join('');

test.each([
  ['size', () => CLEAN + ' '.repeat(9 * 2 ** 20), /8 MB/],
  ['nesting', () => '<a>'.repeat(200_000), /100 levels/],
  ['elements', () => `<manifest>${'<a/>'.repeat(1_500_000)}</manifest>`, /100,000 elements/],
  ['attributes', () => `<a ${Array.from({ length: 600_000 }, (_, n) => `a${n}=""`).join(' ')}/>`, /200,000 attributes/],
  ['entities', () => `<!DOCTYPE a [<!ENTITY e0 "ha">${laughs}]><a b="&e9;"/>`, /entit.*limit|limit.*entit/i],
])('past the limit on %s, the message names it, in a small heap', (_, content, message) => {
  const { status, stderr } = backstack(['lint'], {
    cwd: folderWith({ [FILE]: content() }),
    node: ['--max-old-space-size=256'],
  });
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(stderr).toMatch(/^AndroidManifest.xml: /);
});
