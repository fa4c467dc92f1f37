import { simpleName, type Activity } from '../manifest/app';
import { androidAttribute } from '../manifest/declared';
import { memoize } from '../text/collections';
import { placeIn, type Place } from '../text/span';
import { nearest } from '../text/suggest';
import { ANDROID, type XmlAttribute } from '../xml/tree';
import type { Merged, Written } from './merge';
import { activityAt, isOwnClass } from './origins';
import { isInPackage, isStandIn, type Site } from './parts';
import type { Project } from './project';

// The attributes as their authors wrote them, for the rules about spelling and values.

export interface WrittenAttribute extends Site {
  attribute: XmlAttribute;
  place: Place;
  activity: Activity | null;
}

/** What a marker removes or replaces never reaches the build's checks, or Android. */
function survives({ part, element }: Site, attribute: XmlAttribute, merged: Merged | undefined): boolean {
  // An element without a name is being typed, and takes no part in merging.
  if (!merged) return element.name !== 'application' && !androidAttribute(element, 'name')?.value;
  if (attribute.namespace !== ANDROID) return true;
  const kept = merged.attributes.get(attribute.local);
  return kept
    ? kept.part === part || kept.attribute.value === attribute.value
    : element.name !== merged.sites[0].element.name;
}

/** Each attribute of each activity, alias and application that the merged manifest keeps. */
export const writtenAttributes = memoize((project: Project): WrittenAttribute[] => {
  const { application: app, declarations } = project;
  const applications = new Set(app?.sites.map(({ element }) => element));
  const all: WrittenAttribute[] = [];
  for (const part of project.parts) {
    const { file, application, activities } = part.manifest;
    if (isStandIn(part)) continue;
    for (const element of application ? [application, ...activities] : activities) {
      const activity = activityAt(project, element) ?? null;
      const merged = activity ? declarations.get(activity) : applications.has(element) ? app : undefined;
      for (const attribute of element.attributes) {
        if (!survives({ part, element }, attribute, merged)) continue;
        all.push({ part, element, attribute, place: placeIn(file, attribute), activity });
      }
    }
  }
  return all;
});

/** Whether a class name that matches no activity is surely undeclared, and not merely out of view. */
export function isSurelyMissing(project: Project, { value }: Written): boolean {
  return !!value && project.isWhole && isOwnClass(project, value);
}

/** The activity other than `owner` that a slip most likely means, spelled for the manifest that holds the slip. */
export function meantClass({ app }: Project, owner: Activity, { value, part }: Written): string | undefined {
  const others = app.activities.filter((one) => one !== owner && !one.aliasOf);
  const meant = nearest(simpleName({ name: value ?? '' }), others.map(simpleName));
  const name = others.find((one) => simpleName(one) === meant)?.name;
  return name && part.namespace !== null && isInPackage(name, part.namespace)
    ? name.slice(part.namespace.length)
    : name;
}
