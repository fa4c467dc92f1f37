import { uniqueBy } from '../text/collections';
import { ancestors, dirname, relative } from '../text/paths';
import type { Build } from './build';
import type { Files } from '../text/files';
import { builtManifestOf } from './built-manifest';
import { effectiveValues, kindOf } from './effective';
import { gradleBuildOf } from './gradle-build';
import { BUILD_FILES, firstFile } from './inputs';
import type { Module } from './module';
import { sourceSetOf, variantsOf } from './variants';
import { librariesOf } from './libraries/libraries';

/**
 * What the Gradle files say about the module that owns `manifest`; null if none does.
 * With no variant, a manifest outside `main` brings in its own source set, with that flavor's or build type's values.
 */
export function readBuild(files: Files, manifest: string, variantName: string | null): Build | null {
  const folder = ancestors(dirname(manifest)).find((each) => firstFile(files, each, BUILD_FILES));
  if (folder === undefined) return null;
  const module = gradleBuildOf(files, folder).moduleIn(folder);
  const ownSet = sourceSetNameOf(module, manifest);
  if (ownSet === null) return null;

  const variants = variantsOf(module.android);
  const variant = variants.find(({ name }) => name === variantName) ?? null;
  const implied = variant ?? variants.find(({ name, sourceSets }) => name === ownSet && sourceSets.length > 2);
  const names = implied?.sourceSets ?? [...new Set([ownSet, 'main'])];
  const { problems, ...libraries } = librariesOf(files, module, names);
  const ownProblems = [module.build.settings, ...module.lineage].flatMap((each) => each.problems);
  return {
    folder,
    kind: kindOf(module),
    variants,
    variant,
    ...effectiveValues(module, names),
    sourceSets: names.map((name) => ({ ...sourceSetOf(module, name), ...(name === ownSet && { manifest }) })),
    ...libraries,
    builtManifest: builtManifestOf(files, module, variant?.name ?? null),
    problems: uniqueBy([...ownProblems, ...problems], ({ file }) => file),
  };
}

/** The main manifests of the applications in the same Gradle build as a library. */
export function appModulesNear(files: Files, libraryFolder: string): string[] {
  const build = gradleBuildOf(files, libraryFolder);
  return build
    .moduleFolders()
    .filter((folder) => folder !== libraryFolder && !relative(build.folder, folder).includes('node_modules/'))
    .map((folder) => build.moduleIn(folder))
    .filter((module) => kindOf(module) === 'application')
    .map((module) => sourceSetOf(module, 'main').manifest)
    .filter((manifest) => files.kind(manifest) === 'file');
}

function sourceSetNameOf(module: Module, manifest: string): string | null {
  const { elements } = module.android.sourceSets;
  const named = ['main', ...elements.keys()].find((name) => sourceSetOf(module, name).manifest === manifest);
  const path = relative(module.folder, manifest);
  const conventional = /^src\/([^/]+)\/[^/]+$/.exec(path)?.[1];
  const mayBeMoved = elements.get('main')?.isManifestKnown === false && !path.startsWith('build/');
  return named ?? conventional ?? (mayBeMoved ? 'main' : null);
}
