import { accessedProperty } from '../script/methods';
import { afterWrite, closureIn, copyOf, type DslObject, emptyMap, itemsOf, putAll, spoil } from '../script/values';
import type { MapValue, Site, Value } from '../script/values';

const SETTINGS = ['namespace', 'applicationId', 'applicationIdSuffix', 'minSdk', 'targetSdk', 'compileSdk'] as const;
export type Setting = (typeof SETTINGS)[number] | 'dimension';

const SPELLINGS = new Map<string, Setting>([
  ...SETTINGS.map((name): [string, Setting] => [name, name]),
  ['minSdkVersion', 'minSdk'],
  ['minSdkPreview', 'minSdk'],
  ['targetSdkVersion', 'targetSdk'],
  ['targetSdkPreview', 'targetSdk'],
  ['compileSdkVersion', 'compileSdk'],
  ['dimension', 'dimension'],
  ['flavorDimension', 'dimension'],
]);

/** The settings of `defaultConfig`, a flavor or a build type. */
export class Block implements DslObject {
  readonly kind = 'object';
  readonly values = new Map<Setting, Value>();
  placeholders: MapValue = emptyMap();

  constructor(
    readonly name: string,
    private readonly settings: readonly Setting[],
    /** True if it gathers writes whose real target is unknown. Its values then only cast doubt. */
    readonly isVague = false,
    /** Given for `defaultConfig`, a flavor and a build type. */
    readonly isA?: (type: string) => boolean | undefined,
  ) {}

  get isInnermost(): boolean {
    return this.isA !== undefined;
  }

  get(name: string, site: Site): Value | undefined {
    if (name === 'manifestPlaceholders') return this.placeholders;
    if (this.isVague) return undefined;
    if (name === 'name') return site.scalar(this.name);
    const setting = this.settingFor(name);
    return setting && (this.values.get(setting) ?? site.unknown());
  }

  set(name: string, value: Value, site: Site): boolean {
    if (name === 'manifestPlaceholders') {
      this.replacePlaceholders(value, site);
      return true;
    }
    const setting = this.settingFor(name);
    if (setting) this.values.set(setting, afterWrite(this.values.get(setting), value, site));
    return setting !== undefined;
  }

  call(name: string, args: Value[], site: Site): Value | undefined {
    const [value] = args;
    if (!value) return undefined;
    if (name === 'addManifestPlaceholders') putAll(this.placeholders, value, site);
    else if (name === 'initWith') this.initWith(value, site);
    else if (closureIn(args) && this.settingFor(name)) this.setSdkSpec(name, args, site);
    else if (!this.set(accessedProperty('set', name) ?? name, value, site)) return undefined;
    return this;
  }

  private settingFor(name: string): Setting | undefined {
    const setting = SPELLINGS.get(name);
    return setting && this.settings.includes(setting) ? setting : undefined;
  }

  /** `minSdk { version = release(24) }` */
  private setSdkSpec(name: string, args: Value[], site: Site): void {
    let level: Value = site.unknown();
    const spec: DslObject = {
      kind: 'object',
      call: (method, levels) => (method === 'release' ? itemsOf(levels)[0] : undefined),
      set: (property, value, inner) => {
        if (property === 'version') level = afterWrite(level, value, inner);
        return true;
      },
    };
    const closure = closureIn(args);
    if (closure) site.run(closure, spec, []);
    this.set(name, level, site);
  }

  private replacePlaceholders(value: Value, site: Site): void {
    const source = value.kind === 'map' ? copyOf(value) : value;
    if (site.certain && !this.isVague) this.placeholders = emptyMap();
    for (const [key, old] of this.placeholders.entries)
      if (source.kind !== 'map' || !source.entries.has(key))
        this.placeholders.entries.set(key, afterWrite(old, site.unknown(), site, false));
    putAll(this.placeholders, source, site);
  }

  private initWith(other: Value, site: Site): void {
    if (other instanceof Block) {
      for (const setting of this.settings) {
        const value = other.values.get(setting);
        if (value ?? this.values.has(setting)) this.set(setting, value ?? site.scalar(null), site);
      }
      this.replacePlaceholders(other.placeholders, site);
    } else if (!this.isVague) {
      for (const setting of this.settings) this.values.set(setting, site.unknown());
      spoil(this.placeholders, site.unknown());
    }
  }
}
