import { androidAttribute } from '../manifest/declared';
import { className } from '../manifest/values';
import { cached, groupBy } from '../text/collections';
import { ANDROID, childrenNamed, type XmlAttribute, type XmlElement } from '../xml/tree';
import { isRemoval, marksAttribute, nodeMarker, removesAll } from './markers';
import { expand, isStandIn, type Part, type Site } from './parts';

export interface Written extends Site {
  attribute: XmlAttribute;
  /** With placeholders and relative class names filled in. Null if that cannot be done. */
  value: string | null;
}

/** What the manifests together say about one activity, alias or the application. */
export interface Merged {
  name: string;
  /** The elements that count, highest priority first. */
  sites: [Site, ...Site[]];
  /** By local name. */
  attributes: Map<string, Written>;
  filters: Site[];
}

export type Conflict =
  | { kind: 'attribute'; owner: string; higher: Written; lower: Written }
  | { kind: 'strict' | 'duplicate'; owner: string; higher: Site; lower: Site };

export interface MergeResult {
  application: Merged | undefined;
  activities: Merged[];
  conflicts: Conflict[];
}

/** Of one activity. Each is compared with those before it. */
const MOST_DECLARATIONS = 50;
const CLASS_ATTRIBUTES = ['name', 'targetActivity', 'parentActivityName'];

function written(site: Site, attribute: XmlAttribute): Written {
  const { part, element } = site;
  const raw = attribute.value === null ? null : expand(part, attribute.value);
  const name = CLASS_ATTRIBUTES.includes(attribute.local) && raw?.trim();
  return { part, element, attribute, value: name ? className(part.namespace, name) : raw };
}

/** An Android attribute of one element, filled in. Null if it is absent or unknown. */
export function valueAt(site: Site, name: string): string | null {
  const raw = androidAttribute(site.element, name)?.value;
  return raw === undefined || raw === null ? null : expand(site.part, raw);
}

/** Of the declarations of one thing, highest priority first, those that no marker removes or replaces. */
export function keptSites(sites: readonly Site[]): Site[] {
  const markers = sites.filter(({ element }) => ['remove', 'replace'].includes(nodeMarker(element)));
  return sites.filter(
    (site, index) =>
      !isRemoval(site) &&
      !markers.some(
        (higher) =>
          higher.part !== site.part &&
          sites.indexOf(higher) < index &&
          nodeMarker(higher.element, site.part) !== 'merge',
      ),
  );
}

/** The full name of an activity or alias. One that cannot be filled in keeps its tokens. */
export function nameAt(site: Site): string | undefined {
  const attribute = androidAttribute(site.element, 'name');
  const raw = attribute?.value?.trim();
  return attribute && raw ? (written(site, attribute).value ?? className(site.part.namespace, raw)) : undefined;
}

/** Equal for elements that say the same, whatever their layout. */
function shapeOf(part: Part, element: XmlElement): string {
  const attributes = element.attributes
    .filter(({ namespace }) => namespace === ANDROID)
    .map((attribute) => `${attribute.local}=${written({ part, element }, attribute).value ?? attribute.value ?? ''}`);
  return JSON.stringify([element.name, attributes.sort(), element.children.map((one) => shapeOf(part, one)).sort()]);
}

function areAlike(a: Site, b: Site): boolean {
  return shapeOf(a.part, a.element) === shapeOf(b.part, b.element);
}

function filtersOf({ part, element }: Site): Site[] {
  return childrenNamed(element, 'intent-filter').map((filter) => ({ part, element: filter }));
}

/** The merger keys a filter by its children, so `autoVerify` or a label does not make it another. */
function filterKey({ part, element }: Site): string {
  const pieces = element.children.flatMap((child) =>
    child.attributes
      .filter(({ namespace }) => namespace === ANDROID)
      .map((one) => `${child.name} ${one.local}=${written({ part, element: child }, one).value ?? one.value ?? ''}`),
  );
  return JSON.stringify([...new Set(pieces)].sort());
}

/** Without the actions, categories and data that it only names in order to remove them. */
function pruned({ part, element }: Site): Site {
  const children = element.children.filter((child) => !isRemoval({ part, element: child }));
  return { part, element: children.length < element.children.length ? { ...element, children } : element };
}

