import { BROWSABLE, DEFAULT, LAUNCHER, MAIN, VIEW } from '../../manifest/app';
import { readManifest, type DeclaredManifest } from '../../manifest/declared';
import type { Span } from '../../text/span';
import { composeDocument, composeElement, subtreeOf } from '../../xml/compose';
import type { XmlAttribute, XmlDocument, XmlElement } from '../../xml/tree';

// The manifest that Expo and Cordova both start from: one activity, with the icon.

export function named(tag: string, name: string, at: Span): XmlElement {
  return composeElement(tag, at, [['android:name', name]]);
}

export function linkFilter(at: Span, data: XmlElement[]): XmlElement {
  const parts = [named('action', VIEW, at), named('category', DEFAULT, at), named('category', BROWSABLE, at)];
  return composeElement('intent-filter', at, [], [...parts, ...data]);
}

export interface Template {
  /** Where all lies that the generator adds unasked. */
  anchor: Span;
  package: XmlAttribute[];
  levels: XmlAttribute[];
  /** Of the activity. */
  attributes: XmlAttribute[];
  filters: XmlElement[];
}

/** The `<manifest>` element. */
export function fillTemplate({ anchor, package: id, levels, attributes, filters }: Template): XmlElement {
  const icon = [named('action', MAIN, anchor), named('category', LAUNCHER, anchor)];
  const activity = composeElement(
    'activity',
    anchor,
    [...attributes, ['android:exported', 'true']],
    [composeElement('intent-filter', anchor, [], icon), ...filters],
  );
  const application = composeElement('application', anchor, [], [activity]);
  return composeElement('manifest', anchor, id, [composeElement('uses-sdk', anchor, levels), application]);
}

/** Its `elements` are those that the file really holds, so that a comment is written and read at a real tag. */
export function generatedManifest(
  file: string,
  real: Partial<XmlDocument> & { text: string },
  root: XmlElement,
): DeclaredManifest {
  const document = composeDocument(root, real.text);
  return { ...readManifest(file, document), document: { ...document, elements: [], ...real, root }, isGenerated: true };
}

/** Whether an edit of the kind that suits a manifest is also sound in this file: it replaces a value that is written out. */
export function takesEdit({ isGenerated, document: { root } }: DeclaredManifest, edit: Span): boolean {
  const isItsValue = ({ start, valueSpan }: XmlAttribute): boolean =>
    valueSpan.start > start && valueSpan.start === edit.start && valueSpan.end === edit.end;
  return !isGenerated || (!!root && subtreeOf(root).some(({ attributes }) => attributes.some(isItsValue)));
}
