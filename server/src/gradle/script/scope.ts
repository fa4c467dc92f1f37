import type { Script } from './syntax';
import type { DslObject, Scope, Value, Variable } from './values';

/** The outermost scope of a file. `receivers` are innermost first. */
export function fileScope(script: Script, receivers: DslObject[]): Scope {
  return { script, parent: null, variables: new Map(), receivers, self: receivers[0] };
}

export function innerScope(parent: Scope, receiver: Value | null = null): Scope {
  const receivers = receiver?.kind === 'object' ? [receiver, ...parent.receivers] : parent.receivers;
  return { script: parent.script, parent, variables: new Map(), receivers, self: receiver ?? parent.self };
}

export function findVariable(innermost: Scope, name: string): Variable | undefined {
  for (let scope: Scope | null = innermost; scope; scope = scope.parent) {
    const variable = scope.variables.get(name);
    if (variable) return variable;
  }
  return undefined;
}
