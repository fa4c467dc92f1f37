import { indentAt, lineEnding } from '../text/lines';
import type { Edit } from '../text/span';
import { attributeOf, type XmlAttribute, type XmlElement } from './tree';

/** An XML file that edits are made for. Each edit copies the layout, quotes and prefixes around it. */
export interface XmlFile {
  file: string;
  document: { text: string };
}

function escapeValue(value: string): string {
  return value.replace(/[&<"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function prefixFor(element: XmlElement, namespace: string): string | undefined {
  return [...element.prefixes].find(([, bound]) => bound === namespace)?.[0];
}

/** The line break and indentation that precede `offset`, or a space where it does not start a line. */
export function separatorBefore(text: string, offset: number): string {
  const indent = indentAt(text, offset);
  return indent === null ? ' ' : lineEnding(text) + indent;
}

export function setValue({ file }: XmlFile, attribute: XmlAttribute, value: string): Edit {
  return { file, ...attribute.valueSpan, text: escapeValue(value) };
}

export function addAttribute({ file, document }: XmlFile, element: XmlElement, name: string, value: string): Edit {
  const last = element.attributes.at(-1);
  const end = last?.end ?? element.nameSpan.end;
  const separator = last ? separatorBefore(document.text, last.start) : ' ';
  const mark = last && document.text[last.end - 1] === "'" ? "'" : '"';
  return { file, start: end, end, text: `${separator}${name}=${mark}${escapeValue(value)}${mark}` };
}

/** Sets or adds an attribute, and declares its namespace as `prefix` if the file has not. */
export function setAttribute(
  source: XmlFile,
  element: XmlElement,
  name: { namespace: string; prefix: string; local: string },
  value: string,
): Edit[] {
  const existing = attributeOf(element, name.namespace, name.local);
  if (existing) return [setValue(source, existing, value)];
  const bound = prefixFor(element, name.namespace);
  const added = addAttribute(source, element, `${bound ?? name.prefix}:${name.local}`, value);
  if (bound) return [added];
  let root = element;
  while (root.parent) root = root.parent;
  return [addAttribute(source, root, `xmlns:${name.prefix}`, name.namespace), added];
}

/** Removes an attribute, element or comment along with the white space that leads up to it. */
export function removeNode({ file, document }: XmlFile, node: { start: number; end: number }): Edit {
  let start = node.start;
  while (/\s/.test(document.text[start - 1] ?? '')) start--;
  return { file, start, end: node.end, text: '' };
}

export function insertBefore({ file, document }: XmlFile, element: XmlElement, markup: string): Edit {
  const text = markup + separatorBefore(document.text, element.start);
  return { file, start: element.start, end: element.start, text };
}
