import type { DslObject, Scalar } from '../script/values';

/** Keyed as a script spells them: `versions.android.minSdk`, `plugins.android.application`. */
export type Catalog = Map<string, Scalar>;

const TABLE = /^\s*\[\s*([\w.-]+)\s*\]/;
const ENTRY = /^\s*["']?([\w.-]+)["']?\s*=\s*(?:\{[^}]*?\b(?:id|strictly|require)\s*=\s*)?["']([^"'\\]*)["']/d;

/** Reads the versions and plugin ids of a `libs.versions.toml`. */
export function parseCatalog(file: string, text: string): Catalog {
  const catalog: Catalog = new Map();
  let table = '';
  for (const { 0: line, index } of text.matchAll(/[^\r\n]+/g)) {
    table = TABLE.exec(line)?.[1] ?? table;
    const entry = table === 'versions' || table === 'plugins' ? ENTRY.exec(line) : null;
    if (!entry) continue;
    const [, alias = '', value = ''] = entry;
    const [start, end] = entry.indices?.[2] ?? [0, 0];
    catalog.set(`${table}.${alias.replace(/[-_]/g, '.')}`, {
      kind: 'scalar',
      value: table === 'plugins' ? value.replace(/:.*/, '') : value,
      place: { file, start: index + start, end: index + end },
    });
  }
  return catalog;
}

/** `libs`, or a path below it. The file is read only once a value is asked for. */
export function catalogAccessor(load: () => Catalog | null, path = ''): DslObject {
  const accessor: DslObject = {
    kind: 'object',
    get: (name) => catalogAccessor(load, path ? `${path}.${name}` : name),
    call: (name, _, site) => {
      if (name === 'asProvider') return accessor;
      return (/^get(?:OrNull|OrElse)?$/.test(name) ? load()?.get(path) : undefined) ?? site.unknown();
    },
  };
  return accessor;
}
