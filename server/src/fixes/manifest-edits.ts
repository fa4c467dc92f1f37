import { classOf, type Activity } from '../manifest/app';
import type { AttributeName } from '../manifest/attributes';
import { androidAttribute, type DeclaredManifest } from '../manifest/declared';
import { marksAttribute, nodeMarker, toolsValue } from '../project/markers';
import { originOf, placeOfActivity, placeOfWritten, siteOf, sitesOf } from '../project/origins';
import type { Site } from '../project/parts';
import type { Project } from '../project/project';
import { placeIn, type Edit, type Place } from '../text/span';
import { addAttribute, prefixFor, removeNode, setAttribute } from '../xml/edits';
import { ANDROID, TOOLS, type XmlElement } from '../xml/tree';
import { preferenceEdits } from './generated';
import { declares, sitesInOtherVariants } from './other-variants';
import { appendTo } from './xml-layout';

/** New values for some of an activity's attributes. Null removes one. */
export type Values = ReadonlyMap<AttributeName, string | null>;

/** The attribute that causes something; the activity's name where it is left to its default. */
export function causeOf(project: Project, activity: Activity, name: AttributeName): Place {
  const written = originOf(project, activity, name);
  const place = written ? placeOfWritten(written) : placeOfActivity(project, classOf(activity));
  return place ?? placeIn(project.opened.file, { start: 0, end: 0 });
}

function setIn({ part: { manifest }, element }: Site, prefix: string, local: string, value: string): Edit[] {
  const namespace = prefix === 'tools' ? TOOLS : ANDROID;
  return manifest.isGenerated ? [] : setAttribute(manifest, element, { namespace, prefix, local }, value);
}

export function setOn(site: Site, local: string, value: string): Edit[] {
  return setIn(site, 'android', local, value);
}

/** Adds to a comma-separated `tools:` attribute. */
export function addToTools(site: Site, local: string, item: string): Edit[] {
  return setIn(site, 'tools', local, [toolsValue(site.element, local), item].filter(Boolean).join(','));
}

/** Adds markup as the last child, laid out like its siblings. Nothing for an element that has no end tag. */
export function appendChild({ part, element }: Site, markup: string): Edit[] {
  return part.manifest.isGenerated ? [] : appendTo(part.manifest, element, markup);
}

export function androidName(element: XmlElement, local: string): string {
  return `${prefixFor(element, ANDROID) ?? 'android'}:${local}`;
}

function markersFor(element: XmlElement, values: Values): [marker: string, names: string][] {
  return ['replace', 'remove'].flatMap((marker): [string, string][] => {
    const marked = [...values].filter(([, value]) => (value === null) === (marker === 'remove'));
    return marked.length ? [[marker, marked.map(([name]) => androidName(element, name)).join(',')]] : [];
  });
}

/** A dependency's manifest is not the user's to edit, so the app's own declares the activity again and overrides it. */
function redeclare(manifest: DeclaredManifest, activity: Activity, values: Values): Edit[] {
  const { application } = manifest;
  if (!application) return [];
  const tools = prefixFor(application, TOOLS);
  const attributes = [
    `${androidName(application, 'name')}="${activity.name}"`,
    ...[...values].flatMap(([name, value]) => (value === null ? [] : `${androidName(application, name)}="${value}"`)),
    ...markersFor(application, values).map(([marker, names]) => `${tools ?? 'tools'}:${marker}="${names}"`),
  ];
  const declaration = tools ? [] : [addAttribute(manifest, application.parent ?? application, 'xmlns:tools', TOOLS)];
  return [...declaration, ...appendTo(manifest, application, `<activity ${attributes.join(' ')} />`)];
}

/** The declarations that give an attribute and that no `tools:` marker above them silences. */
function writersOf(sites: readonly Site[], name: AttributeName, silencers: ('replace' | 'remove')[]): Site[] {
  const isSilenced = ({ part }: Site, index: number): boolean =>
    sites.slice(0, index).some(({ element }) => silencers.some((one) => marksAttribute(element, one, name, part)));
  return sites.filter((site, index) => androidAttribute(site.element, name) && !isSilenced(site, index));
}

/** Other variants' declarations that repeat a shared value, and would clash with a new one. */
function repeatersOf(project: Project, activity: Activity, name: AttributeName): Site[] {
  return sitesInOtherVariants(
    project,
    (site) =>
      declares(site, activity) &&
      !!androidAttribute(site.element, name) &&
      nodeMarker(site.element) === 'merge' &&
      !marksAttribute(site.element, 'replace', name, site.part),
  );
}

function removalsOf(sites: readonly Site[], name: AttributeName): Edit[] {
  return sites.flatMap(({ part, element }) => {
    const attribute = androidAttribute(element, name);
    return attribute ? [removeNode(part.manifest, attribute)] : [];
  });
}

/** Changes an activity's attributes, in every manifest where that has to be written. */
export function setValuesOf(project: Project, activity: Activity, values: Values): Edit[] {
  const target = classOf(activity);
  if (project.main.isGenerated) return preferenceEdits(project, target, values);
  const sites = sitesOf(project, target);
  const isOwn = ({ part }: Site): boolean => !part.external;
  const shown = siteOf(project, target);
  const home = shown && isOwn(shown) ? shown : sites.find(isOwn);
  const overriding = new Map<AttributeName, string | null>();

  const edits = [...values].flatMap(([name, value]) => {
    const writers = writersOf(sites, name, value === null ? ['remove'] : ['remove', 'replace']);
    const own = writers.filter(isOwn);
    if (own.length < writers.length || (!home && value !== null)) overriding.set(name, value);
    if (value !== null) {
      const repeating = own.some(({ part }) => part.role !== 'overlay') ? repeatersOf(project, target, name) : [];
      return [...(own.length ? own : home ? [home] : []), ...repeating].flatMap((site) => setOn(site, name, value));
    }
    const inherited = writers.length ? undefined : originOf(project, target, name);
    return removalsOf(inherited && isOwn(inherited) ? [inherited] : own, name);
  });
  if (!overriding.size) return edits;
  if (!home) return [...edits, ...redeclare(project.main, target, overriding)];
  return [...edits, ...markersFor(home.element, overriding).flatMap((marker) => addToTools(home, ...marker))];
}

export function setValueOf(project: Project, activity: Activity, name: AttributeName, value: string): Edit[] {
  return setValuesOf(project, activity, new Map([[name, value]]));
}

export function removeValueOf(project: Project, activity: Activity, name: AttributeName): Edit[] {
  return setValuesOf(project, activity, new Map([[name, null]]));
}
