import { touches, type Span } from '../text/span';

export const ANDROID = 'http://schemas.android.com/apk/res/android';
export const TOOLS = 'http://schemas.android.com/tools';

export interface XmlAttribute extends Span {
  /** As written, with its prefix. */
  name: string;
  local: string;
  namespace: string | null;
  /** Null while it is half typed. */
  value: string | null;
  nameSpan: Span;
  /** Between the quotes. */
  valueSpan: Span;
}

export interface XmlElement extends Span {
  name: string;
  nameSpan: Span;
  /** The offset after the start tag. */
  tagEnd: number;
  /** False if the start tag has a syntax error, and so may be missing attributes. */
  intact: boolean;
  attributes: XmlAttribute[];
  /** The namespace of each prefix in scope. */
  prefixes: ReadonlyMap<string, string>;
  parent: XmlElement | null;
  children: XmlElement[];
  text: string;
}

export interface XmlComment extends Span {
  text: string;
}

export interface XmlError extends Span {
  message: string;
}

export interface XmlDocument {
  text: string;
  root: XmlElement | null;
  /** In document order. */
  elements: XmlElement[];
  comments: XmlComment[];
  errors: XmlError[];
  /** Names the limit that stopped the reading, if one did. */
  limit: string | null;
}

export function attributeOf(element: XmlElement, namespace: string | null, local: string): XmlAttribute | undefined {
  return element.attributes.find((attribute) => attribute.local === local && attribute.namespace === namespace);
}

export function childrenNamed(element: XmlElement | null | undefined, name: string): XmlElement[] {
  return element?.children.filter((child) => child.name === name) ?? [];
}

/** The element whose start tag holds `offset`, and the attribute there. */
export function tagAt(
  document: XmlDocument,
  offset: number,
): { element: XmlElement; attribute: XmlAttribute | undefined } | undefined {
  const element = document.elements.findLast((candidate) => candidate.start < offset);
  if (!element || offset > element.tagEnd || (offset === element.tagEnd && element.intact)) return undefined;
  return { element, attribute: element.attributes.find((attribute) => touches(attribute, offset)) };
}
