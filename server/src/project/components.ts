import { classOf, type Activity } from '../manifest/app';
import { androidAttribute } from '../manifest/declared';
import { groupBy, memoize, uniqueBy } from '../text/collections';
import type { Place } from '../text/span';
import { childrenNamed, type XmlDocument } from '../xml/tree';
import { keptSites, valueAt } from './merge';
import { placeOfSite, sitesOf } from './origins';
import type { Site } from './parts';
import type { Project } from './project';

// What the merged manifest says besides its activities.

export interface MetaData {
  name: string;
  /** With placeholders and resources filled in. Null if it is absent or unknown. */
  value: string | null;
  /** As written: `@xml/shortcuts`. */
  resource: string | null;
  place: Place;
}

function below(sites: readonly Site[], tag: string): Site[] {
  return sites.flatMap(({ part, element }) => childrenNamed(element, tag).map((one) => ({ part, element: one })));
}

function firstValue(sites: readonly Site[], name: string): string | null {
  const site = sites.find(({ element }) => androidAttribute(element, name));
  return site ? valueAt(site, name) : null;
}

/** The children of `parents` with this tag, by their key, without those that a marker removes. */
function mergedChildren(
  parents: readonly Site[],
  tag: string,
  keyOf: (site: Site) => string | null | undefined,
): { name: string; sites: Site[]; place: Place }[] {
  return [...groupBy(below(parents, tag), keyOf)].flatMap(([name, all]) => {
    const sites = keptSites(all);
    return name && sites[0] ? [{ name, sites, place: placeOfSite(sites[0]) }] : [];
  });
}

function metaDataBelow({ module }: Project, parents: readonly Site[]): MetaData[] {
  return mergedChildren(parents, 'meta-data', (site) => valueAt(site, 'name')).map(({ name, sites, place }) => {
    const text = firstValue(sites, 'value');
    const value = text === null ? null : module.resources.resolve(text);
    return { name, value, resource: firstValue(sites, 'resource'), place };
  });
}

/** An activity's meta-data, or with null the application's. An alias has its target's too, under its own. */
export function metaDataOf(project: Project, activity: Activity | null): MetaData[] {
  if (!activity) return metaDataBelow(project, project.application?.sites ?? []);
  const owners = [...new Set([activity, classOf(activity)])];
  const all = owners.flatMap((owner) => metaDataBelow(project, sitesOf(project, owner)));
  return uniqueBy(all, ({ name }) => name);
}

/** The names of the features that the app requires. */
export const featuresOf = memoize(({ parts }: Project): string[] => {
  const roots = parts.flatMap((part) => {
    const element = part.manifest.document.root;
    return element ? [{ part, element }] : [];
  });
  // The merger joins `required` by "or".
  return mergedChildren(roots, 'uses-feature', (site) => valueAt(site, 'name'))
    .filter(({ sites }) => sites.some((site) => valueAt(site, 'required') !== 'false'))
    .map(({ name }) => name);
});

/** The file behind a reference such as `@xml/shortcuts`. Null if it is out of view. */
export function xmlResource({ module }: Project, reference: string): { file: string; document: XmlDocument } | null {
  return module.resources.document(reference);
}
