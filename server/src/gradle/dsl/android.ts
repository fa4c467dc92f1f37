import { afterWrite, type DslObject, itemsOf, type Site, textOf, type Value } from '../script/values';
import { Block, type Setting } from './block';
import { Container } from './container';
import { hasType, type Role } from './roles';
import { SourceSetLayout } from './source-set';

const BUILD_TYPE: Setting[] = ['applicationIdSuffix'];
const FLAVOR: Setting[] = ['applicationId', 'applicationIdSuffix', 'minSdk', 'targetSdk', 'dimension'];
const LISTS = new Map<string, 'dimensions' | 'dynamicFeatures'>([
  ['flavorDimensions', 'dimensions'],
  ['flavorDimensionList', 'dimensions'],
  ['dynamicFeatures', 'dynamicFeatures'],
]);

/** The `android { }` block. */
export class Android implements DslObject {
  readonly kind = 'object';
  readonly isA = this.typed('Extension');
  readonly own = new Block('android', ['namespace', 'compileSdk']);
  readonly defaultConfig = new Block('defaultConfig', FLAVOR, false, this.typed('DefaultConfig'));
  readonly flavors = blocks(FLAVOR, this.typed('ProductFlavor'));
  readonly buildTypes = blocks(BUILD_TYPE, this.typed('BuildType'));
  /** Settings written to objects that are not modelled, such as those of the variant API. */
  readonly stray = new Block('', ['namespace', ...FLAVOR], true);
  readonly sourceSets: Container<SourceSetLayout>;
  dimensions: Value = { kind: 'list', items: [] };
  dynamicFeatures: Value = { kind: 'list', items: [] };

  constructor(
    folder: string,
    private readonly role: () => Role | null,
  ) {
    this.buildTypes.element('debug');
    this.buildTypes.element('release');
    this.sourceSets = new Container(
      (name) => new SourceSetLayout(folder, name),
      new SourceSetLayout(folder, 'main'),
      (name) =>
        /^main$|.(?:Debug|Release)$/.test(name) ||
        this.flavors.elements.has(name) ||
        this.buildTypes.elements.has(name),
    );
  }

  get blocks(): Block[] {
    return [this.own, this.defaultConfig, ...this.flavors.elements.values(), ...this.buildTypes.elements.values()];
  }

  get(name: string, site: Site): Value | undefined {
    if (name === 'defaultConfig' || name === 'buildTypes' || name === 'sourceSets') return this[name];
    if (name === 'productFlavors') return this.flavors;
    const list = LISTS.get(name);
    if (list) return this[list];
    return name === 'name' || name === 'manifestPlaceholders' ? undefined : this.own.get(name, site);
  }

  set(name: string, value: Value, site: Site): boolean {
    const list = LISTS.get(name);
    if (!list) return this.own.set(name, value, site);
    this[list] = afterWrite(this[list], { kind: 'list', items: itemsOf([value]) }, site);
    return true;
  }

  call(name: string, args: Value[], site: Site): Value | undefined {
    // Libraries ask this to support Android plugins from before 2021.
    if (name === 'hasProperty' && textOf(args[0]) === 'namespace') return site.scalar(true);
    const list = LISTS.get(name);
    if (!list) return this.own.call(name, args, site);
    this.set(name, { kind: 'list', items: itemsOf([this[list], ...args]) }, site);
    return this;
  }

  private typed(noun: string): (type: string) => boolean | undefined {
    return (type) => hasType(this.role(), noun, type);
  }
}

function blocks(settings: Setting[], isA: Block['isA']): Container<Block> {
  return new Container((name) => new Block(name, settings, false, isA), new Block('', settings, true));
}
