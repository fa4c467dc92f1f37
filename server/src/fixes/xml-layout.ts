import { indentAt, lineEnding } from '../text/lines';
import type { Edit } from '../text/span';
import { separatorBefore, type XmlFile } from '../xml/edits';
import type { XmlElement } from '../xml/tree';

/** Adds markup as the last child, laid out like its siblings. Nothing for an element that has no end tag. */
export function appendTo({ file, document }: XmlFile, element: XmlElement, markup: string): Edit[] {
  const last = element.children.at(-1);
  if (!last && element.end === element.tagEnd) return [];
  const indent = indentAt(document.text, element.start);
  const inner = indent === null ? ' ' : `${lineEnding(document.text)}${indent}    `;
  const at = last?.end ?? element.tagEnd;
  return [{ file, start: at, end: at, text: (last ? separatorBefore(document.text, last.start) : inner) + markup }];
}

function breakBefore(text: string, offset: number): string {
  return separatorBefore(text, offset).replace(/^ $/, '');
}

/** Markup for a sibling of `model`, whose lines break where the model's do. Attributes and children are markup. */
export function elementLike(text: string, model: XmlElement, attributes: string[], children: string[]): string {
  const [first, second = first] = model.attributes;
  const before = (index: number): string =>
    separatorBefore(text, (index ? second : first)?.start ?? model.nameSpan.end);
  const tag = `<${model.name}${attributes.map((attribute, index) => before(index) + attribute).join('')}`;
  if (!children.length) return `${tag} />`;
  const inner = breakBefore(text, model.children[0]?.start ?? model.tagEnd);
  const closing = inner && breakBefore(text, model.start);
  return `${tag}>${children.map((child) => inner + child).join('')}${closing}</${model.name}>`;
}

/** Puts markup after an element, with a blank line between them where the file keeps one before it or after it. */
export function insertAfter({ file, document: { text } }: XmlFile, element: XmlElement, markup: string): Edit {
  const around = [text.slice(0, element.start).slice(-200), text.slice(element.end, element.end + 200)] as const;
  const isSpaced = /\n\s*\n\s*$/.test(around[0]) || /^\s*\n\s*\n/.test(around[1]);
  const separator = (isSpaced ? lineEnding(text) : '') + separatorBefore(text, element.start);
  return { file, start: element.end, end: element.end, text: separator + markup };
}
