import type { DeclaredManifest } from '../manifest/declared';
import { indentAt, lineEnding } from '../text/lines';
import type { Edit, Span } from '../text/span';
import { removeNode, separatorBefore, type XmlFile } from '../xml/edits';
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

/** An element with the comments on the lines just above it, unless those head its next sibling too. */
export function withComments({ document: { text, comments } }: DeclaredManifest, element: XmlElement): Span {
  const isNextLine = (from: number, to: number): boolean => /^[ \t]*\r?\n[ \t]*$/.test(text.slice(from, to));
  const siblings = element.parent?.children ?? [];
  const next = siblings[siblings.indexOf(element) + 1];
  if (next && isNextLine(element.end, next.start)) return element;
  let { start } = element;
  for (const comment of comments.filter(({ end }) => end <= element.start).reverse()) {
    if (!isNextLine(comment.end, start) || indentAt(text, comment.start) === null) break;
    start = comment.start;
  }
  return { start, end: element.end };
}

/** Takes nodes out of an element. What is left begins as its content did, and if nothing is left it closes itself. */
export function removeChildren(source: XmlFile, element: XmlElement, nodes: readonly Span[]): Edit[] {
  const { file, document } = source;
  const sorted = nodes.toSorted((a, b) => a.start - b.start);
  const skipSpace = (from: number): number => from + document.text.slice(from, element.end).search(/\S/);
  const start = skipSpace(element.tagEnd);
  let end = start;
  for (const node of sorted) if (node.start === end) end = skipSpace(node.end);
  if (end === start) return sorted.map((node) => removeNode(source, node));
  if (document.text.startsWith('</', end)) {
    return [{ file, start: element.attributes.at(-1)?.end ?? element.tagEnd - 1, end: element.end, text: ' />' }];
  }
  const later = sorted.filter((node) => node.start > end);
  return [{ file, start, end, text: '' }, ...later.map((node) => removeNode(source, node))];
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
