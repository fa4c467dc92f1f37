import type { Span } from '../text/span';
import { ANDROID, type XmlAttribute, type XmlDocument, type XmlElement } from './tree';

// Trees that were never text. Each node carries the span of whatever it was made from.

const PREFIXES: ReadonlyMap<string, string> = new Map([['android', ANDROID]]);

/** `name` is as it would be written. A null value is unknown. */
export function composeAttribute(name: string, value: string | null, { start, end }: Span): XmlAttribute {
  const local = name.replace(/^android:/, '');
  const span = { start, end };
  return { ...span, name, local, namespace: local === name ? null : ANDROID, value, nameSpan: span, valueSpan: span };
}

/** Takes `children` over. An attribute given as a pair lies where the element does. */
export function composeElement(
  name: string,
  { start, end }: Span,
  attributes: readonly (XmlAttribute | [name: string, value: string | null])[] = [],
  children: XmlElement[] = [],
): XmlElement {
  const span = { start, end };
  const element: XmlElement = {
    ...span,
    name,
    nameSpan: span,
    tagEnd: end,
    intact: true,
    attributes: attributes.map((one) => (Array.isArray(one) ? composeAttribute(...one, span) : one)),
    prefixes: PREFIXES,
    parent: null,
    children,
    text: '',
  };
  for (const child of children) child.parent = element;
  return element;
}

/** A copy in which every node lies at `span`. */
export function movedTo(element: XmlElement, span: Span): XmlElement {
  return composeElement(
    element.name,
    span,
    element.attributes.map(({ name, value }) => composeAttribute(name, value, span)),
    element.children.map((child) => movedTo(child, span)),
  );
}

/** An element and all within it, in document order. */
export function subtreeOf(element: XmlElement): XmlElement[] {
  return [element, ...element.children.flatMap(subtreeOf)];
}

/** `text` is that of the file which the spans point into. */
export function composeDocument(root: XmlElement, text: string): XmlDocument {
  return { text, root, elements: subtreeOf(root), comments: [], errors: [], limit: null };
}
