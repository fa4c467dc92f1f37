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
import { childrenNamed } from '../xml/tree';
import type { Merged, MergeResult, Written } from './merge';
import { expand } from './parts';
import type { Resources } from './resources';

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

function legacyParent({ sites }: Merged): string | null {
  for (const { part, element } of sites) {
    const data = childrenNamed(element, 'meta-data').find(
      (one) => androidAttribute(one, 'name')?.value === 'android.support.PARENT_ACTIVITY',
    );
    const value = expand(part, androidAttribute(data, 'value')?.value ?? '');
    if (value) return className(part.namespace, value);
  }
  return null;
}

function readActivity(merged: Merged, application: Merged | undefined, id: string, resources: Resources): Activity {
  const activity = defaultActivity(id, merged.name);
  const unknown: AttributeName[] = [];
  const read = (name: AttributeName, from = writtenFor(merged, application, name)): string | undefined => {
    const value = from && effectiveValue(name, from, resources);
    if (value === null) unknown.push(name);
    return value ?? undefined;
  };
  const isOn = (value: string | undefined, otherwise = false): boolean => (value ? /true/i.test(value) : otherwise);

  for (const name of SWITCHES) if (isOn(read(name))) activity[name] = true;
  activity.launchMode = (read('launchMode') ?? 'standard') as LaunchMode;
  activity.documentLaunchMode = (read('documentLaunchMode') ?? 'none') as DocumentLaunchMode;
  activity.taskAffinity = compoundName(id, read('taskAffinity') ?? id) || null;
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
  activity.window = resources.windowOf(theme);
  activity.showsWallpaper = resources.showsWallpaper(theme);
  activity.unknown = unknown;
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

/** Each activity as Android installs it, with the declaration that it came from. */
export function readActivities(result: MergeResult, id: string, resources: Resources): Map<Activity, Merged> {
  const read = result.activities.map((one) => [readActivity(one, result.application, id, resources), one] as const);
  const targets = new Map(read.filter(([, one]) => !isAlias(one)).map(([activity]) => [activity.name, activity]));
  return new Map(
    read.map(([activity, merged]) => {
      if (!isAlias(merged)) return [activity, merged];
      const target = merged.attributes.get('targetActivity')?.value;
      return [asAlias(activity, target ? lookUp(targets, target) : undefined), merged];
    }),
  );
}
