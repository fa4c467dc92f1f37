import { basename, child, dirname } from '../text/paths';
import type { Files } from '../text/files';
import { firstFile } from './inputs';
import type { Module } from './module';

/** Where versions of the Android plugin have put it, newest first. */
const OUTPUTS = ['merged_manifest', 'merged_manifests', 'packaged_manifests', 'manifests/full'];

/** With no variant, a release build's is preferred, as it lacks the activities of debugging tools. */
export function builtManifestOf(files: Files, module: Module, variant: string | null): string | null {
  const name = basename(module.folder);
  const root = module.build.folder;
  const buildFolders = [child(module.folder, 'build'), child(root, `build/${name}`)];
  if (module.usesFlutter) buildFolders.unshift(child(dirname(root), `build/${name}`));
  const below = (folder: string): string[] =>
    files.list(folder).flatMap((entry) => (entry.kind === 'folder' ? child(folder, entry.name) : []));
  const candidates = buildFolders
    .flatMap((folder) => OUTPUTS.flatMap((output) => below(child(folder, `intermediates/${output}`))))
    .filter((folder) => (variant === null ? !folder.endsWith('Test') : basename(folder) === variant));
  const isRelease = (folder: string): number => Number(/release$/i.test(folder));
  for (const folder of candidates.toSorted((a, b) => isRelease(b) - isRelease(a))) {
    for (const each of [...below(folder), folder, ...below(folder).flatMap(below)]) {
      const file = firstFile(files, each, ['AndroidManifest.xml']);
      if (file !== undefined) return file;
    }
  }
  return null;
}
