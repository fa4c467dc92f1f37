import { cached, memoize } from '../text/collections';
import { child, relative } from '../text/paths';
import type { SourceSet } from './build';
import { SourceSetLayout } from './dsl/source-set';
import type { Module } from './module';

const known = memoize<Module, Map<string, SourceSet>>(() => new Map());

/** The plugin may be applied out of view, so its folder tells too. */
const isMultiplatform = memoize(
  ({ plugins, folder, build }: Module): boolean =>
    plugins.applied.some(({ id }) => /kotlin[.-]multiplatform/.test(id ?? '')) ||
    build.inputs.kind(child(folder, 'src/androidMain')) === 'folder',
);

export function sourceSetOf(module: Module, name: string): SourceSet {
  return cached(known(module), name, () => {
    const layout = module.android.sourceSets.elements.get(name) ?? new SourceSetLayout(module.folder, name);
    const plain = laidOut(name, layout);
    return isMultiplatform(module) ? withKotlinSets(module, plain) : plain;
  });
}

/** Null for a manifest that is in no source set. */
export function sourceSetNameOf(module: Module, manifest: string): string | null {
  const { elements } = module.android.sourceSets;
  const named = ['main', ...elements.keys()].find((name) => sourceSetOf(module, name).manifest === manifest);
  if (named !== undefined) return named;
  const path = relative(module.folder, manifest);
  const folder = /^src\/([^/]+)\/[^/]+$/.exec(path)?.[1];
  if (folder === undefined)
    return elements.get('main')?.isManifestKnown === false && !path.startsWith('build/') ? 'main' : null;
  if (!isMultiplatform(module) || isTestSourceSet(folder)) return folder;
  return folder.replace(/^android([A-Z])/, (_, initial: string) => initial.toLowerCase());
}

/** By its name alone: `androidTest`, `testFoss`, Kotlin's `androidUnitTest`. It is built into another package. */
export function isTestSourceSet(name: string): boolean {
  return /(?:^test|Test)(?:[A-Z]|$)/.test(name);
}

function laidOut(name: string, { manifest, folders: { res, java, kotlin } }: SourceSetLayout): SourceSet {
  return { name, manifest, resources: res.paths, code: [...new Set([...java.paths, ...kotlin.paths])] };
}

/** Kotlin Multiplatform keeps `debug` in `src/androidDebug`, and adds the code that is shared with other targets. */
function withKotlinSets({ kotlin, folder, build }: Module, plain: SourceSet): SourceSet {
  const names = kotlin.behind(plain.name);
  const moved = laidOut(plain.name, new SourceSetLayout(folder, names[0] ?? plain.name));
  const shared = names.flatMap((name) => [
    child(folder, `src/${name}/kotlin`),
    ...(kotlin.sourceSets.elements.get(name)?.addedFolders ?? []),
  ]);
  return {
    name: plain.name,
    manifest: build.inputs.kind(plain.manifest) === 'file' ? plain.manifest : moved.manifest,
    resources: [...new Set([...plain.resources, ...moved.resources])],
    code: [...new Set([...plain.code, ...moved.code, ...shared])],
  };
}
