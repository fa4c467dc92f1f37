import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { manifestHover } from '../../src/features/manifest-hover';
import { completeManifest } from '../../src/features/completion';
import { parseXml } from '../../src/xml/parse';
import { activity, DETAIL, LAUNCHER, lintFiles, MAIN, manifest } from '../support/app';

const CALL = activity('Call', 'android:launchMode="singleInstance"');

test.each([
  ['an unclosed quote', '<activity android:name=".A />'],
  ['a missing >', '<activity android:name=".A"'],
  ['a missing end tag', '<activity android:name=".A">'],
  ['a name without a value', '<activity android:name=".A" android:laun />'],
  ['a value without quotes', '<activity android:name=.A />'],
  ['a lone <', '<'],
  ['a stray end tag', '</activity>'],
  ['a bare ampersand', '<activity android:name=".A" android:label="a & b" />'],
  ['an unbound prefix', '<activity android:name=".A" app:x="1" />'],
])('%s is reported on its line, and later findings stay', async (_, broken) => {
  const text = manifest([LAUNCHER, broken, CALL, DETAIL]);
  const { findings } = await lintFiles({ [MAIN]: text });
  const lineOf = ({ place }) => text.slice(0, place.start).split('\n').length;
  expect(new Set(findings.map((finding) => `${finding.rule} ${lineOf(finding)}`))).toEqual(
    new Set(['xml-syntax 5', 'single-instance-back-stack 6']),
  );
});

test('references and DOCTYPE entities are read, and external ones are not', () => {
  const valueIn = (doctype) => parseXml(`<!DOCTYPE a [${doctype}]><a b="&#65;&amp;&x;"/>`);
  expect(valueIn('<!ENTITY x "y">').root.attributes[0].value).toBe('A&y');
  const external = valueIn('<!ENTITY x SYSTEM "secret.txt">');
  expect(external.limit ?? external.errors[0].message).toMatch(/external/i);
});

const SAMPLES = ['sample/app/src/main', 'flutter/plugins/login/android/src/main', 'cases/platform/filters'].map(
  (folder) => readFileSync(`test-fixtures/${folder}/AndroidManifest.xml`, 'utf8'),
);
const PIECES = [
  '<',
  '>',
  '/',
  '"',
  "'",
  '=',
  '&',
  ' ',
  '\r',
  '--',
  '<!--',
  '-->',
  '<![CDATA[',
  ']]>',
  '<?',
  '&#0;',
  '&lt;',
  ':',
  'é',
  '😀',
  '\0',
  '<a>',
  '</a>',
];
const mutation = fc.record({
  at: fc.nat(),
  cut: fc.oneof(fc.nat(2), fc.nat(60), fc.constant(1e6)),
  piece: fc.constantFrom('', ...PIECES),
});
const mutated = fc
  .tuple(fc.constantFrom(...SAMPLES), fc.array(mutation, { minLength: 1, maxLength: 2 }))
  .map(([sample, mutations]) =>
    mutations
      .reduce((text, { at, cut, piece }) => {
        const start = at % (text.length + 1);
        return text.slice(0, start) + piece + text.slice(start + cut);
      }, sample)
      .toWellFormed(),
  );

function isWellFormed(text) {
  try {
    new SaxesParser({ xmlns: true }).write(text).close();
    return true;
  } catch {
    return false;
  }
}

// saxes lets a local name start with a dash, which the Namespaces recommendation forbids.
const isDecidable = (text) => !text.includes(':-');

test('well-formedness agrees with saxes', () => {
  const agrees = (text) => expect(parseXml(text).errors.length === 0).toBe(isWellFormed(text));
  fc.assert(
    fc.property(mutated.filter(isDecidable), (text) => void agrees(text)),
    { seed: 4, numRuns: 3000 },
  );
});

test('nothing throws on a mutated manifest, and ranges stay inside the text', async () => {
  const holds = async (text, offset) => {
    const { findings, context, project } = await lintFiles({ [MAIN]: text });
    const at = offset % (text.length + 1);
    const { elements } = project.opened.document;
    const spans = [
      ...findings.map(({ place }) => place),
      ...elements.flatMap((element) => [element, ...element.attributes]),
      ...completeManifest(project, at),
      ...[manifestHover(context, at) ?? []].flat(),
    ];
    expect(spans.filter(({ start, end }) => !(0 <= start && start <= end && end <= text.length))).toEqual([]);
  };
  await fc.assert(
    fc.asyncProperty(
      mutated.filter((text) => !text.slice(0, 2).includes('\0')),
      fc.nat(),
      holds,
    ),
    { seed: 4, numRuns: 500 },
  );
});
