import { attempt, InputError } from '../text/input-error';
import { basename, child, dirname, isInside } from '../text/paths';
import { MANIFEST_FILE } from '../manifest/declared';
import type { Entry, Files, FileSystem } from '../text/files';
import { generatorOf, isDeclaration } from './generated/declaration';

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

/** Most of a repository's folders are a Gradle module's packages and resources, where no manifest of an app lies. */
function holdsNoManifest(disk: FileSystem, folder: string, siblings: () => readonly Entry[]): boolean {
  const module = /^(.*)\/src\/[^/]+\/(?:java|kotlin|res)$/.exec(folder)?.[1];
  const isInModule = module !== undefined && ['', '.kts'].some((end) => disk.kind(`${module}/build.gradle${end}`));
  return isInModule || isSkipped(disk, folder, siblings);
}

/** The files under `root` whose name `wanted` accepts. By default, dependencies and build output are left out. */
export function discover(disk: FileSystem, root: string, wanted: (name: string) => boolean, skips = isSkipped): Found {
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
        if (skips(disk, path, () => entries)) continue;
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

/** The manifests under `root`, with each Expo or Cordova file that stands for one. */
export function findManifests(files: Files, root: string): Found {
  const found = discover(files.disk, root, (name) => name === MANIFEST_FILE || !!generatorOf(name), holdsNoManifest);
  const declarations = new Set(found.files.filter((file) => generatorOf(file) && isDeclaration(files, file)));
  const writtenByCordova = [...declarations]
    .filter((file) => generatorOf(file) === 'cordova')
    .flatMap((file) => ['platforms', 'plugins'].map((name) => child(dirname(file), name)));
  const isWanted = (file: string): boolean =>
    (!generatorOf(file) || declarations.has(file)) && !writtenByCordova.some((folder) => isInside(folder, file));
  return { ...found, files: found.files.filter(isWanted) };
}

/** Whether an edit to this file's text can change what `findManifests` finds. */
export function decidesDiscovery(file: string): boolean {
  return !!generatorOf(file) || basename(file) === 'package.json';
}
