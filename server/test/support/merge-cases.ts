import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { simpleName } from '../../src/manifest/app';
import { androidAttribute, readManifest } from '../../src/manifest/declared';
import { merge } from '../../src/project/merge';
import { packageOf } from '../../src/project/parts';
import { parseXml } from '../../src/xml/parse';

// The cases in test-fixtures/merge, for their test and for the comparison with Android's merger.

const FOLDER = 'test-fixtures/merge';

export const CASES = readdirSync(FOLDER)
  .filter((name) => !name.endsWith('.xml'))
  .map((name) => {
    const [main, debug] = ['main.xml', 'debug.xml'].map((file) => join(FOLDER, name, file));
    const libraries = ['library.xml', 'other-library.xml'].map((file) => join(FOLDER, file));
    const expected = /expect: (.*) -->/.exec(readFileSync(main, 'utf8'))[1];
    return { name, main, overlays: existsSync(debug) ? [debug] : [], libraries, expected };
  });

function partOf(file, role) {
  const manifest = readManifest(file, parseXml(readFileSync(file, 'utf8')));
  return {
    manifest,
    role,
    name: role,
    external: false,
    namespace: packageOf(manifest),
    placeholder: () => 'com.example',
  };
}

/** Each activity with its attributes and its filters' actions, in one line. */
export function merged({ main, overlays = [], libraries = [] }) {
  const { activities, conflicts } = merge([
    ...overlays.map((file) => partOf(file, 'overlay')),
    partOf(main, 'main'),
    ...libraries.map((file) => partOf(file, 'library')),
  ]);
  const describe = (one) => [
    simpleName(one),
    ...[...one.attributes].flatMap(([name, { value }]) => (name === 'name' ? [] : `${name}=${value}`)).sort(),
    ...one.filters.map(({ element }) => androidAttribute(element.children[0], 'name').value),
  ];
  return conflicts.length ? 'conflict' : activities.map((one) => describe(one).join(' ')).join('; ');
}
