import { simpleName, type Activity } from '../../manifest/app';
import type { Written } from '../../project/merge';
import { activityAt, isOwnClass, placeOfWritten } from '../../project/origins';
import { isStandIn, type Site } from '../../project/parts';
import { memoize } from '../../text/collections';
import { placeIn, type Place } from '../../text/span';
import { nearest } from '../../text/suggest';
import { setValue } from '../../xml/edits';
import type { XmlAttribute } from '../../xml/tree';
import type { Context, Report } from '../rule';

export interface Declared extends Site {
  attribute: XmlAttribute;
  place: Place;
  activity: Activity | null;
}

/** Each attribute of each activity, alias and application as written, whether or not it survives the merge. */
export const declaredAttributes = memoize(({ project }: Context): Declared[] => {
  const declared: Declared[] = [];
  for (const part of project.parts) {
    const { file, application, activities } = part.manifest;
    if (isStandIn(part)) continue;
    for (const element of application ? [application, ...activities] : activities) {
      const activity = activityAt(project, element) ?? null;
      for (const attribute of element.attributes) {
        declared.push({ part, element, attribute, place: placeIn(file, attribute), activity });
      }
    }
  }
  return declared;
});

/** A report that a class name matches no activity, with the nearest that does. Nothing while it may be out of view. */
export function undeclaredClass({ project }: Context, activity: Activity, written: Written, effect: string): Report[] {
  const { value, part, attribute } = written;
  if (!value || !project.isWhole || !isOwnClass(project, value)) return [];
  const others = project.app.activities.filter((one) => one !== activity && !one.aliasOf);
  const meant = nearest(simpleName({ name: value }), others.map(simpleName));
  const match = others.find((one) => simpleName(one) === meant);
  const isRelative = part.namespace !== null && match?.name.startsWith(`${part.namespace}.`);
  const name = match?.name.slice(isRelative ? part.namespace?.length : 0);
  return [
    {
      place: placeOfWritten(written),
      activity,
      message: `No <activity> is named ${value}, so ${effect}.${name ? ` Did you mean ${name}?` : ''}`,
      fixes: () =>
        name ? [{ title: `Use ${name}`, edits: [setValue(part.manifest, attribute, name)], kind: 'cure' }] : [],
    },
  ];
}
