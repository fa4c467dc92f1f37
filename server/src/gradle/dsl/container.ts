import { cached } from '../../text/collections';
import { closureIn, type DslObject, type Site, textOf, type Value } from '../script/values';

const BY_NAME = new Set(['create', 'register', 'maybeCreate', 'getByName', 'findByName', 'named', 'getAt', 'get']);
const FOR_ALL = new Set(['all', 'configureEach', 'each', 'forEach', 'whenObjectAdded', 'matching', 'findAll']);

/** Gradle's NamedDomainObjectContainer: `productFlavors`, `buildTypes`, `sourceSets`. */
export class Container<T extends DslObject> implements DslObject {
  readonly kind = 'object';
  readonly takesAnyName = true;
  readonly elements = new Map<string, T>();

  constructor(
    private readonly create: (name: string) => T,
    /** Receives what is done to all elements, or to one whose name is unknown. */
    readonly any: T,
    private readonly isImplied: (name: string) => boolean = () => false,
  ) {}

  element(name: string): T {
    return cached(this.elements, name, () => this.create(name));
  }

  get(name: string): Value | undefined {
    return this.isImplied(name) ? this.element(name) : this.elements.get(name);
  }

  call(name: string, args: Value[], site: Site): Value | undefined {
    const closure = closureIn(args);
    if (FOR_ALL.has(name)) {
      if (closure) site.uncertainly(() => site.run(closure, this.any, [this.any]));
      return this;
    }
    if (!BY_NAME.has(name) && (!closure || args.length > 1 || /^(?:apply|with|run)$/.test(name))) return undefined;
    const elementName = BY_NAME.has(name) ? textOf(args[0]) : name;
    const element = elementName === null ? this.any : this.element(elementName);
    if (closure) site.run(closure, element, [element]);
    return element;
  }
}
