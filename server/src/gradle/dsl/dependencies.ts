import type { Place } from '../../text/span';
import { type DslObject, itemsOf, type Site, textOf, unwrapped, type Value } from '../script/values';
import { plainVersion } from '../versions';

interface Artifact {
  /** `group:artifact` */
  name: string;
  version: string | undefined;
}

export type Request = {
  /** The source set that it is for: `main`, `debug`, `androidTest`, or one of Kotlin's, such as `commonMain`. */
  sourceSet: string;
} & (
  | /** The path is null if the project is unknown. One that is asked for under an unsettled condition is not certain. */
    { kind: 'project'; path: string | null; isCertain: boolean }
  | ({ kind: 'maven'; place: Place } & Artifact)
);

const PACKAGED = /^(?:implementation|api|runtimeOnly|compile)$|^(.+)(?:Implementation|Api|RuntimeOnly|Compile)$/;
const MENTIONS_PROJECT = /\bproject\s*\(|\bprojects\./;

/** The `dependencies { }` block. */
export function dependencyHandler(found: Request[], defaultSet = 'main'): DslObject {
  const handler: DslObject = {
    kind: 'object',
    isA: (type) => type.includes('DependencyHandler') || undefined,
    call: (name: string, args: Value[], site: Site) => {
      if (name === 'platform' || name === 'enforcedPlatform') return billOfMaterials(args[0]);
      const isAdded = name === 'add' || name === 'addProvider';
      const configuration = PACKAGED.exec(isAdded ? (textOf(args[0]) ?? 'api') : name);
      if (!configuration) return undefined;
      const sourceSet = configuration[1] ?? defaultSet;
      const isCertain = site.certain && (!isAdded || textOf(args[0]) !== null);
      for (const item of notationsIn(isAdded ? args.slice(1) : args)) {
        const artifact = artifactOf(item);
        if (artifact) {
          if (isCertain) found.push({ kind: 'maven', sourceSet, ...artifact, place: site.place });
        } else if (item.kind === 'object' && item.projectPath !== undefined)
          found.push({ kind: 'project', sourceSet, path: item.projectPath, isCertain });
        else if (item.kind === 'unknown' && MENTIONS_PROJECT.test(site.source))
          found.push({ kind: 'project', sourceSet, path: null, isCertain });
      }
      return handler;
    },
  };
  return handler;
}

/** A platform is listed like any artifact. One that is a project has no manifest. */
function billOfMaterials(notation: Value | undefined): Value {
  return { kind: 'list', items: notation && artifactOf(unwrapped(notation)) ? [unwrapped(notation)] : [] };
}

function notationsIn(args: Value[]): Value[] {
  const items = itemsOf(itemsOf(args).map(unwrapped));
  const [group, name, version] = items.map(textOf);
  const [first] = items;
  // Kotlin's `implementation("group", "name", "1.0")`.
  if (first?.kind !== 'scalar' || !group || !name || (group + name).includes(':')) return items;
  return [{ ...first, value: `${group}:${name}:${version ?? ''}` }];
}

/** The name is known even where the version is not. */
function artifactOf(notation: Value): Artifact | null {
  let text = notation.kind === 'scalar' ? `${String(notation.value)}:` : '';
  if (notation.kind === 'unknown') text = notation.prefix ?? '';
  if (notation.kind === 'map')
    text = ['group', 'name', 'version'].map((key) => `${textOf(notation.entries.get(key)) ?? ''}:`).join('');
  const [, name, version] = /^([\w.-]+:[\w.-]+)(?:@|:(?:([^:@]*)[:@])?)/.exec(text) ?? [];
  return name === undefined ? null : { name, version: plainVersion(version) };
}

/** `projects.feature.login`. It keeps the accessor's spelling; the settings know the real one. */
export function projectAccessor(path: string): DslObject {
  return {
    kind: 'object',
    projectPath: path || ':',
    get: (name, site) => (name === 'path' ? site.scalar(path) : projectAccessor(`${path}:${name}`)),
  };
}
