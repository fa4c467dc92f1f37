import type { KnownFunction } from '../link/functions';
import type { State } from './state';
import type { Thing, Value } from './values';

export interface Variable {
  /** Its value until it is assigned. */
  initial: Value;
  type: string | null;
  /** How many callbacks and loops were open where it was declared. */
  depth: number;
}

/** What `this` may mean inside a function, besides its class. */
export type Receiver =
  | { kind: 'value'; value: Value; label: string | null }
  /** A Kotlin lambda handed to unknown code, which may give it any receiver. */
  | { kind: 'foreign' }
  | { kind: 'anonymous'; mayBeContext: boolean };

export interface Arrival {
  state: State;
  value: Value;
}

/** Somewhere that a jump can land. */
export interface Landing {
  kind: 'function' | 'lambda' | 'loop' | 'switch';
  label: string | null;
  arrivals: Arrival[];
}

/** What the names in a piece of code mean. A lambda keeps the one that it was written in. */
export interface Env {
  known: KnownFunction;
  self: Thing | null;
  typeArguments: ReadonlyMap<string, Value>;
  variables: Map<string, Variable>;
  parent: Env | null;
  /** Innermost first, as are the landings. */
  receivers: readonly Receiver[];
  landings: readonly Landing[];
}

export function innerEnv(env: Env, receiver?: Receiver | null): Env {
  const receivers = receiver ? [receiver, ...env.receivers] : env.receivers;
  const { known, self, typeArguments, landings } = env;
  return { known, self, typeArguments, variables: new Map(), parent: env, receivers, landings };
}

export function variableIn(env: Env, name: string): Variable | undefined {
  for (let scope: Env | null = env; scope; scope = scope.parent) {
    const variable = scope.variables.get(name);
    if (variable) return variable;
  }
  return undefined;
}

/** The receivers of `apply`, an extension and their like, innermost first. */
export function implicitValues({ receivers }: Env): Value[] {
  if (!receivers.length) return [];
  return receivers.flatMap((receiver) => (receiver.kind === 'value' ? [receiver.value] : []));
}
