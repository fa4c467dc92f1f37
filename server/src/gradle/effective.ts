import type { Build, Sourced } from './build';
import type { Block, Setting } from './dsl/block';
import { isWellKnown, type Plugin } from './dsl/plugins';
import type { Module } from './module';
import { textOf, type Unknown, type Value } from './script/values';

export type Values = Pick<
  Build,
  'namespace' | 'applicationId' | 'applicationIdSuffix' | 'minSdk' | 'targetSdk' | 'placeholders'
>;

const PACKAGE_NAME = /^\p{L}[\p{L}\d_]*(?:\.[\p{L}\d_]+)*$/u;
const TEMPLATE_TOKEN = /\{\{|<%|__[A-Z][A-Z_]{0,40}__/;

/** What the Android plugin makes of a module's blocks for the given source sets. */
export function effectiveValues(module: Module, sourceSets: string[]): Values {
  const { stray, own, defaultConfig, flavors, buildTypes } = module.android;
  const chosen = ({ elements, any }: typeof flavors): Block[] => {
    const blocks = sourceSets.flatMap((name) => elements.get(name) ?? []);
    return blocks.length ? [any, ...blocks] : [];
  };
  const blocks = [stray, ...chosen(buildTypes), ...chosen(flavors), defaultConfig, own, module.build.settings.android];
  const gap = gapIn(module);
  const read = <T>(setting: Setting, parse: (text: string) => T | null): Sourced<T> | undefined => {
    const block = blocks.find((each) => isSet(each.values.get(setting)));
    const value = block?.values.get(setting);
    return block && value ? sourced(value, block, parse) : gap ? unknown(gap) : undefined;
  };
  const suffix = suffixOf([stray, defaultConfig, ...chosen(flavors), ...chosen(buildTypes)], module);
  const id = kindOf(module) === 'library' ? undefined : read('applicationId', packageName);
  return {
    namespace: read('namespace', packageName),
    applicationId: id?.value ? withSuffix(id, id.value, suffix) : id,
    applicationIdSuffix: typeof suffix === 'string' ? suffix : null,
    minSdk: read('minSdk', apiLevel),
    targetSdk: read('targetSdk', apiLevel),
    placeholders: placeholdersOf(blocks),
  };
}

export function kindOf({ plugins, android }: Module): Build['kind'] {
  if (plugins.role !== null) return plugins.role === 'application' ? 'application' : 'library';
  if (android.blocks.some(({ values }) => values.has('applicationId'))) return 'application';
  // A convention plugin that is out of view is as a rule named after the plugin that it wraps.
  if (plugins.applied.some(({ id, source }) => /library/i.test(id ?? source))) return 'library';
  return 'unknown';
}

/** Why a value that the scripts do not set may be set all the same. */
function gapIn(module: Module): Unknown | null {
  const gap = module.lineage.findLast((each) => each.gap)?.gap ?? doubtFrom(unfollowedPlugins(module));
  if (gap || !module.build.logic) return gap;
  return { kind: 'unknown', note: "the project's own Gradle plugins may set it", place: null };
}

function unfollowedPlugins({ plugins }: Module): Plugin[] {
  return plugins.applied.filter((each) => !each.isFollowed && !isWellKnown(each));
}

function doubtFrom([plugin]: Plugin[]): Unknown | null {
  if (!plugin) return null;
  const name = plugin.id === null ? 'a plugin' : `the plugin ${plugin.id}`;
  return { kind: 'unknown', note: `${name} may set it`, place: plugin.place };
}

function suffixOf(blocks: Block[], module: Module): string | Sourced<string> {
  const { logic } = module.build;
  const mayBeOwn = ({ id }: Plugin): boolean => !!logic && (id === null || !logic.isComplete || !!logic.plugin(id));
  const convention = doubtFrom(unfollowedPlugins(module).filter(mayBeOwn));
  let suffix = '';
  for (const block of blocks) {
    const value = block.values.get('applicationIdSuffix');
    if (!value && convention && !block.isVague && block !== module.android.defaultConfig) return unknown(convention);
    if (!value || !isSet(value)) continue;
    const part = sourced(value, block, (text) => (/^[\w.]*$/.test(text) ? text : null));
    if (part.value === null) return part;
    if (part.value) suffix += `.${part.value.replace(/^\./, '')}`;
  }
  return suffix;
}

function withSuffix(id: Sourced<string>, base: string, suffix: string | Sourced<string>): Sourced<string> {
  if (typeof suffix !== 'string') return { ...suffix, note: `its suffix is unknown: ${suffix.note}` };
  return suffix ? { ...id, value: base + suffix, note: `${id.note}, with the suffix ${suffix}` } : id;
}

function placeholdersOf(blocks: Block[]): Map<string, Sourced<string>> {
  const merged = new Map<string, Sourced<string>>();
  for (const block of blocks.toReversed()) {
    const { gap, entries } = block.placeholders;
    if (gap) for (const name of merged.keys()) merged.set(name, unknown(gap));
    for (const [name, value] of entries) merged.set(name, sourced(value, block, String));
  }
  return merged;
}

function sourced<T>(value: Value, block: Block, parse: (text: string) => T | null): Sourced<T> {
  const place = 'place' in value ? value.place : null;
  if (block.isVague) return { value: null, place, note: 'it is set by code that only Gradle can follow' };
  if (value.kind === 'unknown') return unknown(value);
  const text = value.kind === 'scalar' ? textOf(value) : null;
  if (text === null) return { value: null, place, note: 'it is only known when Gradle runs' };
  const parsed = TEMPLATE_TOKEN.test(text) ? null : parse(text);
  return { value: parsed, place, note: parsed === null ? `"${text}" is not a usable value` : `set in ${block.name}` };
}

function unknown({ place, note }: Unknown): Sourced<never> {
  return { value: null, place, note };
}

function isSet(value: Value | undefined): boolean {
  return value !== undefined && (value.kind !== 'scalar' || value.value !== null);
}

function packageName(text: string): string | null {
  return PACKAGE_NAME.test(text) ? text : null;
}

function apiLevel(text: string): number | null {
  return /^[1-9]\d?$/.test(text) ? Number(text) : null;
}
