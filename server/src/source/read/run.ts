import { cached } from '../../text/collections';
import type { CallFact, Moment, Origin, StartFact, Variant } from '../facts';
import { State, type Variable } from './state';
import type { ClassOutline, Code, MemberOutline } from './syntax';
import { UNKNOWN_VARIANT, cellsOf, joinVariants, variantOf, withoutFlags, type Cell, type Value } from './values';

export interface FileScope {
  file: string;
  isKotlin: boolean;
  imports: Map<string, string>;
  contracts: Map<string, string | null>;
  isNegativeConstant(name: string): boolean;
  fieldsOf(owner: ClassOutline): Map<string, string | null>;
}

/** What `this` may mean inside the function, besides its class. */
export type Receiver =
  | { kind: 'value'; value: Value; label: string }
  /** A Kotlin lambda handed to unknown code, which may give it any receiver. */
  | { kind: 'foreign' }
  | { kind: 'anonymous'; mayBeContext: boolean };

/** Somewhere that a jump can land. */
export interface Landing {
  kind: 'function' | 'lambda' | 'loop' | 'switch';
  label: string | null;
  arrivals: { state: State; value: Value }[];
}

const OPENING_CALLBACKS = ['onCreate', 'onStart', 'onResume'];

/** One pass through a function, along all its paths at once. */
export class Run {
  state = new State();
  readonly starts: StartFact[] = [];
  readonly calls: CallFact[] = [];
  readonly scopes: Map<string, Variable>[] = [new Map<string, Variable>()];
  readonly receivers: Receiver[] = [];
  readonly landings: Landing[] = [];
  /** How many callbacks are open around the current code. */
  callbacks = 0;
  /** How many callbacks and loops are: code there may run again after code that is written below it. */
  depth = 0;
  isInArguments = false;
  private readonly outlived = new Set<Moment>();
  private readonly lateStarts = new Map<Cell, StartFact[]>();
  /** How many starts there were when a variable was first read in a listener or a loop. */
  private readonly lateReads = new Map<Variable, number>();

  constructor(
    readonly scope: FileScope,
    readonly member: MemberOutline,
    private readonly evaluator: (run: Run, code: Code) => Value,
  ) {}

  evaluate(code: Code): Value {
    return this.evaluator(this, code);
  }

  declare(name: string, type: string | null, value: Value): void {
    const variable: Variable = { name, type, depth: this.depth };
    this.scopes.at(-1)?.set(name, variable);
    this.state.variables.set(variable, value);
  }

  variable(name: string): Variable | undefined {
    return this.scopes.findLast((scope) => scope.has(name))?.get(name);
  }

  read(variable: Variable): Value {
    if (variable.depth < this.depth) cached(this.lateReads, variable, () => this.starts.length);
    return this.state.valueOf(variable);
  }

  /** A start in a listener or a loop may see a value that is assigned below it. */
  write(variable: Variable, value: Value): void {
    const old = this.state.valueOf(variable);
    for (const cell of cellsOf(old)) this.doubtLateStarts(cell, true);
    for (const start of this.starts.slice(this.lateReads.get(variable) ?? Infinity)) {
      if (old.kind === 'flags') start.intent = withoutFlags(start.intent);
      if (old.kind === 'context') start.context = { kind: 'unknown' };
    }
    this.state.variables.set(variable, value);
  }

  /** The declared type of a field; undefined if this file shows no such field. */
  fieldType(name: string): string | null | undefined {
    for (let owner = this.member.owner; owner; owner = owner.outer) {
      const type = this.scope.fieldsOf(owner).get(name);
      if (type !== undefined) return type;
    }
    return undefined;
  }

  create(origin: Origin, type: string | null = null, variants: Variant[] = [variantOf(origin)]): Value {
    const cell: Cell = { origin, depth: this.depth };
    this.state.cells.set(cell, variants);
    return { kind: 'object', cells: [cell], type };
  }

  change(value: Value, change: (variant: Variant) => Variant): void {
    const cells = cellsOf(value);
    for (const cell of cells) {
      const before = this.state.cells.get(cell);
      if (!before) continue;
      const after = before.map(change);
      // The value is only one of its cells, so another variable's view of this one may be unchanged.
      const isShared = cells.length > 1 && this.isHeldAlone(cell);
      this.state.cells.set(cell, isShared ? joinVariants(before, after) : after);
      const isRetargeted = after.some((variant, index) => variant.target !== before[index]?.target);
      this.doubtLateStarts(cell, isRetargeted);
    }
  }

  escape(value: Value): void {
    this.change(value, (variant) => ({ ...variant, flags: null }));
  }

  addStart(start: Omit<StartFact, keyof Moment>, intent: Value): void {
    const fact: StartFact = { ...start, ...this.moment(start.via === 'pending-intent') };
    this.starts.push(fact);
    if (fact.via !== 'pending-intent') this.state.unfinished.add(fact);
    for (const cell of cellsOf(intent)) {
      if (cell.depth < this.depth) cached(this.lateStarts, cell, (): StartFact[] => []).push(fact);
    }
  }

  addCall(call: CallFact['call']): void {
    const fact: CallFact = { call, ...this.moment(false) };
    this.calls.push(fact);
    this.state.unfinished.add(fact);
  }

  finish(): void {
    for (const moment of this.state.unfinished) moment.finishes = !this.outlived.has(moment);
    this.state.unfinished = new Set();
  }

  /** Ends a function or a callback: a call that gets here without a `finish()` does not always finish. */
  leave(): void {
    for (const moment of this.state.isLive ? this.state.unfinished : []) {
      moment.finishes = false;
      this.outlived.add(moment);
    }
    this.state.unfinished = new Set();
  }

  /** A start in a listener or a loop sees the changes that are written after it. */
  private doubtLateStarts(cell: Cell, isRetargeted: boolean): void {
    for (const start of this.lateStarts.get(cell) ?? []) {
      start.intent = isRetargeted ? [UNKNOWN_VARIANT] : withoutFlags(start.intent);
    }
  }

  private moment(isPending: boolean): Moment {
    const isDeferred = isPending || this.callbacks > 0;
    return { finishes: false, onOpening: !isDeferred && OPENING_CALLBACKS.includes(this.member.name), isDeferred };
  }

  private isHeldAlone(cell: Cell): boolean {
    return this.scopes.some((scope) =>
      [...scope.values()].some((variable) => {
        const held = cellsOf(this.state.valueOf(variable));
        return held.length === 1 && held[0] === cell;
      }),
    );
  }
}
