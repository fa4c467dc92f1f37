import type { Parameter } from './syntax';
import { type Closure, NOTHING, type Scope, type Site, type Value } from './values';

/** Calls whichever of some overloads fits. `target` is what stands before the dot, if the function is no member of it. */
export function invoke(overloads: Closure[], target: Value | null, args: Value[], site: Site): Value | undefined {
  const fitting = overloads.filter((each) => each.node.name === undefined || fits(each, target, args, site));
  const [only, another] = fitting;
  if (!another) return only && invokeOne(only, target, args, site);
  for (const each of fitting) site.uncertainly(() => invokeOne(each, target, args, site));
  return site.unknown();
}

/** Whether it can be called as `target.name()` without being a member of the target. */
export function extendsType({ node, receiverArity }: Closure, target: Value): boolean {
  if (node.receiverType === undefined) return receiverArity !== undefined;
  return target.kind !== 'object' || target.isA?.(node.receiverType) !== false;
}

/** The arguments in the order of the parameters. Kotlin's named ones come as a map, before any trailing lambda. */
export function inOrder(parameters: Parameter[], args: Value[], hasNamed: boolean, scope: Scope, site: Site): Value[] {
  const at = hasNamed ? args.findLastIndex(({ kind }) => kind === 'map') : -1;
  const named = args[at];
  const placed = args.filter((_, index) => index !== at);
  const trailing = placed.length < parameters.length || hasNamed ? trailingLambda(placed, parameters) : undefined;
  return parameters.map(({ name, fallback, isRest }, index): Value => {
    if (isRest) return { kind: 'list', items: placed.slice(index) };
    const given = (named?.kind === 'map' ? named.entries.get(name) : undefined) ?? placed[index];
    return (
      given ??
      (index === parameters.length - 1 ? trailing : undefined) ??
      (fallback ? site.evaluate(fallback, scope) : NOTHING)
    );
  });
}

function trailingLambda(placed: Value[], parameters: Parameter[]): Value | undefined {
  const isTrailing = placed.at(-1)?.kind === 'closure' && parameters[placed.length - 1]?.fallback?.kind !== 'closure';
  return isTrailing ? placed.pop() : undefined;
}

function fits(closure: Closure, target: Value | null, args: Value[], site: Site): boolean {
  const { parameters } = closure.node;
  const required = parameters.filter(({ fallback, isRest }) => !fallback && !isRest).length;
  const allowed = parameters.some(({ isRest }) => isRest) ? Infinity : parameters.length;
  if (!site.hasNamed && (args.length < required || args.length > allowed)) return false;
  const receiver = target ?? implicitReceiver(closure, site);
  return !receiver || closure.node.receiverType === undefined || extendsType(closure, receiver);
}

function invokeOne(closure: Closure, target: Value | null, args: Value[], site: Site): Value {
  const { node, scope, receiverArity } = closure;
  if (receiverArity !== undefined) {
    const isPassed = !target && args.length > receiverArity;
    return site.run(closure, target ?? (isPassed ? args[0] : site.scope.self) ?? null, args.slice(Number(isPassed)));
  }
  const ordered = node.name === undefined ? args : inOrder(node.parameters, args, site.hasNamed, scope, site);
  return site.run(closure, target ?? implicitReceiver(closure, site), ordered);
}

/** An extension that is called bare gets the nearest receiver of its type. */
function implicitReceiver({ node: { receiverType } }: Closure, { scope }: Site): Value | null {
  if (receiverType === undefined) return null;
  return scope.receivers.find((receiver) => receiver.isA?.(receiverType)) ?? scope.self ?? null;
}
