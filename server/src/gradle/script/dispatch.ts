import { extendsType, invoke } from './functions';
import { accessedProperty, callFunction, callMethod, propertyOf } from './methods';
import { findVariable } from './scope';
import { afterWrite, closureIn, type DslObject, isNull, type MapValue, put, textOf, unwrapped } from './values';
import type { Closure, Scope, Site, Value } from './values';

// How Groovy and Kotlin find the owner of a name. `stray` stands in for every object that is not modelled.

const SCOPE_FUNCTIONS = new Set(['apply', 'with', 'run', 'tap', 'configure']);
const ARGUMENT_FUNCTIONS = new Set(['let', 'also', 'ifPresent']);
/** Their lambda keeps the receiver that surrounds it. */
const KEEPS_RECEIVER = /^(?:let|also|ifPresent|use|forEach\w*|each\w*|map\w*|filter\w*|take(?:If|Unless))$/;

export function readName(name: string, scope: Scope, site: Site): Value {
  const variable = findVariable(scope, name)?.value;
  if (variable?.kind === 'closure' && variable.node.isGetter) return invoke([variable], null, [], site) ?? variable;
  if (variable) return variable;
  // Within a Groovy closure, `this` is still the script or the instance.
  if (name === 'this') return (scope.script.kotlin ? scope.self : instanceIn(scope)) ?? site.unknown();
  for (const receiver of scope.receivers) {
    const value = receiver.get?.(name, site);
    if (value) return value;
  }
  return site.unknown();
}

function instanceIn({ script, receivers }: Scope): DslObject | undefined {
  return script.file.endsWith('.gradle') ? undefined : receivers.find((receiver) => receiver.functions !== undefined);
}

export function writeName(name: string, value: Value, scope: Scope, site: Site): void {
  scope.receivers.some((receiver, index) => {
    // An inner receiver may own the name without the model knowing it.
    if (index === 0 || receiver.projectPath === undefined) return receiver.set?.(name, value, site);
    const old = receiver.get?.(name, site);
    return old && receiver.set?.(name, afterWrite(old, value, site, false), site);
  });
}

export function readMember(target: Value, name: string, stray: DslObject, site: Site): Value {
  const owner = target.kind === 'unknown' ? stray : target;
  const value = owner.kind === 'object' ? owner.get?.(name, site) : propertyOf(owner, name, site);
  if (value ?? target.kind === 'unknown') return value ?? site.unknown();
  const getters = extensionsOf(target, name, site.scope).filter(({ node }) => node.isGetter);
  return invoke(getters, target, [], site) ?? site.unknown();
}

export function writeMember(target: Value, key: Value, value: Value, stray: DslObject, site: Site): void {
  if (target.kind === 'map') put(target, key, value, site);
  else if (target.kind === 'list') target.items = [site.unknown()];
  else (target.kind === 'object' ? target : stray).set?.(textOf(key) ?? '', value, site);
}

export function callBare(name: string, args: Value[], scope: Scope, site: Site): Value | undefined {
  const local = findVariable(scope, name)?.value;
  const invoked = local?.kind === 'closure' ? invoke([local], null, args, site) : undefined;
  if (invoked) return invoked;
  if (local?.kind === 'object' && local.construct) return local.construct(args, site);
  const [subject] = args;
  if (name === 'with' && subject?.kind === 'object') return callObject(subject, name, args.slice(1), site);
  for (const receiver of scope.receivers) {
    if (receiver.takesAnyName && receiver !== scope.receivers[0] && subject?.kind === 'closure') continue;
    const result = callObject(receiver, name, args, site);
    if (result) return result;
  }
  return callFunction(name, args, site);
}

/** A Kotlin extension function, or a lambda with a receiver, called on `target`. */
export function callExtension(target: Value, name: string, args: Value[], site: Site): Value | undefined {
  return invoke(extensionsOf(target, name, site.scope), target, args, site);
}

function extensionsOf(target: Value, name: string, scope: Scope): Closure[] {
  const local = findVariable(scope, name)?.value;
  if (local?.kind === 'closure' && extendsType(local, target)) return [local];
  for (const receiver of scope.receivers) {
    const found = receiver.functions?.(name).filter((each) => extendsType(each, target));
    if (found?.length) return found;
  }
  return [];
}

export function callOn(target: Value, name: string, args: Value[], stray: DslObject, site: Site): Value | undefined {
  if (target.kind === 'closure') {
    if (name === 'execute') return site.run(target, args[0] ?? null, args);
    return name === 'call' || name === 'invoke' ? invoke([target], null, args, site) : undefined;
  }
  if (target.kind === 'object') {
    const provided = unwrapped(target);
    const result = provided.kind === 'object' ? undefined : callMethod(provided, name, args, site);
    return result ?? callObject(target, name, args, site);
  }
  const closure = closureIn(args);
  if (target.kind === 'unknown') return closure ? undefined : callObject(stray, name, args, site);
  if (closure && isNull(target)) return target;
  if (closure && ARGUMENT_FUNCTIONS.has(name)) {
    const last = site.run(closure, null, [target]);
    return name === 'let' ? last : target;
  }
  if (target.kind === 'map' && SCOPE_FUNCTIONS.has(name))
    return callObject(mapReceiver(target), name, args, site) && target;
  // `list.apply { add(…) }` changes the list in a way that is not followed.
  return callMethod(target, target.kind === 'list' && SCOPE_FUNCTIONS.has(name) ? 'clear' : name, args, site);
}

/** A function that is not modelled may run the closures that it is given, on anything. */
export function runUnfollowed(name: string, args: Value[], stray: DslObject, site: Site): void {
  for (const arg of args) {
    if (arg.kind !== 'closure') continue;
    const keepsReceiver = KEEPS_RECEIVER.test(name) || site.scope.receivers[0]?.isInnermost;
    site.uncertainly(() => site.run(arg, keepsReceiver ? null : stray, []));
  }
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
  const declared = object.functions?.(name);
  const result = (declared && invoke(declared, null, args, site)) ?? object.call?.(name, args, site);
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
  if (member?.kind === 'closure') return invoke([member], null, args, site);
  if (member?.kind === 'object' && member.construct) return member.construct(args, site);
  if (member?.kind !== 'object' || !closure) return value ? undefined : member;
  site.run(closure, member, [member]);
  return member;
}
