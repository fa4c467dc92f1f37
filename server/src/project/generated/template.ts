import { BROWSABLE, DEFAULT, LAUNCHER, MAIN, VIEW } from '../../manifest/app';
import { readManifest, type DeclaredManifest } from '../../manifest/declared';
import type { Span } from '../../text/span';
import { composeDocument, composeElement } from '../../xml/compose';
import type { XmlAttribute, XmlElement } from '../../xml/tree';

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

export function generatedManifest(file: string, text: string, root: XmlElement): DeclaredManifest {
  return { ...readManifest(file, composeDocument(root, text)), isGenerated: true };
}