function addFilters(merged: Merged, site: Site, higher: readonly Site[]): void {
  if (higher.some(({ element }) => nodeMarker(element, site.part) === 'mergeOnlyAttributes')) return;
  // A removal whose selector names another library leaves this one's filters alone.
  const above = higher
    .flatMap(filtersOf)
    .filter((one) => !isRemoval(one) || nodeMarker(one.element, site.part) !== 'merge');
  if (above.some(({ element }) => removesAll(element, site.part))) return;
  const covered = new Set(above.map(filterKey));
  const isNew = (filter: Site): boolean => !isRemoval(filter) && !(covered.size && covered.has(filterKey(filter)));
  merged.filters.push(...filtersOf(site).filter(isNew).map(pruned));
}

/** Only manifests that Android's merger is given can fail to merge. */
function canConflict({ part }: Site): boolean {
  return !isStandIn(part) && !(part.role === 'library' && part.manifest.isGenerated);
}

function addAttributes(merged: Merged, site: Site, higher: readonly Site[], conflicts: Conflict[]): void {
  const isMarked = (marker: 'replace' | 'remove', local: string): boolean =>
    higher.some(({ element }) => marksAttribute(element, marker, local, site.part));
  for (const attribute of site.element.attributes) {
    if (attribute.namespace !== ANDROID || isMarked('remove', attribute.local)) continue;
    const lower = written(site, attribute);
    const kept = cached(merged.attributes, attribute.local, () => lower);
    const differs = kept.value !== null && lower.value !== null && kept.value !== lower.value;
    if (differs && kept.part !== site.part && canConflict(site) && !isMarked('replace', attribute.local)) {
      conflicts.push({ kind: 'attribute', owner: merged.name, higher: kept, lower });
    }
  }
}

/** Folds the declarations of one thing, highest priority first. Undefined if it is removed. */
function mergeSites(name: string, sites: readonly Site[], conflicts: Conflict[]): Merged | undefined {
  const higher: Site[] = [];
  let merged: Merged | undefined;
  for (const site of sites.slice(0, MOST_DECLARATIONS)) {
    const markedBy = (...markers: string[]): Site | undefined =>
      higher.find(({ part, element }) => part !== site.part && markers.includes(nodeMarker(element, site.part)));
    if (markedBy('remove', 'replace')) continue;
    if (!isRemoval(site)) {
      const twin = merged?.sites.find(({ part }) => part === site.part);
      const rival = twin ?? markedBy('strict');
      if (rival && canConflict(site) && !areAlike(rival, site)) {
        conflicts.push({ kind: twin ? 'duplicate' : 'strict', owner: name, higher: rival, lower: site });
      }
      if (merged) merged.sites.push(site);
      else merged = { name, sites: [site], attributes: new Map(), filters: [] };
      addAttributes(merged, site, higher, conflicts);
      addFilters(merged, site, higher);
    }
    higher.push(site);
  }
  return merged;
}

/** The activities of each part that no `<application>` or `removeAll` above it shuts out. */
function admittedSites(parts: readonly Part[]): Site[] {
  const gates: XmlElement[] = [];
  return parts.flatMap((part) => {
    const { activities, application } = part.manifest;
    const isShutOut = (element: XmlElement): boolean =>
      gates.some((gate) => {
        if (gate.name !== 'application') return gate.name === element.name && removesAll(gate, part);
        return ['replace', 'mergeOnlyAttributes'].includes(nodeMarker(gate, part));
      });
    const admitted = activities.filter((element) => !isShutOut(element)).map((element) => ({ part, element }));
    gates.push(...[application ?? [], activities].flat().filter((element) => nodeMarker(element) !== 'merge'));
    return admitted;
  });
}

/** Merges as Android's build does. `parts` come highest priority first. */
export function merge(parts: readonly Part[]): MergeResult {
  const conflicts: Conflict[] = [];
  const applications = parts.flatMap((part) => {
    const element = part.manifest.application;
    return element ? [{ part, element }] : [];
  });
  // An activity and an alias are different elements, even under one name.
  const activities = [...groupBy(admittedSites(parts), nameAt)].flatMap(([name, sites]) =>
    [...groupBy(sites, ({ element }) => element.name).values()].flatMap(
      (same) => (name === undefined ? undefined : mergeSites(name, same, conflicts)) ?? [],
    ),
  );
  const isInMain = ({ sites }: Merged): boolean => sites.some(({ part }) => part.role === 'main');
  return {
    application: mergeSites('<application>', applications, conflicts),
    activities: [...activities.filter(isInMain), ...activities.filter((one) => !isInMain(one))],
    conflicts,
  };
}
