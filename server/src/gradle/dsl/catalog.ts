import { cached } from '../../text/collections';
import { type DslObject, type Scalar, textOf, type Value } from '../script/values';
import { tomlStrings } from './toml';

/** Keyed as a script spells them: `versions.android.minSdk`, `plugins.android.application`, `bundles.ui`, `stripe`. */
export type Catalog = Map<string, Value>;

const FINDERS = new Map(
  Object.entries({ findVersion: 'versions.', findPlugin: 'plugins.', findBundle: 'bundles.', findLibrary: '' }),
);

export function aliasPath(alias: string): string {
  return alias.replace(/[-_]/g, '.');
}

/** Reads a `libs.versions.toml`. A library is its `group:artifact:version`, and a plugin its id. */
export function parseCatalog(file: string, text: string): Catalog {
  const catalog: Catalog = new Map();
  const libraries = new Map<string, Map<string, Scalar>>();
  const bundles = new Map<string, string[]>();
  for (const { keys, value } of tomlStrings(file, text)) {
    const [table, name = '', ...fields] = keys;
    const alias = aliasPath(name);
    const field = fields.join('.');
    const written = String(value.value);
    if (table === 'versions' && /^(?:strictly|require|)$/.test(field)) catalog.set(`versions.${alias}`, value);
    else if (table === 'plugins' && (field === '' || field === 'id'))
      catalog.set(`plugins.${alias}`, { ...value, value: written.replace(/:.*/, '') });
    else if (table === 'bundles') cached(bundles, alias, (): string[] => []).push(aliasPath(written));
    else if (table === 'libraries') cached(libraries, alias, () => new Map<string, Scalar>()).set(field, value);
  }
  for (const [alias, fields] of libraries) {
    const read = (field: string): string | null => textOf(fields.get(field));
    const named = fields.get('') ?? fields.get('module') ?? fields.get('name');
    const referred = textOf(catalog.get(`versions.${aliasPath(read('version.ref') ?? '')}`));
    const version = referred ?? read('version') ?? read('version.strictly') ?? read('version.require');
    const parts = [read('group'), textOf(named), version];
    if (named) catalog.set(alias, { ...named, value: parts.filter((part) => part !== null).join(':') });
  }
  for (const [alias, members] of bundles) addBundle(catalog, alias, members);
  return catalog;
}

export function addBundle(catalog: Catalog, alias: string, members: string[]): void {
  catalog.set(`bundles.${alias}`, { kind: 'list', items: members.flatMap((each) => catalog.get(each) ?? []) });
}

/** `libs`, or a path below it. The file is read only once a value is asked for. */
export function catalogAccessor(find: (key: string) => Value | undefined, path = ''): DslObject {
  const provided = (): Value | undefined => find(path);
  const accessor: DslObject = {
    kind: 'object',
    provided,
    get: (name) => catalogAccessor(find, path ? `${path}.${name}` : name),
    call: (name, [alias], site) => {
      if (name === 'asProvider') return accessor;
      const table = FINDERS.get(name);
      if (table !== undefined) return find(table + aliasPath(textOf(alias) ?? '')) ?? site.unknown();
      return /^get(?:OrNull|OrElse)?$/.test(name) ? (path ? (provided() ?? site.unknown()) : accessor) : undefined;
    },
  };
  return accessor;
}
