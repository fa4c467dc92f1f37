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

/** Reads a `libs.versions.toml`. A library is its `group:artifact`, and a plugin its id. */
export function parseCatalog(file: string, text: string): Catalog {
  const catalog: Catalog = new Map();
  const groups = new Map<string, Scalar>();
  const artifacts = new Map<string, Scalar>();
  const bundles = new Map<string, string[]>();
  for (const { keys, value } of tomlStrings(file, text)) {
    const [table, name = '', field = ''] = keys;
    const alias = aliasPath(name);
    const written = String(value.value);
    if (table === 'versions' && /^(?:strictly|require|)$/.test(field)) catalog.set(`versions.${alias}`, value);
    else if (table === 'plugins' && (field === '' || field === 'id'))
      catalog.set(`plugins.${alias}`, { ...value, value: written.replace(/:.*/, '') });
    else if (table === 'bundles') cached(bundles, alias, (): string[] => []).push(aliasPath(written));
    else if (table !== 'libraries') continue;
    else if (field === '' || field === 'module') catalog.set(alias, value);
    else if (field === 'group' || field === 'name') (field === 'group' ? groups : artifacts).set(alias, value);
  }
  for (const [alias, artifact] of artifacts)
    catalog.set(alias, { ...artifact, value: `${textOf(groups.get(alias)) ?? ''}:${String(artifact.value)}` });
  for (const [alias, members] of bundles)
    catalog.set(`bundles.${alias}`, { kind: 'list', items: members.flatMap((each) => catalog.get(each) ?? []) });
  return catalog;
}

/** `libs`, or a path below it. The file is read only once a value is asked for. */
export function catalogAccessor(load: () => Catalog | null, path = ''): DslObject {
  const provided = (): Value | undefined => load()?.get(path);
  const accessor: DslObject = {
    kind: 'object',
    provided,
    get: (name) => catalogAccessor(load, path ? `${path}.${name}` : name),
    call: (name, [alias], site) => {
      if (name === 'asProvider') return accessor;
      const table = FINDERS.get(name);
      if (table !== undefined) return load()?.get(table + aliasPath(textOf(alias) ?? '')) ?? site.unknown();
      return /^get(?:OrNull|OrElse)?$/.test(name) ? (provided() ?? site.unknown()) : undefined;
    },
  };
  return accessor;
}
