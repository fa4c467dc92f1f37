import { LAUNCHER, LEANBACK_LAUNCHER, MAIN } from '../manifest/app';
import { androidAttribute } from '../manifest/declared';
import { childrenNamed, type XmlElement } from '../xml/tree';

export function named(parent: XmlElement, tag: string, ...names: string[]): XmlElement[] {
  return childrenNamed(parent, tag).filter((one) => names.includes(androidAttribute(one, 'name')?.value ?? ''));
}

export function iconCategories(filter: XmlElement): XmlElement[] {
  return named(filter, 'action', MAIN).length ? named(filter, 'category', LAUNCHER, LEANBACK_LAUNCHER) : [];
}

export function iconFilters(activity: XmlElement): XmlElement[] {
  return childrenNamed(activity, 'intent-filter').filter((filter) => iconCategories(filter).length);
}
