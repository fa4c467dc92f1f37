import { resolve } from '../../text/paths';
import { closureIn, type DslObject, itemsOf, type Site, textOf, type Value } from '../script/values';
import { Container } from './container';
import { dependencyHandler, type Request } from './dependencies';

/** A source set of Kotlin Multiplatform: `commonMain`, `androidDebug`. */
class KotlinSourceSet implements DslObject {
  readonly kind = 'object';
  readonly parents = new Set<string>();
  /** Beside its own `kotlin` folder. */
  readonly addedFolders: string[] = [];

  constructor(
    readonly name: string,
    private readonly base: string,
    private readonly requests: Request[],
  ) {}

  get(name: string): Value | undefined {
    if (name === 'dependencies') return dependencyHandler(this.requests, this.name);
    if (name !== 'kotlin') return undefined;
    return {
      kind: 'object',
      call: (method, args, site) => {
        if (!/^srcDirs?$/.test(method)) return undefined;
        const paths = site.certain ? itemsOf(args).flatMap((each) => textOf(each) ?? []) : [];
        this.addedFolders.push(...paths.map((path) => resolve(this.base, path)));
        return this;
      },
    };
  }

  call(name: string, [parent]: Value[], site: Site): Value | undefined {
    if (name === 'dependsOn' && parent instanceof KotlinSourceSet && site.certain) this.parents.add(parent.name);
    return name === 'dependsOn' || name === 'get' ? this : undefined;
  }
}

/** The `kotlin { }` block. */
export class KotlinExtension implements DslObject {
  readonly kind = 'object';
  readonly sourceSets: Container<KotlinSourceSet>;

  constructor(
    folder: string,
    requests: Request[],
    private readonly android: DslObject,
  ) {
    const create = (name: string): KotlinSourceSet => new KotlinSourceSet(name, folder, requests);
    this.sourceSets = new Container(create, create(''), (name) => /.(?:Main|Test)$|^android[A-Z]/.test(name));
  }

  get(name: string): Value | undefined {
    return name === 'sourceSets' ? this.sourceSets : name === 'androidLibrary' ? this.android : undefined;
  }

  call(name: string, args: Value[]): Value | undefined {
    return closureIn(args) && /^(?:jvm|ios|js|wasm)/.test(name) ? this.sourceSets.any : undefined;
  }

  /** Those that make up one of Android's source sets, its own first: `androidMain` and `commonMain` for `main`. */
  behind(androidSet: string): string[] {
    const names = new Set([`android${androidSet.charAt(0).toUpperCase()}${androidSet.slice(1)}`]);
    for (const name of names) for (const parent of this.sourceSets.elements.get(name)?.parents ?? []) names.add(parent);
    return [...(androidSet === 'main' ? names.add('commonMain') : names)];
  }
}
