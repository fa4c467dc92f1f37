import { attempt, InputError } from '../text/input-error';
import { basename, child, dirname, isInside } from '../text/paths';
import type { Entry, FileSystem } from '../text/files';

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
