import type { Block, Setting } from './dsl/block';
import { effectiveValues, type Values } from './effective';
import type { Module } from './module';
import { sourceSetOf } from './source-sets';
import { flavorsByDimension, sourceSetsOf } from './variants';

const FOR_DEVELOPERS = /debug|dev|test|mock|demo|stag|internal|alpha|beta|nightly|qa$/i;

/**
 * With flavors, `main` alone is no app that Gradle builds. Each dimension that `chosen` leaves open is filled with the
 * flavor that changes least, unless that one is for developers. So is the build type, if each has a manifest. Highest priority first.
 */
export function completed(module: Module, chosen: string[]): string[] {
  const { android } = module;
  const pick = (names: string[], blocks: ReadonlyMap<string, Block>): string[] => {
    const cost = (name: string): number =>
      2 * Number(hasManifest(module, name)) +
      4 * Number(FOR_DEVELOPERS.test(name)) +
      Number(changesId(blocks.get(name)));
    const named = names.filter((name) => chosen.includes(name));
    return (named.length ? named : names.toSorted((a, b) => cost(a) - cost(b))).slice(0, 1);
  };
  const flavors = flavorsByDimension(android).flatMap((names) => pick(names, android.flavors.elements));
  const types = [...android.buildTypes.elements.keys()];
  const needsType = types.some((name) => chosen.includes(name)) || types.every((name) => hasManifest(module, name));
  const [buildType] = needsType ? pick(types, android.buildTypes.elements) : [];
  const filled = sourceSetsOf(flavors, buildType);
  if (filled.every((name) => chosen.includes(name))) return chosen;
  return [...chosen.filter((name) => !filled.includes(name)), ...filled];
}

/** A stand-in replaces the id and levels of `defaultConfig` only if it has a manifest, which may rest on its own. */
export function valuesWithStandIns(module: Module, names: string[], chosen: string[]): Values {
  const all = effectiveValues(module, names);
  const counted = names.filter((name) => chosen.includes(name) || hasManifest(module, name));
  if (counted.length === names.length) return all;
  const plain = effectiveValues(module, counted);
  const from = (setting: Setting): Values => (module.android.defaultConfig.values.has(setting) ? plain : all);
  return {
    ...all,
    applicationId: from('applicationId').applicationId,
    applicationIdSuffix: plain.applicationIdSuffix,
    minSdk: from('minSdk').minSdk,
    targetSdk: from('targetSdk').targetSdk,
  };
}

function hasManifest(module: Module, name: string): boolean {
  return module.build.inputs.kind(sourceSetOf(module, name).manifest) === 'file';
}

function changesId(block: Block | undefined): boolean {
  return block !== undefined && (block.values.has('applicationId') || block.values.has('applicationIdSuffix'));
}
