import { resolve } from '../../text/paths';
import type { Module } from '../module';
import { afterWrite, closureIn, type DslObject, type Site, textOf, type Value } from '../script/values';
import { catalogAccessor } from './catalog';
import { dependencyHandler, projectAccessor } from './dependencies';
import { pluginRequests } from './plugins';

const ANDROID_EXTENSION = /^[\w.]*configure\s*[<(]\s*(?:"android"|[\w.]*\b(?:App|Base|Library|Common)\w*Extension)/;

/** Gradle's Project, as the scripts of one module see it. */
export class Project implements DslObject {
  readonly kind = 'object';
  readonly projectPath: string;

  constructor(private readonly module: Module) {
    this.projectPath = module.path;
  }

  get(name: string, site: Site): Value | undefined {
    const { module } = this;
    const { build } = module;
    switch (name) {
      case 'project':
      case 'buildscript':
      case 'providers':
      case 'extensions':
      case 'properties':
        return this;
      case 'rootProject':
        return module.root.project;
      case 'parent':
        return module.parent?.project;
      case 'ext':
      case 'extra':
      case 'extraProperties':
        return this.extra();
      case 'android':
        return module.android;
      case 'kotlin':
        return module.kotlin;
      case 'dependencies':
        return dependencyHandler(module.dependencies);
      case 'plugins':
      case 'pluginManager':
        return pluginRequests(module.plugins);
      case 'projects':
        return projectAccessor('');
      case 'subprojects':
      case 'allprojects':
        return this.others(null);
      case 'projectDir':
      case 'rootDir':
        return { kind: 'file', path: name === 'rootDir' ? build.folder : module.folder };
      case 'name':
        return module.parent ? site.scalar(module.path.replace(/.*:/, '')) : site.unknown();
      case 'path':
        return site.scalar(module.path);
      default:
        if (build.settings.catalogs.has(name)) return catalogAccessor(() => module.catalog(name));
        return module.property(name) ?? build.constant(name);
    }
  }

  set(name: string, value: Value, site: Site): boolean {
    const { extra } = this.module;
    if (name) extra.set(name, afterWrite(this.module.property(name), value, site));
    else for (const [key, old] of extra) extra.set(key, afterWrite(old, value, site, false));
    return true;
  }

  call(name: string, args: Value[], site: Site): Value | undefined {
    const { module } = this;
    const closure = closureIn(args);
    const [first] = args;
    const text = textOf(first?.kind === 'map' ? first.entries.get('path') : first);
    switch (name) {
      case 'apply':
        if (first?.kind === 'map') this.apply(first.entries, site);
        else if (closure) site.run(closure, this.applier(), []);
        else module.plugins.push({ id: text, site });
        return this;
      case 'file':
        return text === null ? site.unknown() : { kind: 'file', path: resolve(module.folder, text) };
      case 'project':
      case 'findProject': {
        const path = text === null || text.startsWith(':') ? text : `${module.path.replace(/^:$/, '')}:${text}`;
        if (closure) module.hooks.push({ closure, path, certain: site.certain && path !== null });
        return path === null ? site.unknown() : this.others(path);
      }
      case 'allprojects':
      case 'subprojects':
        if (!closure) return undefined;
        module.hooks.push({ closure, path: null, certain: site.certain });
        if (name === 'allprojects') site.run(closure, this, [this]);
        return this;
      case 'configure':
        if (closure && ANDROID_EXTENSION.test(site.source)) site.run(closure, module.android, [module.android]);
        else if (closure && args.length > 1) module.hooks.push({ closure, path: null, certain: false });
        else if (closure) site.uncertainly(() => site.run(closure, module.android.stray, []));
        return this;
      case 'afterEvaluate':
        if (closure) module.afterwards.push(closure);
        return this;
      default:
        return this.accessProperty(name, args, site, (key) => module.property(key));
    }
  }

  private apply(options: ReadonlyMap<string, Value>, site: Site): void {
    const script = options.get('from');
    if (script) this.module.applyScript(textOf(script), site);
    else this.module.plugins.push({ id: textOf(options.get('plugin')), site });
  }

  /** `apply { from(…); plugin(…) }` */
  private applier(): DslObject {
    return {
      kind: 'object',
      call: (name, [value], site) => {
        if (!value || (name !== 'from' && name !== 'plugin')) return undefined;
        this.apply(new Map([[name, value]]), site);
        return this;
      },
    };
  }

  private extra(): DslObject {
    const read = (name: string): Value | undefined => this.module.ownProperty(name);
    const extra: DslObject = {
      kind: 'object',
      get: (name) => (name === 'properties' ? extra : read(name)),
      set: (name, value, site) => this.set(name, value, site),
      call: (name, args, site) => this.accessProperty(name, args, site, read),
    };
    return extra;
  }

  /** A property that the files lack may yet come from the command line or the user's home, so it is never absent. */
  private accessProperty(
    method: string,
    [key, value]: Value[],
    site: Site,
    read: (name: string) => Value | undefined,
  ): Value | undefined {
    const name = textOf(key) ?? '';
    switch (method) {
      case 'set':
      case 'setProperty':
        return value && this.set(name, value, site) ? value : undefined;
      case 'get':
      case 'property':
      case 'getProperty':
      case 'findProperty':
        return read(name) ?? site.unknown();
      case 'gradleProperty':
        return this.module.root.properties.get(name) ?? site.unknown();
      case 'has':
      case 'hasProperty':
        return (read(name)?.kind ?? 'unknown') === 'unknown' ? site.unknown() : site.scalar(true);
      default:
        return undefined;
    }
  }

  /** Another project, or for null all those below. What a script does to them waits until they are read. */
  private others(path: string | null): DslObject {
    const others: DslObject = {
      kind: 'object',
      projectPath: path ?? undefined,
      get: (name) => {
        const folder = name === 'projectDir' && path !== null ? this.module.build.locate(path)?.folder : undefined;
        return folder === undefined ? undefined : { kind: 'file', path: folder };
      },
      call: (_, args) => {
        const closure = closureIn(args);
        if (closure) this.module.hooks.push({ closure, path, certain: false });
        return closure ? others : undefined;
      },
    };
    return others;
  }
}
