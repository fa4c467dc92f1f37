import type { Env, Receiver, Value, Variable } from './values';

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
  return receivers.filter((receiver) => receiver.kind === 'value').map(({ value }) => value);
}
