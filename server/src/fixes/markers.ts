import type { DeclaredManifest } from '../manifest/declared';
import { applyEdits, type Edit } from '../text/span';
import { removeNode } from '../xml/edits';
import { parseXml } from '../xml/parse';
import { ANDROID, attributeOf, TOOLS, type XmlAttribute, type XmlElement } from '../xml/tree';

// Android's merger rejects a name in tools:replace that has no value, and a name in tools:remove that has one.

/** A name without a prefix is Android's. */
function attributeNamed(element: XmlElement, name: string): XmlAttribute | undefined {
  const [prefix = '', local] = name.split(':');
  if (local === undefined) return attributeOf(element, ANDROID, name);
  return attributeOf(element, element.prefixes.get(prefix) ?? null, local);
}

function shifted(offset: number, edits: readonly Edit[]): number {
  const earlier = edits.filter(({ end }) => end <= offset);
  return earlier.reduce((sum, { start, end, text }) => sum + text.length - (end - start), offset);
}

/** Rewrites a list of names and keeps its separators. `mend` gives null for a name that must go. */
function mendList(manifest: DeclaredManifest, marker: XmlAttribute, mend: (name: string) => string | null): Edit[] {
  const written = manifest.document.text.slice(marker.valueSpan.start, marker.valueSpan.end);
  const items = written.split(',').flatMap((item) => {
    const name = item.trim() && mend(item.trim());
    return name === null ? [] : [item.replace(item.trim(), () => name)];
  });
  const list = items.join(',');
  if (list === written) return [];
  if (!/[^\s,]/.test(list)) return [removeNode(manifest, marker)];
  return [{ file: manifest.file, ...marker.valueSpan, text: list.trim() }];
}

function mendElement(manifest: DeclaredManifest, before: XmlElement, after: XmlElement, edits: Edit[]): Edit[] {
  const replaced = (name: string): string | null => {
    const old = attributeNamed(before, name);
    if (!old || attributeNamed(after, name)) return name;
    const isRenamed = edits.some(({ start, text }) => text && start >= old.start && start < old.nameSpan.end);
    const renamed = after.attributes.find(({ start }) => start === shifted(old.start, edits));
    return isRenamed && renamed ? renamed.name : null;
  };
  const removed = (name: string): string | null =>
    attributeNamed(after, name) && !attributeNamed(before, name) ? null : name;

  return Object.entries({ replace: replaced, remove: removed }).flatMap(([local, mend]) => {
    const marker = attributeOf(before, TOOLS, local);
    const isEdited = !!marker && edits.some(({ start, end }) => start < marker.end && end > marker.start);
    return marker && !isEdited ? mendList(manifest, marker, mend) : [];
  });
}

/** The further edits that keep a manifest's `tools:replace` and `tools:remove` true to its attributes. */
export function markerEdits(manifest: DeclaredManifest, edits: Edit[]): Edit[] {
  const { elements, text } = manifest.document;
  const affected = elements.filter(
    (element) =>
      element.attributes.some(({ namespace }) => namespace === TOOLS) &&
      edits.some(({ start }) => start > element.start && start < element.tagEnd),
  );
  const changed = affected.length ? parseXml(applyEdits(text, edits)).elements : [];
  return affected.flatMap((before) => {
    const after = changed.find(({ start }) => start === shifted(before.start, edits));
    return after ? mendElement(manifest, before, after, edits) : [];
  });
}
