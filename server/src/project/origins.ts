import { classOf, type Activity, type App } from '../manifest/app';
import { isReadOn, type AttributeName } from '../manifest/attributes';
import { memoize } from '../text/collections';
import { placeIn, type Place } from '../text/span';
import type { XmlElement } from '../xml/tree';
import { lookUp, writtenFor } from './activities';
import type { Written } from './merge';
import { expand, isInPackage, isStandIn, placeOfSite, type Part, type Site } from './parts';
import type { Project } from './project';

export { placeOfSite };

// From the effective app back to the text that made it, and the other way.

export function sitesOf(project: Project, activity: Activity): readonly Site[] {
  return project.declarations.get(activity)?.sites ?? [];
}

/** The declaration to show for an activity: in the opened manifest if it has one. */
export function siteOf(project: Project, activity: Activity): Site | undefined {
  const sites = sitesOf(project, activity);
  return sites.find(({ part }) => part.manifest === project.opened) ?? sites[0];
}

/** The attribute that decides a value, be it the activity's, its target's or the application's. */
export function originOf(project: Project, activity: Activity, name: AttributeName): Written | undefined {
  const merged = project.declarations.get(isReadOn(name, 'activity-alias') ? activity : classOf(activity));
  return merged && writtenFor(merged, project.application, name);
}

export function placeOfWritten({ part, attribute }: Written): Place {
  return placeIn(part.manifest.file, attribute);
}

/** The part that a place lies in. Rows of the SDK table share a file, and are told apart by position. */
export function partAt({ parts }: Project, { file, start }: Place): Part | undefined {
  return parts.find(
    ({ role, manifest }) => manifest.file === file && (role !== 'table' || manifest.document.root?.start === start),
  );
}

export function placeOfActivity(project: Project, activity: Activity): Place | undefined {
  const site = siteOf(project, activity);
  return site && placeOfSite(site);
}

const byElement = memoize(
  (declarations: Project['declarations']) =>
    new Map([...declarations].flatMap(([activity, { sites }]) => sites.map(({ element }) => [element, activity]))),
);
const byName = memoize((app: App) => new Map(app.activities.map((activity) => [activity.name, activity])));

/** The activity that `element` declares, or lies within. */
export function activityAt(project: Project, element: XmlElement | null): Activity | undefined {
  return element ? (byElement(project.declarations).get(element) ?? activityAt(project, element.parent)) : undefined;
}

export function activityNamed(project: Project, name: string): Activity | undefined {
  return lookUp(byName(project.app), name);
}

export function labelOf(project: Project, activity: Activity): string | null {
  const label = project.declarations.get(activity)?.attributes.get('label');
  const text = label && expand(label.part, label.attribute.value ?? '');
  return text ? project.module.resources.resolve(text) : null;
}

/** Whether a class lies in a package that some source manifest speaks for. Another may be a binary library's. */
export function isOwnClass({ parts }: Project, name: string): boolean {
  const owners = parts.filter((part) => !isStandIn(part));
  return name.startsWith('.') || owners.some(({ namespace }) => namespace !== null && isInPackage(name, namespace));
}
