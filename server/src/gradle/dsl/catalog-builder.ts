import { resolve } from '../../text/paths';
import { afterWrite, type DslObject, itemsOf, type Site, textOf, type Value } from '../script/values';
import { addBundle, aliasPath, type Catalog } from './catalog';

/** A version catalog as the settings script declares it: a file, and entries in code that override the file's. */
export class CatalogBuilder implements DslObject {
  readonly kind = 'object';
  readonly entries: Catalog = new Map();

  constructor(
    private readonly folder: string,
    /** Null if it has none, or if that is unknown. */
    public file: string | null,
  ) {}

  call(method: string, args: Value[], site: Site): Value | undefined {
    const [first = null, second = null, third = null] = args.map(textOf);
    const alias = aliasPath(first ?? '');
    const put = (key: string, value: Value | undefined): void =>
      void this.entries.set(key, afterWrite(undefined, value ?? site.unknown(), site));
    switch (method) {
      case 'from': {
        const path = site.certain ? textOf(itemsOf(args)[0]) : null;
        this.file = path?.endsWith('.toml') ? resolve(this.folder, path) : null;
        return this;
      }
      case 'version':
        if (first === null) this.file = null;
        put(`versions.${alias}`, args[1]);
        return this;
      case 'plugin':
        put(`plugins.${alias}`, args[1]);
        return { kind: 'object', call: () => this };
      case 'bundle':
        if (site.certain)
          addBundle(
            this.entries,
            alias,
            itemsOf(args.slice(1)).map((each) => aliasPath(textOf(each) ?? '')),
          );
        return this;
      case 'library':
        put(alias, third === null ? args[1] : site.scalar(`${second ?? ''}:${third}`));
        return { kind: 'object', call: (name, [version]) => this.addVersion(alias, name, textOf(version), site) };
      default:
        return undefined;
    }
  }

  private addVersion(alias: string, method: string, given: string | null, site: Site): Value {
    const version = method === 'versionRef' ? textOf(this.entries.get(`versions.${aliasPath(given ?? '')}`)) : given;
    const name = textOf(this.entries.get(alias));
    if (name !== null && version !== null) this.entries.set(alias, site.scalar(`${name}:${version}`));
    return this;
  }
}
