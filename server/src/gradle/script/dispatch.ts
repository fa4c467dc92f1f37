import { accessedProperty, callFunction, callMethod, propertyOf } from './methods';
import type { Scope } from './scope';
import { afterWrite, closureIn, type DslObject, type MapValue, put, type Site, textOf, type Value } from './values';

// How Groovy and Kotlin find the owner of a name. `stray` stands in for every object that is not modelled.

const SCOPE_FUNCTIONS = new Set(['apply', 'with', 'run', 'tap', 'configure']);
const ARGUMENT_FUNCTIONS = new Set(['let', 'also']);

export function readName(name: string, scope: Scope, site: Site): Value {
  const variable = scope.find(name);
  if (variable) return variable.value;
  if (name === 'this' && scope.script.file.endsWith('.kts')) return scope.receivers[0] ?? site.unknown();
  for (const receiver of scope.receivers) {
    const value = receiver.get?.(name, site);
    if (value) return value;
  }
  return site.unknown();
}

export function writeName(name: string, value: Value, scope: Scope, site: Site): void {
  scope.receivers.some((receiver, index) => {
    // An inner receiver may own the name without the model knowing it.
    if (index === 0 || receiver.projectPath === undefined) return receiver.set?.(name, value, site);
    const old = receiver.get?.(name, site);
    return old && receiver.set?.(name, afterWrite(old, value, site, false), site);
  });
}

export function readMember(target: Value, key: Value, stray: DslObject, site: Site): Value {
  const name = textOf(key);
  if (name === null) return site.unknown();
  const owner = target.kind === 'unknown' ? stray : target;
  return (owner.kind === 'object' ? owner.get?.(name, site) : propertyOf(owner, name, site)) ?? site.unknown();
}

export function writeMember(target: Value, key: Value, value: Value, stray: DslObject, site: Site): void {
  if (target.kind === 'map') put(target, key, value, site);
  else if (target.kind === 'list') target.items = [site.unknown()];
  else (target.kind === 'object' ? target : stray).set?.(textOf(key) ?? '', value, site);
}

export function callBare(name: string, args: Value[], scope: Scope, site: Site): Value | undefined {
  const local = scope.find(name)?.value;
  if (local?.kind === 'closure')
    return site.run(local, local.node.isExtension ? (scope.receivers[0] ?? null) : null, args);
  const [subject] = args;
  if (name === 'with' && subject?.kind === 'object') return callObject(subject, name, args.slice(1), site);
  for (const receiver of scope.receivers) {
    if (receiver.takesAnyName && receiver !== scope.receivers[0] && subject?.kind === 'closure') continue;
    const result = callObject(receiver, name, args, site);
    if (result) return result;
  }
  return callFunction(name, args, site);
}

/** A Kotlin extension function that the script declares, called on `target`. */
export function callExtension(
  target: DslObject,
  name: string,
  args: Value[],
  scope: Scope,
  site: Site,
): Value | undefined {
  const local = scope.find(name)?.value;
  return local?.kind === 'closure' && local.node.isExtension ? site.run(local, target, args) : undefined;
}

export function callOn(target: Value, name: string, args: Value[], stray: DslObject, site: Site): Value | undefined {
  if (target.kind === 'closure') return name === 'call' ? site.run(target, null, args) : undefined;
  if (target.kind === 'object') return callObject(target, name, args, site);
  if (target.kind === 'unknown') return closureIn(args) ? undefined : callObject(stray, name, args, site);
  if (target.kind === 'map' && SCOPE_FUNCTIONS.has(name))
    return callObject(mapReceiver(target), name, args, site) && target;
  // `list.apply { add(…) }` changes the list in a way that is not followed.
  return callMethod(target, target.kind === 'list' && SCOPE_FUNCTIONS.has(name) ? 'clear' : name, args, site);
}

function mapReceiver(map: MapValue): DslObject {
  return {
    kind: 'object',
    set: (key, value, site) => {
      put(map, site.scalar(key), value, site);
      return true;
    },
    call: (name, args, site) =>
      /^(?:put|putAll|set|remove|clear)$/.test(name) ? (callMethod(map, name, args, site) ?? map) : undefined,
  };
}

function callObject(object: DslObject, name: string, args: Value[], site: Site): Value | undefined {
  const result = object.call?.(name, args, site);
  if (result) return result;
  const closure = args.length === 1 ? closureIn(args) : null;
  if (closure && (SCOPE_FUNCTIONS.has(name) || ARGUMENT_FUNCTIONS.has(name))) {
    const last = site.run(closure, SCOPE_FUNCTIONS.has(name) ? object : null, [object]);
    return /^(?:with|run|let)$/.test(name) ? last : object;
  }
  const [value] = args;
  const written = accessedProperty('set', name);
  if (value && written !== null) return object.set?.(written, value, site) ? value : undefined;
  const read = accessedProperty('get', name);
  const member = object.get?.(name, site) ?? (read === null || value ? undefined : object.get?.(read, site));
  if (member?.kind === 'closure') return site.run(member, null, args);
  if (member?.kind !== 'object' || !closure) return value ? undefined : member;
  site.run(closure, member, [member]);
  return member;
}
