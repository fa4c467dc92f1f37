import { ANDROID, attributeOf, childrenNamed, TOOLS, type XmlElement } from '../xml/tree';
import type { Part, Site } from './parts';

// The `tools:` attributes by which a manifest tells the merger what to do with those of lower priority.

export type NodeMarker = 'merge' | 'mergeOnlyAttributes' | 'remove' | 'removeAll' | 'replace' | 'strict';

const NODE_MARKERS: Partial<Record<string, NodeMarker>> = {
  mergeonlyattributes: 'mergeOnlyAttributes',
  remove: 'remove',
  removeall: 'removeAll',
  replace: 'replace',
  strict: 'strict',
};

export function toolsValue(element: XmlElement, name: string): string | undefined {
  return attributeOf(element, TOOLS, name)?.value?.trim();
}

function selects(element: XmlElement, lower: Part | undefined): boolean {
  const selector = toolsValue(element, 'selector');
  return !selector || !lower || selector === lower.namespace;
}

/** What `element` asks for its twin in `lower`. */
export function nodeMarker(element: XmlElement, lower?: Part): NodeMarker {
  const marker = NODE_MARKERS[toolsValue(element, 'node')?.replaceAll('-', '').toLowerCase() ?? ''];
  return marker && selects(element, lower) ? marker : 'merge';
}

/** Android's merger looks for `removeAll` only on the first element of its kind. */
export function removesAll(element: XmlElement, lower: Part): boolean {
  return nodeMarker(element, lower) === 'removeAll' && childrenNamed(element.parent, element.name)[0] === element;
}

/** Whether the element is only an order to remove others, and declares nothing itself. */
export function isRemoval({ element }: Site): boolean {
  return nodeMarker(element).startsWith('remove');
}

/** Whether `tools:replace` or `tools:remove` names an Android attribute. A name without a prefix is Android's. */
export function marksAttribute(element: XmlElement, marker: 'replace' | 'remove', local: string, lower: Part): boolean {
  const names = toolsValue(element, marker)?.split(/\s*,\s*/) ?? [];
  const isIt = (name: string): boolean => {
    const [prefix = '', rest] = name.split(':');
    return rest === undefined ? name === local : rest === local && element.prefixes.get(prefix) === ANDROID;
  };
  return names.some(isIt) && selects(element, lower);
}
