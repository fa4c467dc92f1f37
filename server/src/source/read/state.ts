import type { Moment, Variant } from '../facts';
import { UNKNOWN, UNKNOWN_VARIANT, joinValues, joinVariants, type Cell, type Value } from './values';

export interface Variable {
  name: string;
  type: string | null;
  /** How many lambdas and loops were open where it was declared. */
  depth: number;
}

/** What holds at one point of a function, over all the paths that reach it. */
export class State {
  constructor(
    readonly variables = new Map<Variable, Value>(),
    readonly cells = new Map<Cell, Variant[]>(),
    /** The calls on this path that no `finish()` has followed yet. */
    public unfinished = new Set<Moment>(),
    /** False after a jump. */
    public isLive = true,
  ) {}

  fork(): State {
    return new State(new Map(this.variables), new Map(this.cells), new Set(this.unfinished), this.isLive);
  }

  variantsOf(value: Value): Variant[] {
    if (value.kind !== 'object') return value.kind === 'none' ? [] : [UNKNOWN_VARIANT];
    return value.cells.map((cell) => this.cells.get(cell) ?? [UNKNOWN_VARIANT]).reduce(joinVariants);
  }

  valueOf(variable: Variable): Value {
    return this.variables.get(variable) ?? UNKNOWN;
  }

  /** Uses up both states. */
  join(other: State): State {
    if (!other.isLive) return this;
    if (!this.isLive) return other;
    for (const [variable, value] of other.variables) {
      this.variables.set(variable, joinValues(this.variables.get(variable) ?? value, value));
    }
    for (const [cell, variants] of other.cells) {
      this.cells.set(cell, joinVariants(this.cells.get(cell) ?? variants, variants));
    }
    for (const moment of other.unfinished) this.unfinished.add(moment);
    return this;
  }
}
