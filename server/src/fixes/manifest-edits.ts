import { classOf, type Activity } from '../manifest/app';
import type { AttributeName } from '../manifest/attributes';
import { androidAttribute } from '../manifest/declared';
import { toolsValue } from '../project/markers';
import { originOf, placeOfActivity, placeOfWritten, siteOf, sitesOf } from '../project/origins';
import type { Site } from '../project/parts';
import type { Project } from '../project/project';
import { indentAt, lineEnding } from '../text/lines';
import { placeIn, type Edit, type Place } from '../text/span';
import { addAttribute, prefixFor, removeNode, separatorBefore, setAttribute } from '../xml/edits';
import { ANDROID, TOOLS, type XmlElement } from '../xml/tree';

/** The attribute that causes something; the activity's name where it is left to its default. */
export function causeOf(project: Project, activity: Activity, name: AttributeName): Place {
  const written = originOf(project, activity, name);
  const place = written ? placeOfWritten(written) : placeOfActivity(project, classOf(activity));
  return place ?? placeIn(project.opened.file, { start: 0, end: 0 });
}

export function setOn({ part, element }: Site, local: string, value: string): Edit[] {
  return setAttribute(part.manifest, element, { namespace: ANDROID, prefix: 'android', local }, value);
}

/** Adds to a comma-separated `tools:` attribute. */
export function addToTools({ part, element }: Site, local: string, item: string): Edit[] {
  const value = [toolsValue(element, local), item].filter(Boolean).join(',');
  return setAttribute(part.manifest, element, { namespace: TOOLS, prefix: 'tools', local }, value);
}

/** Adds markup as the last child, laid out like its siblings. Nothing for an element that has no end tag. */
export function appendChild({ part, element }: Site, markup: string): Edit[] {
  const { file, document } = part.manifest;
  const last = element.children.at(-1);
  if (!last && element.end === element.tagEnd) return [];
  const indent = indentAt(document.text, element.start);
  const inner = indent === null ? ' ' : `${lineEnding(document.text)}${indent}    `;
  const at = last?.end ?? element.tagEnd;
  return [{ file, start: at, end: at, text: (last ? separatorBefore(document.text, last.start) : inner) + markup }];
}

export function androidName(element: XmlElement, local: string): string {
  return `${prefixFor(element, ANDROID) ?? 'android'}:${local}`;
}

/** A dependency's manifest is not the user's to edit, so the app's own overrides it. Null removes the attribute. */
function override(project: Project, activity: Activity, name: AttributeName, value: string | null): Edit[] {
  const part = project.parts.find(({ role }) => role === 'main');
  const application = part?.manifest.application;
  if (!part || !application) return [];
  const marker = value === null ? 'remove' : 'replace';
  const own = sitesOf(project, activity).find((site) => site.part === part);
  const attribute = androidName(application, name);
  if (own) return [...addToTools(own, marker, attribute), ...(value === null ? [] : setOn(own, name, value))];

  const root = application.parent ?? application;
  const tools = prefixFor(application, TOOLS);
  const attributes = [
    `${androidName(application, 'name')}="${activity.name}"`,
    ...(value === null ? [] : [`${attribute}="${value}"`]),
    `${tools ?? 'tools'}:${marker}="${attribute}"`,
  ];
  const declaration = tools ? [] : [addAttribute(part.manifest, root, 'xmlns:tools', TOOLS)];
  return [...declaration, ...appendChild({ part, element: application }, `<activity ${attributes.join(' ')} />`)];
}

/** Gives an activity a value, wherever that has to be written. */
export function setValueOf(project: Project, activity: Activity, name: AttributeName, value: string): Edit[] {
  const target = classOf(activity);
  const written = sitesOf(project, target).find(({ element }) => androidAttribute(element, name));
  const site = written ?? siteOf(project, target);
  if (!site) return [];
  return site.part.external ? override(project, target, name, value) : setOn(site, name, value);
}

export function removeValueOf(project: Project, activity: Activity, name: AttributeName): Edit[] {
  const written = originOf(project, activity, name);
  if (!written) return [];
  if (written.part.external) return override(project, classOf(activity), name, null);
  return [removeNode(written.part.manifest, written.attribute)];
}
