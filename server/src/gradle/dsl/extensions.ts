import { INERT } from '../script/irrelevant';
import { closureIn, type DslObject, type Site, textOf, type Value } from '../script/values';
import { isExtra } from './extra';
import type { ProjectState } from './project-state';
import { roleOfType } from './roles';

const LOOKUPS = /^(?:configure|the|(?:get|find)By(?:Type|Name))$/;
/** The extensions of other tools. What a plugin reads from one is unknown. */
const FOREIGN =
  /^(?!.*(?:Android|Kotlin|Extra|Catalogs)|(?:App|AbstractApp|Base|Common|Library|Dynamic|Test)).+Extension$/;

/** A project's `extensions`. */
export function extensionContainer(state: ProjectState): DslObject {
  return {
    kind: 'object',
    get: (name, site) => (isExtra(name) || name === 'android' ? state.project.get?.(name, site) : undefined),
    call: (name, args, site) => accessExtension(state, name, args, site),
  };
}

/** `configure<ApplicationExtension> { }`, `getByName("android")` and their kin. Undefined for one that is not modelled. */
export function accessExtension(state: ProjectState, method: string, args: Value[], site: Site): Value | undefined {
  if (method !== 'create' && !LOOKUPS.test(method)) return undefined;
  if (site.type !== undefined && FOREIGN.test(site.type)) return INERT;
  if (method === 'create') return undefined;
  const name = textOf(args[0]);
  const extension = name === null ? extensionOfType(state, site.type ?? '') : state.project.get?.(name, site);
  if (extension?.kind !== 'object') return undefined;
  if (method.startsWith('find') && extension === state.android) {
    const fits = state.plugins.role === null ? undefined : name !== null || extension.isA?.(site.type ?? '');
    if (fits !== true) return fits === false ? site.scalar(null) : undefined;
  }
  const closure = closureIn(args);
  if (closure) site.run(closure, extension, [extension]);
  return extension;
}

/** `versionCatalogs`, through which a plugin reaches `libs`. */
export function versionCatalogs(state: ProjectState): DslObject {
  return {
    kind: 'object',
    call: (method, [name]) => (method === 'named' || method === 'find' ? state.catalog(textOf(name) ?? '') : undefined),
  };
}

function extensionOfType(state: ProjectState, type: string): Value | undefined {
  if (roleOfType(type, 'Extension') !== undefined) return state.android;
  if (type === 'KotlinMultiplatformExtension') return state.kotlin;
  if (type === 'VersionCatalogsExtension') return versionCatalogs(state);
  const catalog = /^LibrariesFor(\w)(\w*)$/.exec(type);
  return catalog ? state.catalog(`${catalog[1]?.toLowerCase() ?? ''}${catalog[2] ?? ''}`) : undefined;
}
