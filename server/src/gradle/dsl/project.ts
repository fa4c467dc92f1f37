import { resolve } from '../../text/paths';
import { closureIn, type DslObject, type Site, textOf, type Value } from '../script/values';
import { dependencyHandler, projectAccessor } from './dependencies';
import { accessExtension, extensionContainer, versionCatalogs } from './extensions';
import { accessProperty, extraProperties, type Properties, writeExtra } from './extra';
import { idOf } from './plugins';
import type { ProjectState } from './project-state';

const PLUGIN_CLASS = /\b[A-Z]\w*Plugin(?=\)?$)/;

/** Gradle's Project, as the scripts of one module see it. */
export class Project implements DslObject, Properties {
  readonly kind = 'object';
  readonly projectPath: string;

  constructor(private readonly module: ProjectState) {
    this.projectPath = module.path;
  }

  isA(type: string): boolean | undefined {
    return type === 'Project' || undefined;
  }

  read(name: string): Value | undefined {
    return this.module.property(name);
  }

  write(name: string, value: Value, site: Site): void {
    writeExtra(this.module.extra, name, this.read(name), value, site);
  }

  get(name: string, site: Site): Value | undefined {
    const { module } = this;
    switch (name) {
      case 'project':
      case 'buildscript':
      case 'providers':
      case 'properties':
        return this;
      case 'extensions':
        return extensionContainer(module);
      case 'versionCatalogs':
        return versionCatalogs(module);
      case 'gradle':
        return module.gradle;
      case 'gradlePlugin':
        return module.registrations;
      case 'rootProject':
        return module.root.project;
      case 'parent':
        return module.parent?.project;
      case 'ext':
      case 'extra':
      case 'extraProperties':
        return extraProperties({ read: (key) => module.ownProperty(key), write: this.write.bind(this) });
      case 'android':
        return module.android;
      case 'kotlin':
        return module.kotlin;
      case 'dependencies':
        return dependencyHandler(module.dependencies);
      case 'plugins':
      case 'pluginManager':
        return module.plugins;
      case 'projects':
        return projectAccessor('');
      case 'subprojects':
      case 'allprojects':
        return this.others(null);
      case 'projectDir':
      case 'rootDir':
        return { kind: 'file', path: name === 'rootDir' ? module.root.folder : module.folder };
      case 'name':
        return module.parent ? site.scalar(module.path.replace(/.*:/, '')) : site.unknown();
      case 'path':
        return site.scalar(module.path);
      default:
        return module.catalog(name) ?? module.property(name);
    }
  }

  set(name: string, value: Value, site: Site): boolean {
    this.write(name, value, site);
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
        else module.plugins.apply(text ?? site.type ?? null, site);
        return this;
      case 'plugins':
        return module.plugins.runBlock(args, site);
      case 'the':
        return accessExtension(module, name, args, site);
      case 'gradleProperty':
        return module.root.properties.get(text ?? '') ?? site.unknown();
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
        if (accessExtension(module, name, args, site)) return this;
        if (closure && args.length > 1 && site.type === undefined)
          module.hooks.push({ closure, path: null, certain: false });
        else if (closure) site.uncertainly(() => site.run(closure, module.android.stray, []));
        return this;
      case 'afterEvaluate':
        if (closure) module.afterwards.push(closure);
        return this;
      default:
        return accessProperty(this, name, args, site);
    }
  }

  private apply(options: ReadonlyMap<string, Value>, site: Site): void {
    const script = options.get('from');
    if (script) this.module.applyScript(textOf(script), site);
    // Groovy may name a plugin's class in place of its id.
    else this.module.plugins.apply(idOf(options.get('plugin')) ?? PLUGIN_CLASS.exec(site.source)?.[0] ?? null, site);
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

  /** Another project, or for null all those below. What a script does to them waits until they are read. */
  private others(path: string | null): DslObject {
    const others: DslObject = {
      kind: 'object',
      projectPath: path ?? undefined,
      get: (name) => {
        const folder = name === 'projectDir' && path !== null ? this.module.folderOf(path) : undefined;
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
