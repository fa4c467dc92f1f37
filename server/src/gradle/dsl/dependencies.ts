import type { Place } from '../../text/span';
import { closureIn, type DslObject, itemsOf, type Site, textOf, unwrapped, type Value } from '../script/values';
import { Container } from './container';

export type Request = {
  /** The source set that it is for: `main`, `debug`, `androidTest`. */
  sourceSet: string;
} & (
  | /** The path is null if the project is unknown, or may not be used. */
    { kind: 'project'; path: string | null }
  | { kind: 'maven'; name: string; place: Place }
);

const PACKAGED = /^(?:implementation|api|runtimeOnly|compile)$|^(.+)(?:Implementation|Api|RuntimeOnly|Compile)$/;
const MENTIONS_PROJECT = /\bproject\s*\(|\bprojects\./;

/** The `dependencies { }` block. */
export function dependencyHandler(found: Request[], defaultSet = 'main'): DslObject {
  const handler: DslObject = {
    kind: 'object',
    call: (name: string, args: Value[], site: Site) => {
      const configuration = PACKAGED.exec(name === 'add' ? (textOf(args[0]) ?? 'api') : name);
      if (!configuration) return undefined;
      const sourceSet = configuration[1] ?? defaultSet;
      const isCertain = site.certain && (name !== 'add' || textOf(args[0]) !== null);
      for (const item of itemsOf(itemsOf(args).map(unwrapped))) {
        const artifact = artifactOf(item);
        if (artifact !== null) {
          if (isCertain) found.push({ kind: 'maven', sourceSet, name: artifact, place: site.place });
        } else if (item.kind === 'object' && item.projectPath !== undefined)
          found.push({ kind: 'project', sourceSet, path: isCertain ? item.projectPath : null });
        else if (item.kind === 'unknown' && MENTIONS_PROJECT.test(site.source) && !/platform\s*\(/i.test(site.source))
          found.push({ kind: 'project', sourceSet, path: null });
      }
      return handler;
    },
  };
  return handler;
}

/** `group:artifact`, which is known even where the version is not. */
function artifactOf(notation: Value): string | null {
  if (notation.kind === 'map') {
    const parts = ['group', 'name'].map((key) => textOf(notation.entries.get(key)));
    return parts.includes(null) ? null : parts.join(':');
  }
  const text =
    notation.kind === 'scalar' ? `${String(notation.value)}:` : notation.kind === 'unknown' && notation.prefix;
  return /^[\w.-]+:[\w.-]+(?=[:@])/.exec(text || '')?.[0] ?? null;
}

/** Kotlin Multiplatform's `kotlin { }` block, whose common and Android source sets have dependencies of their own. */
export function kotlinExtension(found: Request[], android: DslObject): DslObject {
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
