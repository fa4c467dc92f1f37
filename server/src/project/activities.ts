import { defaultActivity, type Activity } from '../manifest/app';
import {
  ATTRIBUTES,
  isReadOn,
  type AttributeName,
  type DocumentLaunchMode,
  type LaunchMode,
} from '../manifest/attributes';
import { androidAttribute } from '../manifest/declared';
import { readFilter } from '../manifest/intent-filter';
import { affinityFault, className, compoundName, flagsOf, fromResource, rejectedPart } from '../manifest/values';
import { groupBy } from '../text/collections';
import { childrenNamed } from '../xml/tree';
import { keptSites, valueAt, type Merged, type MergeResult, type Written } from './merge';
import { graphFilters } from './nav-graph';
import { expand } from './parts';
import type { Resources } from './resources';
import { sharedAffinity } from './shared-affinity';
import type { Rewrite } from './unseen';

const SWITCHES = [
  'allowTaskReparenting',
  'autoRemoveFromRecents',
  'clearTaskOnLaunch',
  'excludeFromRecents',
  'finishOnTaskLaunch',
  'noHistory',
  'relinquishTaskIdentity',
  'supportsPictureInPicture',
] as const;
export const LAUNCH_MODE_META_DATA = 'android.activity.launch_mode';
const FIXED_ORIENTATION = /portrait|landscape|locked|nosensor/i;

export function isAlias({ sites }: Merged): boolean {
  return sites[0].element.name === 'activity-alias';
}

/** The attribute that gives an activity its value: its own, or else the application's where that is inherited. */
export function writtenFor(merged: Merged, application: Merged | undefined, name: AttributeName): Written | undefined {
  const own = merged.attributes.get(name);
  if (own && isReadOn(name, own.element.name)) return own;
  const inherited = application?.attributes.get(name);
  return inherited && isReadOn(name, 'application') ? inherited : undefined;
}

/** The value that Android reads, or null if it is unknown or invalid. */
function effectiveValue(name: AttributeName, { value }: Written, resources: Resources): string | null {
  const text = value === null ? null : resources.resolve(value);
  if (text === null) return null;
  if (ATTRIBUTES[name].type === 'affinity') return affinityProblem(text) === undefined ? text : null;
  if (text !== value) return fromResource(name, text.trim());
  return rejectedPart(name, text) === undefined ? text.trim() : null;
}

/** An unknown applicationId, which stays a placeholder, is no fault. */
export function affinityProblem(affinity: string): string | undefined {
  return affinityFault(affinity.replaceAll('${applicationId}', 'any.id'));
}

/** Finds an activity by class name. Where the namespace is unknown, `.Main` also answers to its full name. */
export function lookUp<T>(byName: ReadonlyMap<string, T>, name: string): T | undefined {
  const exact = byName.get(name);
  if (exact) return exact;
  const isSame = (other: string): boolean =>
    name.startsWith('.') ? other.endsWith(name) : other.startsWith('.') && name.endsWith(other);
  return [...byName].find(([other]) => isSame(other))?.[1];
}

/** The `android:value` of an activity's meta-data, and the part that gives it. */
export function metaValue({ sites }: Merged, name: string): Written | undefined {
  const all = sites.flatMap(({ part, element }) =>
    childrenNamed(element, 'meta-data')
      .filter((one) => androidAttribute(one, 'name')?.value === name)
      .map((one) => ({ part, element: one })),
  );
  const [site] = all.length ? keptSites(all) : [];
  const attribute = androidAttribute(site?.element, 'value');
  return site && attribute && { ...site, attribute, value: valueAt(site, 'value') };
}

function legacyParent(merged: Merged): string | null {
  const written = metaValue(merged, 'android.support.PARENT_ACTIVITY');
  return written?.value ? className(written.part.namespace, written.value) : null;
}

/** The way to ask for singleInstancePerTask that older versions pass over (ParsedActivityUtils.parseActivityOrAlias). */
function applyModeMetaData(activity: Activity, merged: Merged, resources: Resources): void {
  const written = isAlias(merged) ? undefined : metaValue(merged, LAUNCH_MODE_META_DATA);
  if (!written || activity.launchMode === 'singleInstancePerTask') return;
  const value = written.value === null ? null : resources.resolve(written.value);
  if (value === null) activity.unknown = [...activity.unknown, 'launchMode'];
  if (value !== 'singleInstancePerTask') return;
  activity.launchModeBefore31 = activity.launchMode;
  activity.launchMode = value;
}

export interface Setting {
  /** The applicationId. */
  id: string;
  resources: Resources;
  rewrite: Rewrite | undefined;
}

