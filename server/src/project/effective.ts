import { classOf, type Activity } from '../manifest/app';
import { TASK_ATTRIBUTES, type AttributeName } from '../manifest/attributes';
import { LAUNCH_MODE_META_DATA, metaValue } from './activities';
import { originOf, placeOfWritten } from './origins';
import type { Sourced } from '../gradle';
import type { Project } from './project';

function valueOf(activity: Activity, name: AttributeName, written: string | null | undefined): string {
  if (name === 'taskAffinity') return activity.taskAffinity ?? '';
  if (name === 'configChanges') return activity.configChanges.join('|');
  if (name === 'parentActivityName') return activity.parent ?? '';
  if (name === 'targetActivity') return activity.aliasOf?.name ?? '';
  const value = (activity as Partial<Record<AttributeName, unknown>>)[name];
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
    ? String(value)
    : (written ?? 'false');
}

/** An attribute's value as Android sees it, in words and with its origin. */
export function effective(project: Project, activity: Activity, name: AttributeName): Sourced<string> {
  const written = originOf(project, activity, name);
  const place = written ? placeOfWritten(written) : null;
  if (activity.unknown.includes(name)) return { value: null, place, note: 'it cannot be read' };
  if (activity.unknown.includes('targetActivity') && !written) {
    return { value: null, place, note: "the alias's target is out of view" };
  }
  const value = valueOf(activity, name, written?.value);
  const merged = name === 'launchMode' && activity.launchModeBefore31 && project.declarations.get(classOf(activity));
  const metaData = merged && metaValue(merged, LAUNCH_MODE_META_DATA);
  if (metaData) return { value, place: placeOfWritten(metaData), note: 'by meta-data, from Android 12' };
  if (!written) return { value, place, note: 'the default' };
  const isOwn = project.declarations.get(activity)?.sites.some(({ element }) => element === written.element);
  const inherited = written.element.name === 'application' ? 'from <application>' : "from the alias's target";
  const from = written.part.manifest === project.opened ? [] : [`in ${written.part.name}`];
  return { value, place, note: [...(isOwn ? [] : [inherited]), ...from].join(' ') || 'set here' };
}

/** Null too where it is built on an applicationId or a placeholder that is unknown. */
export function certain({ value }: Sourced<string>): string | null {
  return value?.includes('${') ? null : value;
}

/** The two that every activity has, and any other that is written. */
export function attributesOf(project: Project, activity: Activity): [AttributeName, Sourced<string>][] {
  return TASK_ATTRIBUTES.filter(
    (name) => name === 'launchMode' || name === 'taskAffinity' || originOf(project, activity, name),
  ).map((name) => [name, effective(project, activity, name)]);
}
