import { child, resolve } from '../../text/paths';
import { type DslObject, itemsOf, type Site, textOf, type Value } from '../script/values';

/** `res`, `java` or `kotlin`. A folder that cannot be worked out is left out. */
class Folders implements DslObject {
  readonly kind = 'object';

  constructor(
    private readonly base: string,
    public paths: string[],
  ) {}

  get(name: string): Value | undefined {
    return name === 'srcDirs' || name === 'directories'
      ? { kind: 'list', items: this.paths.map((path) => ({ kind: 'file', path })) }
      : undefined;
  }

  set(name: string, value: Value, site: Site): boolean {
    if (name !== 'srcDirs' && name !== 'directories') return false;
    if (site.certain && value.kind !== 'unknown') this.paths = this.resolved([value]);
    return true;
  }

  call(name: string, args: Value[], site: Site): Value | undefined {
    if (name !== 'srcDir' && name !== 'srcDirs') return undefined;
    if (site.certain) this.paths = [...new Set([...this.paths, ...this.resolved(args)])];
    return this;
  }

  private resolved(values: Value[]): string[] {
    const paths = itemsOf(itemsOf(values)).flatMap((value) => textOf(value) ?? []);
    return [...new Set(paths.map((path) => resolve(this.base, path)))];
  }
}

export class SourceSetLayout implements DslObject {
  readonly kind = 'object';
  manifest = '';
  /** False if the manifest may have been moved to somewhere unknown. */
  isManifestKnown = true;
  readonly folders: Record<'res' | 'java' | 'kotlin', Folders>;

  constructor(
    private readonly base: string,
    name: string,
  ) {
    this.folders = { res: new Folders(base, []), java: new Folders(base, []), kotlin: new Folders(base, []) };
    this.setRoot(child(base, `src/${name}`));
  }

  get(name: string): Value | undefined {
    if (name === 'res' || name === 'java' || name === 'kotlin') return this.folders[name];
    // Other folders answer too, or their `srcDirs` would be taken for those of an enclosing block.
    if (/^(?:resources|assets|aidl|jni|jniLibs|renderscript)$/.test(name)) return new Folders(this.base, []);
    if (name !== 'manifest') return undefined;
    const move = (method: string, value: Value | undefined, site: Site): boolean =>
      method === 'srcFile' && this.withPath(value, site, (path) => (this.manifest = path));
    return {
      kind: 'object',
      set: move,
      call: (method, [value], site) => (move(method, value, site) ? this : undefined),
    };
  }

  set(name: string, value: Value, site: Site): boolean {
    return name === 'root' && this.withPath(value, site, (path) => this.setRoot(path));
  }

  call(name: string, [value]: Value[], site: Site): Value | undefined {
    return value && this.set(name, value, site) ? this : undefined;
  }

  private withPath(value: Value | undefined, site: Site, use: (path: string) => void): true {
    const path = site.certain ? textOf(value) : null;
    this.isManifestKnown = path !== null;
    if (path !== null) use(resolve(this.base, path));
    return true;
  }

  private setRoot(root: string): void {
    this.manifest = child(root, 'AndroidManifest.xml');
    for (const [name, folders] of Object.entries(this.folders)) folders.paths = [child(root, name)];
  }
}
