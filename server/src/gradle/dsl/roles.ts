/** What the Android plugin that a module applies makes of it. */
export type Role = 'application' | 'library' | 'dynamic-feature' | 'test';

const PLUGINS = new Map<string, Role>([
  ['com.android.application', 'application'],
  ['com.android.library', 'library'],
  ['com.android.kotlin.multiplatform.library', 'library'],
  ['com.android.dynamic-feature', 'dynamic-feature'],
  ['com.android.test', 'test'],
]);

/** How the names of the plugin's types begin: `ApplicationExtension`, `LibraryPlugin`. Null fits every role. */
const TYPE_PREFIXES = new Map<string, Role | null>([
  ['Application', 'application'],
  ['App', 'application'],
  ['AbstractApp', 'application'],
  ['BaseAppModule', 'application'],
  ['Library', 'library'],
  ['DynamicFeature', 'dynamic-feature'],
  ['Test', 'test'],
  ...['', 'Base', 'AndroidBase', 'Common', 'Tested'].map((prefix): [string, null] => [prefix, null]),
]);

export function roleOfPlugin(id: string | null): Role | undefined {
  return PLUGINS.get(id ?? '');
}

/** The role that a type such as `ApplicationBuildType` is for; null for all. Undefined if it is no such `noun`. */
export function roleOfType(type: string, noun: string): Role | null | undefined {
  return type.endsWith(noun) ? TYPE_PREFIXES.get(type.slice(0, -noun.length)) : undefined;
}

/** Whether the `noun` of a module with `role` has `type`; undefined if that is not known. */
export function hasType(role: Role | null, noun: string, type: string): boolean | undefined {
  const wanted = roleOfType(type, noun);
  if (wanted === null) return true;
  return wanted === undefined || role === null ? undefined : wanted === role;
}
