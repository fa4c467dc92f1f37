import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { beforeAll, expect, test } from 'vitest';
import { Language, Parser } from 'web-tree-sitter';
import { compose } from '../../src/fixes/compose';
import { fixesFor } from '../../src/lint/fixes';
import { groupBy } from '../../src/text/collections';
import { decode, editBytes } from '../../src/text/encoding';
import { applyEdits } from '../../src/text/span';
import { ANDROID, attributeOf, TOOLS } from '../../src/xml/tree';
import { activity, alias, ICON, LINK, lintFiles, MAIN, manifest, reader, SHARE, workspaceOf } from '../support/app';
import { CODE_CASES, sidesOf } from './code-cases';
import { cure } from './curing';

const SEED = 13;
const GRAMMARS = {
  java: 'tree-sitter-java/tree-sitter-java.wasm',
  kt: '@tree-sitter-grammars/tree-sitter-kotlin/tree-sitter-kotlin.wasm',
};
const parsers = {};

beforeAll(async () => {
  // The reader starts tree-sitter's runtime, which a process has only one of.
  await reader.parseOnly('A.java', '');
  for (const [ending, file] of Object.entries(GRAMMARS)) {
    parsers[ending] = new Parser().setLanguage(await Language.load(readFileSync(`node_modules/${file}`)));
  }
});

function parses(file, text) {
  if (file.endsWith('.xml')) return !!new SaxesParser({ xmlns: true }).write(text).close();
  const tree = parsers[file.split('.').at(-1)].parse(text);
  const { hasError } = tree.rootNode;
  tree.delete();
  return !hasError;
}

const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
};

// prettier-ignore
const ATTRIBUTES = [
  ['android:launchMode="singleTask"', 'android:launchMode="singleTop"', 'android:launchMode="singleInstance"',
    'android:launchMode="SingleTop"', 'launchMode="singleTop"', 'android:lanchMode="singleTop"'],
  ['android:noHistory="true"'], ['android:excludeFromRecents="true"'], ['android:clearTaskOnLaunch="true"'],
  ['android:taskAffinity=""', 'android:taskAffinity=":side"'], ['android:label="Café &amp; thé"'],
];

/** Some attributes, and a tools:replace that names some of them. */
const attributes = fc
  .tuple(...ATTRIBUTES.map((choices) => fc.option(fc.tuple(fc.constantFrom(...choices), fc.boolean()), { freq: 2 })))
  .map((picks) => {
    const chosen = picks.filter(Boolean);
    const marked = chosen.filter(([text, isMarked]) => isMarked && text.startsWith('android:'));
    const names = marked.map(([text]) => text.split('=')[0]).join(', ');
    return [...chosen.map(([text]) => text), ...(names ? [`tools:replace="${names}"`] : [])].join(' ');
  });

const apps = fc.record({
  main: attributes,
  detail: attributes,
  application: fc.option(attributes, { freq: 2, nil: '' }),
  doors: fc.constantFrom('', LINK, SHARE),
  hasAlias: fc.boolean(),
  code: fc.constantFrom(...Object.values(CODE_CASES)),
  layout: fc.constantFrom(
    (text) => text,
    (text) => text.replace(/ (?=android:|tools:)/g, '\n\t\t').replaceAll('><', '>\n\t<!-- é -->\n\t<'),
    (text) => text.replace(/\bandroid(?=:|=)/g, 'a').replaceAll('"', "'"),
  ),
  lineEnd: fc.constantFrom('\n', '\r\n'),
  encoding: fc.constantFrom(...Object.keys(ENCODINGS)),
});

function textsOf({ main, detail, application, doors, hasAlias, code, layout, lineEnd }) {
  const activities = [activity('Main', main, ICON + doors), activity('Detail', detail)];
  if (hasAlias) activities.push(alias('Gold', 'Main', 'android:enabled="false"', ICON));
  const texts = {
    [MAIN]: `${layout(manifest(activities, { application }))}<!-- é -->\n`,
    '/app/src/debug/AndroidManifest.xml': manifest(activity('Detail', detail), { id: null, sdk: null }),
    [code.file]: `// é\n${sidesOf(code.text)[0]}`,
  };
  return Object.entries(texts).map(([file, text]) => [file, text.replaceAll('\n', lineEnd)]);
}

/** Names in tools:replace that have no value, which Android's merger rejects. */
function danglingIn({ parts }) {
  return parts
    .flatMap(({ manifest: { document } }) => document.elements)
    .flatMap((element) => {
      const names = attributeOf(element, TOOLS, 'replace')?.value.split(',') ?? [];
      return names.filter((name) => !attributeOf(element, ANDROID, name.trim().split(':').at(-1)));
    });
}

test('after any fix the manifests merge, the code parses, and all other bytes are as they were', async () => {
  const tried = { manifest: 0, code: 0, created: 0 };
  const property = fc.asyncProperty(apps, async (app) => {
    const encode = ENCODINGS[app.encoding];
    const contents = Object.fromEntries(textsOf(app).map(([file, text]) => [file, encode(text)]));
    const linted = await lintFiles(contents);
    const offered = await Promise.all(linted.findings.map((finding) => fixesFor(linted, linted.context, finding)));
    const chosen = [app.code.choose, ({ of }) => of('launcher-activity', 'Main')];
    const written = await Promise.all(chosen.map((choose) => cure(contents, choose)));

    for (const { edits } of [...offered.flat(), ...written.filter(Boolean)]) {
      const changed = { ...contents };
      for (const [file, own] of groupBy(edits, ({ file }) => file)) {
        const old = contents[file];
        const text = applyEdits(old ? decode(file, old) : '', own);
        changed[file] = old ? Buffer.from(editBytes(file, old, own)) : Buffer.from(text);
        // In a legacy encoding, a letter that a fix copies is written as a character reference.
        const saved = decode(file, changed[file]);
        expect(saved.replaceAll('&#233;', 'é')).toBe(text);
        if (old) expect(changed[file].equals(encode(saved))).toBe(true);
        expect([...new Set(text.match(/\r?\n|\r/g))]).toEqual([app.lineEnd]);
        expect(parses(file, text) || text).toBe(true);
        tried[!old ? 'created' : file.endsWith('.xml') ? 'manifest' : 'code']++;
      }
      const project = workspaceOf(changed).project(MAIN, 'debug');
      expect([project.conflicts, danglingIn(project)]).toEqual([[], []]);
    }
  });
  await fc.assert(property, { seed: SEED, numRuns: 40, endOnFailure: true });
  expect(Math.min(...Object.values(tried))).toBeGreaterThan(20);
});

test('two rounds of edits compose into one that gives the same text', () => {
  const cuts = fc.array(fc.tuple(fc.nat(3), fc.nat(3), fc.string({ maxLength: 4 })), { maxLength: 5 });
  const editsOf = (text, steps) => {
    let at = -1;
    const edits = steps.map(([gap, length, put]) => ({
      file: 'a',
      start: (at += gap + 1),
      end: (at += length),
      text: put,
    }));
    return edits.filter(({ end }) => end <= text.length);
  };
  const property = fc.property(fc.string({ minLength: 12 }), cuts, cuts, (text, one, two) => {
    const first = editsOf(text, one);
    const between = applyEdits(text, first);
    const second = editsOf(between, two);
    expect(
      applyEdits(
        text,
        compose(first, second, () => between),
      ),
    ).toBe(applyEdits(between, second));
  });
  fc.assert(property, { seed: SEED, numRuns: 500 });
});
