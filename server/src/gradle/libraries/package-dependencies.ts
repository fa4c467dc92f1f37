import { findNodeAtLocation, parseTree } from 'jsonc-parser';
import { uniqueBy } from '../../text/collections';
import type { Files } from '../../text/files';
import { orNull } from '../../text/input-error';
import { child } from '../../text/paths';
import type { Dependency } from '../build';

const MAX_JSON_BRACKETS = 2000;

/** What the package.json, pubspec.yaml and pubspec.lock in `folder` ask for, less what only development needs. */
export function packageDependencies(files: Files, folder: string): Dependency[] {
  const read = (name: string, reader: (file: string, text: string) => Dependency[]): Dependency[] =>
    orNull(() => files.read(child(folder, name), reader)) ?? [];
  const pub = [...read('pubspec.yaml', pubspecDependencies), ...read('pubspec.lock', lockedDependencies)];
  return [...read('package.json', npmDependencies), ...uniqueBy(pub, ({ name }) => name)];
}

function npmDependencies(file: string, text: string): Dependency[] {
  // The parser recurses at every bracket.
  const root = text.split(/[[{]/, MAX_JSON_BRACKETS).length < MAX_JSON_BRACKETS ? parseTree(text) : undefined;
  const listed = root && findNodeAtLocation(root, ['dependencies']);
  return (listed?.type === 'object' ? (listed.children ?? []) : []).flatMap(({ children: [key] = [] }) => {
    if (!key) return [];
    return { kind: 'npm', name: String(key.value), place: { file, start: key.offset, end: key.offset + key.length } };
  });
}

function pubspecDependencies(file: string, text: string): Dependency[] {
  return entriesUnder('dependencies', file, text).map(({ dependency }) => dependency);
}

/** The lock file does not tell whose an indirect package is, so those that only tests need are among them. */
function lockedDependencies(file: string, text: string): Dependency[] {
  return entriesUnder('packages', file, text).flatMap(({ dependency, isIndirect }) => (isIndirect ? dependency : []));
}

/** The keys of a top-level YAML mapping in block style, which is how pub writes both files. */
function entriesUnder(section: string, file: string, text: string): { dependency: Dependency; isIndirect: boolean }[] {
  const entries: ReturnType<typeof entriesUnder> = [];
  let isInside = false;
  let depth = 0;
  for (const { 0: line, 1: indent = '', 2: name = '', index } of text.matchAll(/^( *)["']?([\w-]+)["']? *:.*/gm)) {
    if (!indent) isInside = name === section;
    if (!indent || !isInside) continue;
    depth ||= indent.length;
    const start = index + line.indexOf(name);
    const last = entries.at(-1);
    if (indent.length === depth) {
      const place = { file, start, end: start + name.length };
      entries.push({ dependency: { kind: 'pub', name, place }, isIndirect: false });
    } else if (last && name === 'dependency') last.isIndirect = line.includes('transitive');
  }
  return entries;
}
