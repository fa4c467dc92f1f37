import { jsonc } from '../../text/on-demand';
import { uniqueBy } from '../../text/collections';
import { child } from '../../text/paths';
import type { Dependency } from '../build';
import type { Inputs } from '../inputs';
import { plainVersion } from '../versions';

const MAX_JSON_BRACKETS = 2000;

interface PubEntry {
  dependency: Dependency;
  isIndirect: boolean;
}

export function dependenciesOfPackage(inputs: Inputs, folder: string): Dependency[] {
  const read = <T>(name: string, reader: (file: string, text: string) => T[]): T[] =>
    inputs.read(child(folder, name), reader, []) ?? [];
  const locked = read('pubspec.lock', lockEntries);
  const versions = new Map(locked.map(({ dependency: { name, version } }) => [name, version]));
  // The lock file does not tell whose an indirect package is, so those that only tests need are among them.
  const pub = [...read('pubspec.yaml', pubspecEntries), ...locked.filter(({ isIndirect }) => isIndirect)].map(
    ({ dependency }) => ({ ...dependency, version: versions.get(dependency.name) ?? dependency.version }),
  );
  return [...read('package.json', npmDependencies), ...uniqueBy(pub, ({ name }) => name)];
}

function npmDependencies(file: string, text: string): Dependency[] {
  // The parser recurses at every bracket.
  const root = text.split(/[[{]/, MAX_JSON_BRACKETS).length < MAX_JSON_BRACKETS ? jsonc().parseTree(text) : undefined;
  const listed = root && jsonc().findNodeAtLocation(root, ['dependencies']);
  return (listed?.type === 'object' ? (listed.children ?? []) : []).flatMap(({ children: [key, range] = [] }) => {
    if (!key) return [];
    const place = { file, start: key.offset, end: key.offset + key.length };
    return { kind: 'npm', name: String(key.value), version: plainVersion(String(range?.value)), place };
  });
}

function pubspecEntries(file: string, text: string): PubEntry[] {
  return entriesUnder('dependencies', file, text);
}

function lockEntries(file: string, text: string): PubEntry[] {
  return entriesUnder('packages', file, text);
}

/** The keys of a top-level YAML mapping in block style, which is how pub writes both files. */
function entriesUnder(section: string, file: string, text: string): PubEntry[] {
  const entries: PubEntry[] = [];
  let isInside = false;
  let depth = 0;
  for (const match of text.matchAll(/^( *)["']?([\w-]+)["']? *: *["']?(.*)/gm)) {
    const [line, indent = '', name = '', value = ''] = match;
    if (!indent) isInside = name === section;
    if (!indent || !isInside) continue;
    depth ||= indent.length;
    const start = match.index + line.indexOf(name);
    const last = entries.at(-1);
    if (indent.length === depth) {
      const place = { file, start, end: start + name.length };
      entries.push({ dependency: { kind: 'pub', name, version: plainVersion(value), place }, isIndirect: false });
    } else if (last && name === 'dependency') last.isIndirect = value.includes('transitive');
    else if (last && name === 'version') last.dependency.version = plainVersion(value);
  }
  return entries;
}
