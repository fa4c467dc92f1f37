import { memoize, uniqueBy } from '../text/collections';
import { ancestors, child, dirname, relative } from '../text/paths';
import type { Build, Dependency } from './build';
import type { Files } from '../text/files';
import { builtManifestOf } from './built-manifest';
import { kindOf } from './effective';
import { type GradleBuild, gradleBuildAt, gradleBuildOf } from './gradle-build';
import { BUILD_FILES, firstFile, Inputs, SETTINGS_FILES } from './inputs';
import type { Module } from './module';
import { isTestSourceSet, sourceSetNameOf, sourceSetOf } from './source-sets';
import { completed, valuesWithStandIns } from './stand-ins';
import { sourceSetsUnder, variantsOf } from './variants';
import { type Libraries, librariesOf } from './libraries/libraries';
import { dependenciesOfPackage } from './libraries/package-dependencies';

const NO_LIBRARIES: Libraries = {
  libraries: [],
  dependencies: [],
  allLibrariesFound: false,
  conditionalLibraries: [],
  problems: [],
};
const MAX_PACKAGE_DEPTH = 4;

/**
 * What the Gradle files say about the module that owns `manifest`; null if none does.
 * With no variant, a manifest outside `main` brings in its own source set, with that flavor's or build type's values.
 */
export function readBuild(files: Files, manifest: string, variantName: string | null): Build | null {
  const owner = ownerOf(files, manifest);
  const ownSet = owner && sourceSetNameOf(owner.module, manifest);
  if (!owner || ownSet === null) return null;
  const { build, module } = owner;
  const variants = variantsOf(module.android);
  const isTestSet = isTestSourceSet(ownSet) && !variants.some(({ sourceSets }) => sourceSets.includes(ownSet));
  const variant = variants.find(({ name }) => name === variantName) ?? null;
  const chosen = isTestSet ? [ownSet] : (variant?.sourceSets ?? sourceSetsUnder(variants, ownSet));
  const names = isTestSet ? chosen : completed(module, chosen);
  const { problems, ...libraries } = isTestSet ? NO_LIBRARIES : librariesOf(build, module, names);
  const ownProblems = [build.settings, ...module.lineage].flatMap((each) => each.problems);
  return {
    folder: module.folder,
    kind: isTestSet ? 'library' : kindOf(module),
    isForTests: isTestSet || module.plugins.role === 'test',
    variants,
    variant,
    ...valuesWithStandIns(module, names, chosen),
    ...(isTestSet && { applicationId: undefined }),
    sourceSets: names.map((name) => ({ ...sourceSetOf(module, name), ...(name === ownSet && { manifest }) })),
    ...libraries,
    builtManifest: isTestSet ? null : builtManifestOf(files, module, variant?.name ?? null),
    problems: uniqueBy([...ownProblems, ...problems], ({ file }) => file),
  };
}

function ownerOf(files: Files, manifest: string): { build: GradleBuild; module: Module } | null {
  const folder = ancestors(dirname(manifest)).find((each) => firstFile(files, each, BUILD_FILES));
  if (folder === undefined) return null;
  const build = gradleBuildOf(files, folder);
  return { build, module: build.moduleIn(folder) };
}

const appManifestsOf = memoize((build: GradleBuild): string[] =>
  build
    .moduleFolders()
    .filter((folder) => !relative(build.folder, folder).includes('node_modules/'))
    .map((folder) => build.moduleIn(folder))
    .filter((module) => kindOf(module) === 'application')
    .map((module) => sourceSetOf(module, 'main').manifest)
    .filter((manifest) => build.inputs.kind(manifest) === 'file'),
);

/** For a library's manifest, the main manifests of the applications that may use it. None for any other manifest. */
export function appsNear(files: Files, manifest: string): string[] {
  const owner = ownerOf(files, manifest);
  if (!owner || kindOf(owner.module) !== 'library') return [];
  const near = appManifestsOf(owner.build);
  if (near.length) return near;
  // A local module of Expo, React Native or Flutter lies beside the app's build, not in it.
  const beside = ancestors(dirname(owner.module.folder))
    .slice(0, MAX_PACKAGE_DEPTH)
    .map((folder) => child(folder, 'android'))
    .find((folder) => folder !== owner.build.folder && firstFile(files, folder, SETTINGS_FILES));
  return beside === undefined ? [] : appManifestsOf(gradleBuildAt(files, beside));
}

/** What the package.json, pubspec.yaml and pubspec.lock in `folder` ask for, less what only development needs. */
export function packageDependencies(files: Files, folder: string): Dependency[] {
  return dependenciesOfPackage(new Inputs(files), folder);
}

/** What the package in `folder` will link, for a project whose Android build is yet to be generated. */
export function packageLibraries(files: Files, folder: string): Libraries {
  const build = gradleBuildAt(files, child(folder, 'android'));
  return librariesOf(build, build.moduleIn(child(build.folder, 'app')), ['main']);
}
