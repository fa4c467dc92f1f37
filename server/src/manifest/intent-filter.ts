import { ANDROID, attributeOf, childrenNamed, type XmlElement } from '../xml/tree';

export interface Pattern {
  kind: 'literal' | 'prefix' | 'suffix' | 'glob' | 'advanced';
  text: string;
}

/** The `<data>` elements of a filter pool their parts: any scheme goes with any host and any path. */
export interface IntentFilter {
  actions: string[];
  categories: string[];
  schemes: string[];
  authorities: { host: string; port: string | null }[];
  paths: Pattern[];
  schemeSpecificParts: Pattern[];
  types: string[];
  /** Whether some part could not be read, and was left out. */
  incomplete: boolean;
}

const PATTERN_KINDS = [
  ['', 'literal'],
  ['Prefix', 'prefix'],
  ['Suffix', 'suffix'],
  ['Pattern', 'glob'],
  ['AdvancedPattern', 'advanced'],
] as const;

export function emptyFilter(): IntentFilter {
  return {
    actions: [],
    categories: [],
    schemes: [],
    authorities: [],
    paths: [],
    schemeSpecificParts: [],
    types: [],
    incomplete: false,
  };
}

/** `resolve` fills in placeholders and resources, and gives null for what it cannot. */
export function readFilter(element: XmlElement, resolve: (raw: string) => string | null): IntentFilter {
  const filter = emptyFilter();
  const read = (part: XmlElement, name: string): string[] => {
    const attribute = attributeOf(part, ANDROID, name);
    const value = attribute && attribute.value !== null ? resolve(attribute.value) : null;
    if ((attribute && value === null) || !part.intact) filter.incomplete = true;
    // The build takes one level of backslashes off every string.
    return value === null ? [] : [value.trim().replace(/\\(.)/g, '$1')];
  };
  const patterns = (data: XmlElement, stem: string): Pattern[] =>
    PATTERN_KINDS.flatMap(([suffix, kind]) => read(data, stem + suffix).map((text) => ({ kind, text })));

  filter.actions = childrenNamed(element, 'action').flatMap((action) => read(action, 'name'));
  filter.categories = childrenNamed(element, 'category').flatMap((category) => read(category, 'name'));
  for (const data of childrenNamed(element, 'data')) {
    filter.schemes.push(...read(data, 'scheme'));
    filter.authorities.push(...read(data, 'host').map((host) => ({ host, port: read(data, 'port')[0] ?? null })));
    filter.paths.push(...patterns(data, 'path'));
    filter.schemeSpecificParts.push(...patterns(data, 'ssp'));
    filter.types.push(...read(data, 'mimeType'));
  }
  return filter;
}
