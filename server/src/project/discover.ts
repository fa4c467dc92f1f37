import { memoize } from '../text/collections';
import { attempt, InputError, orNull } from '../text/input-error';
import { ancestors, basename, child, dirname, isInside, relative } from '../text/paths';
import type { Config } from './config';
import type { Entry, FileSystem } from '../text/files';
import { picomatch } from './on-demand';

const DEPENDENCIES = ['node_modules', 'Pods', 'bower_components'];
const OUTPUT = ['build', 'bin', 'obj', 'out', 'target', 'dist'];
const BUILD_FILE = /^(build\.gradle(\.kts)?|pubspec\.yaml|pom\.xml|project\.properties|package\.json|.*\.csproj)$/;

export interface Found {
  files: string[];
  /** Folders that could not be read. */
  problems: InputError[];
  /** Links that lead nowhere or round in a loop, and were passed over. */
  notices: InputError[];
}

/** A folder named `build` is output beside a build file, or when it holds what a build leaves. Else it is source. */
function isSkipped(disk: FileSystem, folder: string, siblings: () => readonly Entry[]): boolean {
  const name = basename(folder);
  if (name.startsWith('.') || DEPENDENCIES.includes(name)) return true;
  if (!OUTPUT.includes(name)) return false;
  const holdsOutput = ['intermediates', 'generated', 'app/intermediates'].some((one) => disk.kind(child(folder, one)));
  return holdsOutput || siblings().some((sibling) => BUILD_FILE.test(sibling.name));
}

/** Whether a walk from `root` would pass `path` over, as a dependency or as build output. */
export function isOutOfSource(disk: FileSystem, root: string, path: string): boolean {
  const between = ancestors(dirname(path)).filter((folder) => folder !== root && isInside(root, folder));
  return between.some((folder) => isSkipped(disk, folder, () => orNull(() => disk.list(dirname(folder))) ?? []));
}

/** The files under `root` whose name `wanted` accepts. Dependencies and build output are left out, unless `all`. */
export function discover(disk: FileSystem, root: string, wanted: (name: string) => boolean, all = false): Found {
  const found: Found = { files: [], problems: [], notices: [] };
  const visited = new Set<string>();
  const links: string[] = [];

  const visit = (folder: string, real: string): void => {
    if (visited.has(real)) return;
    visited.add(real);
    const entries = attempt(() => disk.list(folder));
    if (entries instanceof InputError) return void found.problems.push(entries);
    for (const { name, kind, isLink } of entries) {
      const path = child(folder, name);
      if (kind === 'folder') {
        if (!all && isSkipped(disk, path, () => entries)) continue;
        if (isLink) links.push(path);
        else visit(path, child(real, name));
      } else if (wanted(name)) found.files.push(path);
      else if (kind === 'broken') {
        const failure = attempt(() => disk.realPath(path));
        if (failure instanceof InputError) found.notices.push(failure);
      }
    }
  };

  visit(root, disk.realPath(root));
  // Links come last, so that a file is known by its real path where it has one under the root.
  for (const link of links) {
    const real = disk.realPath(link);
    if (!isInside(real, disk.realPath(dirname(link)))) visit(link, real);
    else found.notices.push(new InputError(link, 'This symbolic link forms a loop, and was not followed.'));
  }
  return found;
}

const matcherOf = memoize(({ ignore = [] }: Config) => {
  const globs = ignore.map((glob) => glob.replace(/^\.?\/|\/$/g, '')).filter(Boolean);
  return picomatch()([...globs, ...globs.map((glob) => `${glob}/**`)], { dot: true });
});

export function isIgnored(config: Config, file: string): boolean {
  return !!config.ignore?.length && matcherOf(config)(relative(config.folder, file));
}
