import { closureIn, type DslObject, itemsOf, type Site, textOf, type Value } from '../script/values';
import { Container } from './container';

export interface Dependency {
  /** The source set that it is for: `main`, `debug`, `androidTest`. */
  sourceSet: string;
  /** Null if it is a project, but one that is unknown or that may not be used. */
  path: string | null;
}

const PACKAGED = /^(?:implementation|api|runtimeOnly|compile)$|^(.+)(?:Implementation|Api|RuntimeOnly|Compile)$/;
const MENTIONS_PROJECT = /\bproject\s*\(|\bprojects\./;

/** The `dependencies { }` block, which notes those on other projects. */
export function dependencyHandler(found: Dependency[], defaultSet = 'main'): DslObject {
  const handler: DslObject = {
    kind: 'object',
    call: (name: string, args: Value[], site: Site) => {
      const configuration = PACKAGED.exec(name === 'add' ? (textOf(args[0]) ?? 'api') : name);
      if (!configuration) return undefined;
      const sourceSet = configuration[1] ?? defaultSet;
      const isCertain = site.certain && (name !== 'add' || textOf(args[0]) !== null);
      for (const item of itemsOf(args)) {
        if (item.kind === 'object' && item.projectPath !== undefined)
          found.push({ sourceSet, path: isCertain ? item.projectPath : null });
        else if (item.kind === 'unknown' && MENTIONS_PROJECT.test(site.source) && !/platform\s*\(/i.test(site.source))
          found.push({ sourceSet, path: null });
      }
      return handler;
    },
  };
  return handler;
}

/** Kotlin Multiplatform's `kotlin { }` block, whose common and Android source sets have dependencies of their own. */
export function kotlinExtension(found: Dependency[], android: DslObject): DslObject {
  const sourceSet = (name: string): DslObject => {
    const handler = dependencyHandler(found, /^(?:common|android)Main$/.test(name) ? 'main' : name);
    return { kind: 'object', get: (property) => (property === 'dependencies' ? handler : undefined) };
  };
  const sourceSets = new Container(sourceSet, sourceSet(''), (name) => /.(?:Main|Test)$/.test(name));
  return {
    kind: 'object',
    get: (name) => (name === 'sourceSets' ? sourceSets : name === 'androidLibrary' ? android : undefined),
    call: (name, args) => (closureIn(args) && /^(?:jvm|ios|js|wasm)/.test(name) ? sourceSets.any : undefined),
  };
}

/** `projects.feature.login`. It keeps the accessor's spelling; the settings know the real one. */
export function projectAccessor(path: string): DslObject {
  return { kind: 'object', projectPath: path || ':', get: (name) => projectAccessor(`${path}:${name}`) };
}
