import { attempt, InputError } from '../text/input-error';
import { child, resolve } from '../text/paths';
import { Container } from './dsl/container';
import { firstFile, type Inputs, SETTINGS_FILES } from './inputs';
import { Interpreter } from './script/interpreter';
import { parseScript } from './script/parse-statement';
import { type DslObject, itemsOf, type Site, textOf, type Value } from './script/values';

/** What `settings.gradle` says. */
export class Settings implements DslObject {
  readonly kind = 'object';
  /** Each included project's folder by its path; null if it is moved to somewhere unknown. */
  readonly folders = new Map<string, string | null>();
  /** Each version catalog's file by its name; null if it is unknown. */
  readonly catalogs: Map<string, string | null>;
  readonly problems: InputError[] = [];
  /** False if some projects are included by code that could not be followed. */
  isComplete = true;
  /** True if the project has Gradle plugins of its own. */
  hasBuildLogic: boolean;
  private readonly interpreter = new Interpreter({ kind: 'object' });
  private readonly scripts = new Set<string>();

  constructor(
    private readonly inputs: Inputs,
    private readonly folder: string,
  ) {
    this.catalogs = new Map([['libs', child(folder, 'gradle/libs.versions.toml')]]);
    this.hasBuildLogic = inputs.kind(child(folder, 'buildSrc')) === 'folder';
    const failure = attempt(() => this.run(firstFile(inputs, folder, SETTINGS_FILES) ?? null));
    if (failure instanceof InputError) this.problems.push(failure);
  }

  get(name: string): Value | undefined {
    if (/^(?:rootDir|settingsDir|projectDir)$/.test(name)) return { kind: 'file', path: this.folder };
    if (/^(?:settings|rootProject|pluginManagement|dependencyResolutionManagement)$/.test(name)) return this;
    return name === 'versionCatalogs' ? new Container((each) => this.catalog(each), this.catalog('')) : undefined;
  }

  call(name: string, args: Value[], site: Site): Value | undefined {
    const [first] = args;
    const text = textOf(first);
    switch (name) {
      case 'include':
        for (const path of itemsOf(args).map(textOf)) {
          if (path === null) this.isComplete = false;
          else if (!this.folders.has(absolute(path))) this.folders.set(absolute(path), this.defaultFolder(path));
        }
        return this;
      case 'includeBuild':
        this.hasBuildLogic ||= !/node_modules|flutter|react|expo/i.test(site.source);
        return this;
      case 'project':
        return text === null ? site.unknown() : this.descriptor(absolute(text));
      case 'file':
        return text === null ? site.unknown() : { kind: 'file', path: resolve(this.folder, text) };
      case 'apply':
        if (first?.kind === 'map' && first.entries.has('from')) this.run(textOf(first.entries.get('from')));
        return this;
      default:
        return undefined;
    }
  }

  defaultFolder(path: string): string {
    return resolve(this.folder, `./${path.replaceAll(':', '/')}`);
  }

  private run(path: string | null): void {
    const file = path === null ? null : resolve(this.folder, path);
    if (file !== null && (this.scripts.has(file) || file.includes('/node_modules/'))) return;
    const script = file === null ? null : this.inputs.read(file, parseScript, this.problems);
    if (script) {
      this.scripts.add(script.file);
      this.interpreter.runScript(script, this);
    } else this.isComplete = false;
  }

  private descriptor(path: string): DslObject {
    return {
      kind: 'object',
      set: (name, value) => {
        const text = textOf(value);
        if (name === 'projectDir') this.folders.set(path, text === null ? null : resolve(this.folder, text));
        if (name === 'name' && text !== null) {
          this.folders.set(path.replace(/[^:]*$/, '') + text, this.folders.get(path) ?? null);
          this.folders.delete(path);
        }
        return true;
      },
    };
  }

  private catalog(name: string): DslObject {
    return {
      kind: 'object',
      call: (method, args, site) => {
        if (method !== 'from' && method !== 'version') return undefined;
        // A version set in code overrides the file's.
        const path = method === 'from' && site.certain ? textOf(itemsOf(args)[0]) : null;
        this.catalogs.set(name, path?.endsWith('.toml') ? resolve(this.folder, path) : null);
        return this;
      },
    };
  }
}

function absolute(path: string): string {
  return path.startsWith(':') ? path : `:${path}`;
}
