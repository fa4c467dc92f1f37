import { ancestors, basename, child, dirname } from '../text/paths';
import type { Build } from './build';
import type { Files } from './files';

export function readBuild(files: Files, manifest: string, variant: string | null): Build | null {
  const folder = ancestors(dirname(manifest))
    .slice(0, 3)
    .find((each) => ['build.gradle', 'build.gradle.kts'].some((name) => files.kind(child(each, name)) === 'file'));
  if (folder === undefined) return null;
  const unknown = { value: null, place: null, note: `not read for ${variant ?? 'main'}` };
  const main = child(folder, 'src/main');
  return {
    folder,
    kind: 'unknown',
    variants: [],
    variant: null,
    namespace: unknown,
    applicationId: unknown,
    applicationIdSuffix: '',
    minSdk: unknown,
    targetSdk: unknown,
    placeholders: new Map(),
    sourceSets: [
      { name: 'main', manifest, resources: [child(main, 'res')], code: [child(main, 'java'), child(main, 'kotlin')] },
    ],
    libraries: [],
    allLibrariesFound: false,
    builtManifest: null,
    problems: [],
  };
}

export function appModulesNear(files: Files, libraryFolder: string): string[] {
  return [child(dirname(libraryFolder), 'app/src/main/AndroidManifest.xml')].filter((file) => files.kind(file));
}

export function isBuildInput(path: string): boolean {
  return /\.(?:gradle|gradle\.kts|properties|toml)$|^package\.json$|^\.flutter-plugins-dependencies$/.test(
    basename(path),
  );
}
