import { groupBy } from '../text/collections';
import { child } from '../text/paths';
import type { SourceSet, Variant } from './build';
import type { Android } from './dsl/android';
import { SourceSetLayout } from './dsl/source-set';
import type { Module } from './module';
import { itemsOf, textOf } from './script/values';

const MAX_COMBINATIONS = 1000;

export function variantsOf(android: Android): Variant[] {
  const combinations = flavorsByDimension(android).reduce<string[][]>(
    (partial, flavors) =>
      partial.flatMap((chosen) => flavors.map((each) => [...chosen, each])).slice(0, MAX_COMBINATIONS),
    [[]],
  );
  return combinations.flatMap((flavors) =>
    [...android.buildTypes.elements.keys()].map((buildType) => {
      const name = camelCase([...flavors, buildType]);
      const sourceSets = new Set([name, buildType, camelCase(flavors) || 'main', ...flavors, 'main']);
      return { name, sourceSets: [...sourceSets] };
    }),
  );
}

export function sourceSetOf(module: Module, name: string): SourceSet {
  const exists = (file: string): boolean => module.build.inputs.kind(file) === 'file';
  let layout = module.android.sourceSets.elements.get(name) ?? new SourceSetLayout(module.folder, name);
  // Kotlin Multiplatform moves `main`.
  if (
    name === 'main' &&
    !exists(layout.manifest) &&
    exists(child(module.folder, 'src/androidMain/AndroidManifest.xml'))
  )
    layout = new SourceSetLayout(module.folder, 'androidMain');
  const { res, java, kotlin } = layout.folders;
  return {
    name,
    manifest: layout.manifest,
    resources: res.paths,
    code: [...new Set([...java.paths, ...kotlin.paths])],
  };
}

/** Highest priority first. A dimension that cannot be filled leaves no variants, rather than misnamed ones. */
function flavorsByDimension({ flavors, dimensions }: Android): string[][] {
  const all = [...flavors.elements.values()];
  if (!all.length) return [];
  const declared = [...new Set(itemsOf([dimensions]).map(textOf))];
  const groups = groupBy(all, (flavor) => textOf(flavor.values.get('dimension')));
  if (declared.length <= 1 && groups.size - Number(groups.has(null)) <= 1) return [all.map(({ name }) => name)];
  if (!declared.length || groups.has(null)) return [[]];
  return declared.map((dimension) => groups.get(dimension)?.map(({ name }) => name) ?? []);
}

function camelCase(words: string[]): string {
  return words.map((word, index) => (index ? word.charAt(0).toUpperCase() + word.slice(1) : word)).join('');
}
