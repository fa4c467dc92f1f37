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

/** Several times as fast as `new Map(map)`, which makes an array of each entry. */
function withEntriesOf<K, V>(map: ReadonlyMap<K, V>): Map<K, V> {
  const copy = new Map<K, V>();
  map.forEach((value, key) => copy.set(key, value));
  return copy;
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

  /** A copy in which a callback of its own begins. */
  afresh(): State {
    const copy = new State(this.assigned, this.intents);
    copy.terms = this.terms;
    return copy;
  }

  valueOf(variable: Variable): Value {
    return this.assigned.get(variable) ?? variable.initial;
  }

  assign(variable: Variable, value: Value): void {
    this.assigned = withEntriesOf(this.assigned).set(variable, value);
  }

  holds(thing: Thing): boolean {
    return this.intents.has(thing);
  }

  variantsOf(thing: Thing): readonly Variant[] {
    return this.intents.get(thing) ?? (thing.incoming ? INCOMING : FOREIGN);
  }

  store(thing: Thing, variants: readonly Variant[]): void {
    this.intents = withEntriesOf(this.intents).set(thing, variants);
  }

  /** The intents that were here before, and that `later` has changed. */
  changedIn(later: State): Thing[] {
    if (later.intents === this.intents) return [];
    return [...this.intents.keys()].filter((thing) => later.variantsOf(thing) !== this.variantsOf(thing));
  }

  /** The variables that `later` has assigned. */
  assignedIn(later: State): Variable[] {
    if (later.assigned === this.assigned) return [];
    return [...later.assigned.keys()].filter((variable) => this.valueOf(variable) !== later.valueOf(variable));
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
    const joined = new Map<Variable, Value>();
    const add = (_: Value, variable: Variable): void => {
      if (joined.has(variable)) return;
      const mine = { value: this.valueOf(variable), terms: this.terms };
      const theirs = { value: other.valueOf(variable), terms: other.terms };
      joined.set(variable, mine.value === theirs.value ? mine.value : oneOf([mine, theirs]));
    };
    this.assigned.forEach(add);
    other.assigned.forEach(add);
    return joined;
  }

  private joinIntents(other: State): Map<Thing, readonly Variant[]> {
    const joined = withEntriesOf(other.intents);
    this.intents.forEach((mine, thing) => {
      const theirs = other.intents.get(thing) ?? mine;
      joined.set(
        thing,
        theirs === mine ? mine : mergeVariants([...under(mine, this.terms), ...under(theirs, other.terms)]),
      );
    });
    return joined;
  }
}

/** The end of a path, and its value. */
export interface Arrival {
  state: State;
  value: Value;
}
