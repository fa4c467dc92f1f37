import { basename, dirname, isAbsolute, resolve } from '../../text/paths';
import { listOf } from './operators';
import {
  closureIn,
  emptyMap,
  itemsOf,
  type MapValue,
  put,
  putAll,
  type Scalar,
  type Site,
  spoil,
  textOf,
  type Value,
} from './values';

// A provider is modelled as the value that it provides, so unwrapping one changes nothing.
const UNWRAPPERS = new Set('get getOrNull orNull getOrElse orElse requiredVersion displayName pluginId'.split(' '));
const LIST_BUILDERS = /^(?:list|set|array|mutableList|mutableSet|arrayList)Of$|^files$/;
const MUTATORS = /^(?:add|put|remove|retain|clear|replace|merge|compute|load|set|push|pop|sort|reverse)/;

/** The functions of the standard libraries that build files lean on. */
export function callFunction(name: string, args: Value[], site: Site): Value | undefined {
  if (LIST_BUILDERS.test(name)) return listOf(name === 'files' ? itemsOf(args) : args, site);
  if (/^(?:map|mutableMap|hashMap)Of$/.test(name)) {
    const map = emptyMap();
    for (const pair of args) putAll(map, pair, site);
    return map;
  }
  const [folder = null, file = '.'] = args.map(textOf);
  if (name !== 'File' || folder === null || file === null) return undefined;
  return isAbsolute(folder) ? { kind: 'file', path: resolve(folder, `./${file}`) } : site.scalar(`${folder}/${file}`);
}

/** A property of a plain value. */
export function propertyOf(target: Value, name: string, site: Site): Value | undefined {
  if (target.kind === 'map') return target.entries.get(name);
  if (target.kind === 'list') return target.items.some(isUnknown) ? undefined : target.items[Number(name)];
  if (target.kind === 'scalar') return UNWRAPPERS.has(name) ? target : undefined;
  if (target.kind !== 'file') return undefined;
  if (/^(?:(?:absolute|canonical)(?:Path|File)|path|asFile|toString)$/.test(name)) return target;
  if (name === 'parent' || name === 'parentFile') return { kind: 'file', path: dirname(target.path) };
  return name === 'name' ? site.scalar(basename(target.path)) : undefined;
}

/** A method of a plain value. */
export function callMethod(target: Value, name: string, args: Value[], site: Site): Value | undefined {
  const closure = closureIn(args);
  const rows = closure && (name === 'each' || name === 'forEach') ? rowsOf(target, site) : null;
  if (closure && rows) {
    for (const row of rows) site.run(closure, null, row.length > closure.node.parameters.length ? [] : row);
    return target;
  }
  if (closure && name === 'map' && target.kind === 'scalar') return site.run(closure, null, [target]);
  if (target.kind === 'scalar') return callScalar(target, name, args, site);
  if (target.kind === 'list' && /^(?:get|toList|toSet|toMutableSet|toTypedArray)$/.test(name) && !args.length)
    return target;
  if (target.kind === 'map') return callMap(target, name, args, site);
  if (target.kind === 'list' && MUTATORS.test(name)) {
    const added = site.certain && (name === 'add' || name === 'addAll') && listOf(itemsOf([target, ...args]), site);
    target.items = added && added.kind === 'list' ? added.items : [site.unknown()];
    return target;
  }
  const relative = textOf(args[0]);
  if (target.kind === 'file' && name === 'resolve' && relative !== null)
    return { kind: 'file', path: resolve(target.path, relative) };
  return propertyOf(target, accessedProperty('get', name) ?? name, site);
}

/** `minSdk` for `setMinSdk`. */
export function accessedProperty(prefix: 'get' | 'set', method: string): string | null {
  const initial = method.charAt(3);
  return method.startsWith(prefix) && /[A-Z]/.test(initial) ? initial.toLowerCase() + method.slice(4) : null;
}

export function toInteger(value: Value | undefined): Scalar | undefined {
  return value?.kind === 'scalar' && /^\d{1,9}$/.test(String(value.value))
    ? { ...value, value: Number(value.value) }
    : undefined;
}

function isUnknown(value: Value): boolean {
  return value.kind === 'unknown';
}

function rowsOf(target: Value, site: Site): Value[][] | null {
  if (target.kind === 'list') return target.items.some(isUnknown) ? null : target.items.map((item) => [item]);
  return target.kind === 'map' && !target.gap
    ? [...target.entries].map(([key, value]) => [site.scalar(key), value])
    : null;
}

function callMap(map: MapValue, name: string, args: Value[], site: Site): Value | undefined {
  const [first, second] = args;
  if (name === 'get' || name === 'getValue') return map.entries.get(textOf(first) ?? '');
  if (first && second && (name === 'put' || name === 'set')) put(map, first, second, site);
  else if (first && name === 'putAll') putAll(map, first, site);
  else if (MUTATORS.test(name)) spoil(map, site.unknown());
  return undefined;
}

function callScalar(target: Scalar, name: string, args: Value[], site: Site): Value | undefined {
  const text = textOf(target);
  if (text === null) return undefined;
  if (UNWRAPPERS.has(name)) return target;
  if (/^to(?:Int|Integer|IntOrNull)$/.test(name)) return toInteger(target);
  if (name === 'toString' || name === 'trim') return { ...target, value: name === 'trim' ? text.trim() : text };
  if (name === 'toBoolean' && /^(?:true|false)$/.test(text)) return site.scalar(text === 'true');
  if (name === 'toLowerCase' || name === 'lowercase') return site.scalar(text.toLowerCase());
  const [other = null, replacement] = args.map(textOf);
  if (other === null) return undefined;
  if (name === 'replace' && typeof replacement === 'string' && text.length * replacement.length < 100_000)
    return site.scalar(text.replaceAll(other, () => replacement));
  if (args.length > 1) return undefined;
  if (name === 'startsWith' || name === 'endsWith') return site.scalar(text[name](other));
  if (name === 'contains') return site.scalar(text.includes(other));
  if (name === 'equalsIgnoreCase') return site.scalar(text.toLowerCase() === other.toLowerCase());
  return name === 'equals' ? site.scalar(text === other) : undefined;
}
