import type { Place } from '../../text/span';
import type { FinishScope } from '../screen';
import type { Followed } from './events';
import { ANY, union, whichever } from './terms';
import { oneOf, type Thing, type Value, type Variable } from './values';
import { FOREIGN, INCOMING, mergeVariants, under, type Variant } from './variants';

/** The share of a path that a test of isTaskRoot or of saved state gives to its unusual arm. */
export const NEGLIGIBLE = 2 ** -36;

export function isWhole(part: number, whole: number): boolean {
  return part >= whole * (1 - 2 ** -28);
}

/** What holds at one point of a run, over all the paths that reach it. The maps are shared, and never changed. */
export class State {
  terms = ANY;
  /** The part of the callback's paths that get here, each test halving them. Zero after a jump. */
  share = 1;
  /** The last finish, and the part of `share` that has passed one. */
  finished: { place: Place; scope: FinishScope; share: number } | null = null;
  /** What no `finish()` has followed yet. */
  unfinished: readonly Followed[] = [];

  constructor(
    private assigned: ReadonlyMap<Variable, Value> = new Map(),
    private intents: ReadonlyMap<Thing, readonly Variant[]> = new Map(),
  ) {}

  get isLive(): boolean {
    return this.share > 0;
  }

  /** A copy that takes a part of this one's paths. */
  fork(part = 1, terms = this.terms): State {
    const copy = new State(this.assigned, this.intents);
    copy.unfinished = this.unfinished;
    copy.terms = terms;
    copy.share = this.share * part;
    if (this.finished) copy.finished = { ...this.finished, share: this.finished.share * part };
    return copy;
  }

  valueOf(variable: Variable): Value {
    return this.assigned.get(variable) ?? variable.initial;
  }

  assign(variable: Variable, value: Value): void {
    this.assigned = new Map(this.assigned).set(variable, value);
  }

  holds(thing: Thing): boolean {
    return this.intents.has(thing);
  }

  variantsOf(thing: Thing): readonly Variant[] {
    return this.intents.get(thing) ?? (thing.incoming ? INCOMING : FOREIGN);
  }

  store(thing: Thing, variants: readonly Variant[]): void {
    this.intents = new Map(this.intents).set(thing, variants);
  }

  /** The intents that were here before, and that `later` has changed. */
  changedIn(later: State): Thing[] {
    if (later.intents === this.intents) return [];
    return [...this.intents].flatMap(([thing, variants]) => (later.variantsOf(thing) === variants ? [] : [thing]));
  }

  /** The variables that `later` has assigned. */
  assignedIn(later: State): Variable[] {
    if (later.assigned === this.assigned) return [];
    return [...later.assigned].flatMap(([variable, value]) => (this.valueOf(variable) === value ? [] : [variable]));
  }

  join(other: State): State {
    if (!other.isLive) return this;
    if (!this.isLive) return other;
    const joined = this.fork(1, whichever(this.terms, other.terms));
    joined.share += other.share;
    const finished = this.finished ?? other.finished;
    if (finished) joined.finished = { ...finished, share: (this.finished?.share ?? 0) + (other.finished?.share ?? 0) };
    joined.unfinished = union(this.unfinished, other.unfinished);
    if (this.assigned !== other.assigned) joined.assigned = this.joinVariables(other);
    if (this.intents !== other.intents) joined.intents = this.joinIntents(other);
    return joined;
  }

  private joinVariables(other: State): Map<Variable, Value> {
    const joined = new Map([...this.assigned, ...other.assigned]);
    for (const variable of joined.keys()) {
      const options = [this, other].map((state) => ({ value: state.valueOf(variable), terms: state.terms }));
      if (options[0]?.value !== options[1]?.value) joined.set(variable, oneOf(options));
    }
    return joined;
  }

  private joinIntents(other: State): Map<Thing, readonly Variant[]> {
    const joined = new Map([...other.intents, ...this.intents]);
    for (const [thing, mine] of this.intents) {
      const theirs = other.intents.get(thing) ?? mine;
      if (theirs !== mine)
        joined.set(thing, mergeVariants([...under(mine, this.terms), ...under(theirs, other.terms)]));
    }
    return joined;
  }
}

/** The end of a path, and its value. */
export interface Arrival {
  state: State;
  value: Value;
}
