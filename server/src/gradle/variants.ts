import { groupBy, memoize } from '../text/collections';
import type { Variant } from './build';
import type { Android } from './dsl/android';
import { itemsOf, textOf } from './script/values';

const MAX_COMBINATIONS = 1000;

export const variantsOf = memoize((android: Android): Variant[] => {
  const combinations = flavorsByDimension(android).reduce<string[][]>(
    (partial, flavors) =>
      partial.flatMap((chosen) => flavors.map((each) => [...chosen, each])).slice(0, MAX_COMBINATIONS),
    [[]],
  );
  return combinations.flatMap((flavors) =>
    [...android.buildTypes.elements.keys()].map((buildType) => ({
      name: camelCase([...flavors, buildType]),
      sourceSets: sourceSetsOf(flavors, buildType),
    })),
  );
});

/** Highest priority first. */
export function sourceSetsOf(flavors: string[], buildType: string | undefined): string[] {
  const typed = buildType === undefined ? [] : [camelCase([...flavors, buildType]), buildType];
  return [...new Set([...typed, camelCase(flavors) || 'main', ...flavors, 'main'])];
}

/** The source sets that another lies over, with itself: `foss` and `paid` for `fossPaid`. */
export function sourceSetsUnder(variants: Variant[], name: string): string[] {
  const { sourceSets } = variants.find((variant) => variant.sourceSets.includes(name)) ?? { sourceSets: [] };
  const isCompound = (each: string): boolean => name.toLowerCase().includes(each.toLowerCase());
  const isShared = (each: string): boolean =>
    variants.every((variant) => !variant.sourceSets.includes(name) || variant.sourceSets.includes(each));
  return [...new Set([name, ...sourceSets.filter((each) => isCompound(each) && isShared(each)), 'main'])];
}

/** Highest priority first. A dimension that cannot be filled leaves no variants, rather than misnamed ones. */
export function flavorsByDimension({ flavors, dimensions }: Android): string[][] {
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
