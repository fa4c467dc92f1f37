import { basename, child, dirname } from '../text/paths';
import { isTestSourceSet, readBuild, type Build, type SourceSet, type Variant } from '../gradle';
import { MANIFEST_FILE } from '../manifest/declared';
import type { Files } from '../text/files';
import { generatedBuild } from './generated/build';
import { generatorOf, type Generator } from './generated/declaration';
import type { Request } from './parts';
import { Resources } from './resources';

export { MANIFEST_FILE };

/** All that surrounds a manifest. Editing a manifest changes none of it. */
export interface Module {
  files: Files;
  generator: Generator | null;
  /** Null where no Gradle file is in view. For a generator, the one that it would write. */
  build: Build | null;
  variants: Variant[];
  variant: Variant | null;
  /** Highest priority first, and main last. */
  sourceSets: SourceSet[];
  resources: Resources;
  /** What the app asks for from outside the repository. */
  requests: Request[];
}

type Layout = Pick<Module, 'build' | 'variants' | 'variant' | 'sourceSets'>;

function sourceSetAround(manifest: string, name: string): SourceSet {
  const folder = dirname(manifest);
  const code = ['java', 'kotlin', 'src'].map((one) => child(folder, one));
  return { name, manifest, resources: [child(folder, 'res')], code };
}

/** Without build files, the layout `src/NAME/AndroidManifest.xml` still tells the source sets. */
function byConvention(files: Files, manifest: string, wanted: string | null): Layout {
  const source = dirname(dirname(manifest));
  const manifestOf = (name: string): string => child(child(source, name), MANIFEST_FILE);
  const isLaidOut = basename(source) === 'src' && basename(manifest) === MANIFEST_FILE;
  if (!isLaidOut || !files.kind(manifestOf('main'))) {
    return { build: null, variants: [], variant: null, sourceSets: [sourceSetAround(manifest, 'main')] };
  }
  const own = basename(dirname(manifest));
  const names = files.list(source).flatMap(({ name }) => (isTestSourceSet(name) ? [] : name));
  const overlays = names.filter((name) => name !== 'main' && files.kind(manifestOf(name)));
  const variants = overlays.map((name) => ({ name, sourceSets: [name, 'main'] }));
  const variant = variants.find(({ name }) => name === wanted) ?? null;
  const sets = isTestSourceSet(own) ? [own] : (variant?.sourceSets ?? [...new Set([own, 'main'])]);
  return { build: null, variants, variant, sourceSets: sets.map((name) => sourceSetAround(manifestOf(name), name)) };
}

/** Its own and then its libraries', highest priority first. */
export function allSourceSets({ sourceSets, build }: Pick<Module, 'sourceSets' | 'build'>): SourceSet[] {
  return [...sourceSets, ...(build?.libraries ?? []).flatMap((library) => library.sourceSets)];
}

export function readModule(files: Files, manifest: string, variant: string | null): Module {
  const generator = generatorOf(manifest);
  const generated = generator && generatedBuild(files, manifest, generator);
  const build = generated?.build ?? readBuild(files, manifest, variant);
  const layout = build
    ? { build, variants: build.variants, variant: build.variant, sourceSets: build.sourceSets }
    : byConvention(files, manifest, variant);
  const folders = allSourceSets(layout).flatMap(({ resources }) => resources);
  const requests = generated?.requests ?? build?.dependencies ?? [];
  return { ...layout, files, generator, resources: new Resources(files, folders), requests };
}
