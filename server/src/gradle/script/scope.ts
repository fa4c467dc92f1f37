import type { Script } from './syntax';
import type { DslObject, Value } from './values';

export interface Variable {
  value: Value;
  /** How many unsettled conditions surrounded its declaration. A write under more of them may not happen. */
  uncertainty: number;
}

export class Scope {
  readonly variables = new Map<string, Variable>();
  /** What bare names are looked up on, innermost first. */
  readonly receivers: DslObject[];

  constructor(
    readonly script: Script,
    private readonly parent: Scope | null,
    receiver: DslObject | null,
  ) {
    const outer = parent?.receivers ?? [];
    this.receivers = receiver ? [receiver, ...outer] : outer;
  }

  inner(receiver: DslObject | null = null): Scope {
    return new Scope(this.script, this, receiver);
  }

  find(name: string): Variable | undefined {
    return this.variables.get(name) ?? this.parent?.find(name);
  }
}