function readActivity(merged: Merged, application: Merged | undefined, setting: Setting, shared?: string): Activity {
  const { id, resources } = setting;
  const rewrite = setting.rewrite?.isSubject(merged) ? setting.rewrite : undefined;
  const activity = defaultActivity(id, merged.name);
  const unknown: AttributeName[] = [];
  const read = (name: AttributeName, from = writtenFor(merged, application, name)): string | undefined => {
    const value = from && effectiveValue(name, from, resources);
    if (value === null || rewrite?.values.includes(name)) unknown.push(name);
    return value ?? undefined;
  };
  const isOn = (value: string | undefined, otherwise = false): boolean => (value ? /true/i.test(value) : otherwise);

  for (const name of SWITCHES) if (isOn(read(name))) activity[name] = true;
  const launchMode = (read('launchMode') ?? 'standard') as LaunchMode;
  activity.launchMode = rewrite?.launchMode ?? launchMode;
  activity.documentLaunchMode = (read('documentLaunchMode') ?? 'none') as DocumentLaunchMode;
  const inherited = writtenFor(merged, undefined, 'taskAffinity') ? undefined : shared;
  activity.taskAffinity = inherited ?? (compoundName(id, read('taskAffinity') ?? id) || null);
  activity.process = compoundName(id, read('process') ?? id);
  activity.maxRecents = Number(read('maxRecents') ?? activity.maxRecents);
  activity.configChanges = flagsOf(read('configChanges') ?? '');
  activity.rotates = !FIXED_ORIENTATION.test(read('screenOrientation') ?? '');
  activity.parent = read('parentActivityName') ?? legacyParent(merged);
  activity.filters = merged.filters.map(({ part, element }) =>
    readFilter(element, (raw) => {
      const text = expand(part, raw);
      return text === null ? null : resources.resolve(text);
    }),
  );
  activity.exported = isOn(read('exported'), activity.filters.length > 0);
  activity.enabled = isOn(read('enabled'), true) && isOn(read('enabled', application?.attributes.get('enabled')), true);
  const theme = writtenFor(merged, application, 'theme')?.value ?? '';
  activity.window = resources.themes.windowOf(theme);
  activity.showsWallpaper = resources.themes.showsWallpaper(theme);
  activity.unknown = unknown;
  applyModeMetaData(activity, merged, resources);
  return activity;
}

/** An alias takes all from its target but its name, filters, parent, and whether it is exported and enabled. */
function asAlias(alias: Activity, target: Activity | undefined): Activity {
  if (!target) return { ...alias, unknown: [...alias.unknown, 'targetActivity'] };
  const { name, filters, exported, enabled, parent } = alias;
  const inherited = target.unknown.filter((one) => one !== 'exported' && one !== 'enabled');
  const unknown = [...inherited, ...alias.unknown];
  return { ...target, name, filters, exported, enabled, parent: parent ?? target.parent, aliasOf: target, unknown };
}

/** Android knows one component by a name. An alias named like its target only adds its filters, and who may use them. */
function joinNamesakes(all: readonly Merged[]): Merged[] {
  return [...groupBy(all, ({ name }) => name).values()].flatMap((same) => {
    const alias = same.find(isAlias);
    const activity = same.find((one) => !isAlias(one));
    if (!alias || !activity) return same;
    if (alias.attributes.get('targetActivity')?.value !== alias.name) return [alias];
    const own = [...alias.attributes].filter(([name]) => name === 'exported' || name === 'enabled');
    return {
      name: activity.name,
      sites: [...activity.sites, ...alias.sites],
      attributes: new Map([...activity.attributes, ...own]),
      filters: [...activity.filters, ...alias.filters],
    };
  });
}

/** Each activity as Android installs it, with the declaration that it came from. */
export function readActivities(result: MergeResult, setting: Setting): Map<Activity, Merged> {
  const shared = sharedAffinity(result, setting.id);
  const read = joinNamesakes(result.activities)
    .map((one) => ({ ...one, filters: [...one.filters, ...graphFilters(one.sites, setting.resources)] }))
    .map((one) => [readActivity(one, result.application, setting, shared), one] as const);
  const targets = new Map(read.filter(([, one]) => !isAlias(one)).map(([activity]) => [activity.name, activity]));
  return new Map(
    read.map(([activity, merged]) => {
      if (!isAlias(merged)) return [activity, merged];
      const target = merged.attributes.get('targetActivity')?.value;
      return [asAlias(activity, target ? lookUp(targets, target) : undefined), merged];
    }),
  );
}
