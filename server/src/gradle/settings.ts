import { attempt, InputError } from '../text/input-error';
import { child, resolve } from '../text/paths';
import { Block } from './dsl/block';
import { CatalogBuilder } from './dsl/catalog-builder';
import { Container } from './dsl/container';
import { accessProperty, extraProperties, isExtra, type Properties, writeExtra } from './dsl/extra';
import { Gradle } from './dsl/gradle';
import { parseProperties } from './dsl/properties';
import { firstFile, type Inputs, SETTINGS_FILES } from './inputs';
import { Interpreter } from './script/interpreter';
import { parseScript } from './script/parse-statement';
import { type DslObject, itemsOf, type Site, textOf, type Value } from './script/values';

const FRAMEWORK_BUILD = /node_modules|flutter|react|expo/i;

/** What `settings.gradle` says. */
export class Settings implements DslObject, Properties {
  readonly kind = 'object';
  /** Each included project's folder by its path; null if it is moved to somewhere unknown. */
  readonly folders = new Map<string, string | null>();
  readonly catalogs: Container<CatalogBuilder>;
  readonly gradle = new Gradle();
  /** The levels that Android's settings plugin gives every module. */
  readonly android = new Block('the settings', ['minSdk', 'targetSdk']);
  /** The folders of buildSrc and of the included builds, which may hold plugins; null for one that is unknown. */
  readonly logicFolders: (string | null)[] = [];
  readonly problems: InputError[] = [];
  /** False if some projects are included by code that could not be followed. */
  isComplete = true;
  private readonly extra = new Map<string, Value>();
  private readonly interpreter = new Interpreter({ kind: 'object' });
  private readonly scripts = new Set<string>();

  constructor(
    private readonly inputs: Inputs,
    private readonly folder: string,
  ) {
    this.catalogs = new Container(() => new CatalogBuilder(folder, null), new CatalogBuilder(folder, null));
    this.catalogs.element('libs').file = child(folder, 'gradle/libs.versions.toml');
    if (inputs.kind(child(folder, 'buildSrc')) === 'folder') this.logicFolders.push(child(folder, 'buildSrc'));
    const failure = attempt(() => this.run(firstFile(inputs, folder, SETTINGS_FILES) ?? null));
    if (failure instanceof InputError) this.problems.push(failure);
    this.gradle.takesHooks = false;
  }

  read(name: string): Value | undefined {
    return (
      this.extra.get(name) ?? this.inputs.read(child(this.folder, 'gradle.properties'), parseProperties, [])?.get(name)
    );
  }

  write(name: string, value: Value, site: Site): void {
    writeExtra(this.extra, name, this.read(name), value, site);
  }

  get(name: string): Value | undefined {
    if (/^(?:rootDir|settingsDir|projectDir)$/.test(name)) return { kind: 'file', path: this.folder };
    if (/^(?:settings|rootProject|providers|pluginManagement|dependencyResolutionManagement)$/.test(name)) return this;
    if (name === 'gradle' || name === 'android') return this[name];
    if (name === 'versionCatalogs') return this.catalogs;
    return isExtra(name) ? extraProperties(this) : this.read(name);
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
        if (!FRAMEWORK_BUILD.test(site.source))
          this.logicFolders.push(text === null ? null : resolve(this.folder, text));
        return this;
      case 'project':
        return text === null ? site.unknown() : this.descriptor(absolute(text));
      case 'file':
        return text === null ? site.unknown() : { kind: 'file', path: resolve(this.folder, text) };
      case 'apply':
        if (first?.kind === 'map' && first.entries.has('from')) this.run(textOf(first.entries.get('from')));
        return this;
      default:
        return accessProperty(this, name === 'gradleProperty' ? 'get' : name, args, site);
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
      this.interpreter.runScript(script, [this]);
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
}

function absolute(path: string): string {
  return path.startsWith(':') ? path : `:${path}`;
}
