import { cached } from '../../text/collections';
import type { Place, Span } from '../../text/span';
import type { CallCode, Code, LambdaCode } from '../code';
import type { FieldFact } from '../facts';
import type { KnownFunction } from '../link/functions';
import type { Program } from '../link/program';
import type { CallerKind, Start } from '../start';
import type { Events, Followed, Note, NoteKind, Sending } from './events';
import { State, type Arrival } from './state';
import {
  INTENT,
  casesOf,
  optionsOf,
  unknown,
  type Closure,
  type Env,
  type Landing,
  type Thing,
  type Value,
  type Variable,
} from './values';
import { mergeVariants, under, type Variant } from './variants';

/** The two ways into code, which everything that runs a part of it calls back. */
export interface Evaluator {
  evaluate(run: Run, code: Code): Value;
  callOutcomes(run: Run, code: CallCode): Arrival[];
}

/** A call whose receiver and arguments have been evaluated. */
export interface Invocation {
  code: CallCode;
  receiver: Value | null;
  args: Value[];
  /** Its receiver is written like a class. */
  isStatic: boolean;
  /** Its name after any class that it is called on or imported from, without a package: `PendingIntent.getActivity`. */
  callee: string;
}

/** What a function of the app is called with. */
export interface Inputs {
  self: Thing | null;
  /** The receiver of an extension. */
  subject: Value | null;
  args: readonly { name: string | null; value: Value }[];
  typeArgs: readonly Value[];
}

/** What has nothing more to say. All runs share it. */
export interface Spent {
  /** For each helper, such kinds of call. */
  calls: Map<KnownFunction, Set<string>>;
  /** For each listener of a base class, what it has started and for which screens. Null if it does more, or tells them apart. */
  listeners: Map<LambdaCode, { starts: string; heirs: Set<string> } | null>;
}

/** One pass from a callback through all that it calls, along all its paths at once. */
export class Run {
  state = new State();
  readonly events: Events = { sendings: [], namings: [], notes: [], actions: [], fillIns: [], alwaysFinishes: false };
  /** The functions that were entered, and whether on the object whose callback this is. */
  readonly visited = new Map<KnownFunction, boolean>();
  readonly active: KnownFunction[] = [];
  /** The call by which each active function entered the next, where that is known. */
  readonly callSites: (Place | undefined)[] = [];
  readonly closures: Closure[] = [];
  /** The jumps that have landed at each place that is still open. */
  readonly arrivals = new Map<Landing, Arrival[]>();
  readonly running: Closure[] = [];
  readonly fields = new Map<FieldFact | string, Variable>();
  /** What `getIntent()` returns. */
  readonly ownIntent: Variable = { initial: { ...unknown(INTENT), incoming: 'first' }, type: null, depth: 0 };
  /** Helpers that call each other in many branches would otherwise take exponential time. */
  callsLeft = 1500;
  /** How many callbacks and loops are open: code there may run again after code that is written below it. */
  depth = 0;
  isCaught = false;
  isInHandler = false;
  isInArguments = false;
  private readonly births = new Map<Thing, number>();
  private readonly lateSendings = new Map<Thing, Sending[]>();
  /** How many starts there were when a variable was first read in a listener or a loop. */
  private readonly lateReads = new Map<Variable, number>();
  private readonly identities = new Map<Value, number>();

  constructor(
    readonly program: Program,
    readonly spent: Spent,
    public env: Env,
    public when: Start['when'],
    readonly origin: { entry: string; self: string | null; kind: CallerKind },
    private readonly evaluator: Evaluator,
  ) {}

  evaluate(code: Code): Value {
    return this.evaluator.evaluate(this, code);
  }

  /** Makes a call, and gives each way out of it. */
  call(code: CallCode): Arrival[] {
    return this.evaluator.callOutcomes(this, code);
  }

  within<T>(env: Env, work: () => T): T {
    const outer = this.env;
    this.env = env;
    const result = work();
    this.env = outer;
    return result;
  }

  place({ start, end }: Span): Place {
    const { file, fact } = this.env.known;
    return { file: file.file, start: start + fact.offset, end: end + fact.offset };
  }

  /** The full name of a type that is written here, or failing that what is written. */
  typeNamed(written: string | null): string | null {
    if (written === 'Intent') return INTENT;
    return written && (this.program.classes.resolve(written, this.env.known) ?? written);
  }

  /** A name for a value, so that two tests of it agree. */
  identify(value: Value): string {
    return value.kind === 'name' ? value.name : String(cached(this.identities, value, () => this.identities.size));
  }

  note(kind: NoteKind, span: Span, details: Pick<Note, 'key' | 'scope' | 'actions'> = {}): void {
    this.events.notes.push({ kind, place: this.place(span), when: this.when, entry: this.origin.entry, ...details });
  }

  declare(name: string, type: string | null, initial: Value): void {
    this.env.variables.set(name, { initial, type: this.typeNamed(type), depth: this.depth });
  }

  read(variable: Variable): Value {
    if (variable.depth < this.depth) cached(this.lateReads, variable, () => this.events.sendings.length);
    return this.state.valueOf(variable);
  }

  /** A start in a listener or a loop may see a value that is assigned below it. */
  write(variable: Variable, value: Value): void {
    const late = this.events.sendings.slice(this.lateReads.get(variable) ?? Infinity);
    const old = this.state.valueOf(variable);
    for (const { start } of late) {
      if (old.kind === 'flags' || value.kind === 'flags') start.flags = null;
      if (old.kind === 'thing' && old.isSelf) start.context = 'unknown';
    }
    this.state.assign(variable, value);
  }

  createIntent(variants: readonly Variant[]): Thing {
    const intent = unknown(INTENT);
    this.births.set(intent, this.depth);
    this.state.store(intent, variants);
    return intent;
  }

  isIntent(value: Value): boolean {
    if (value.kind === 'either') return value.options.some((option) => this.isIntent(option.value));
    return value.kind === 'thing' && (value.type === INTENT || this.state.holds(value));
  }

  /** What a value may be as an intent, on the paths that get here. */
  variantsOf(value: Value): readonly Variant[] {
    const all = optionsOf(value).flatMap(({ value: each, terms }) =>
      each.kind === 'none' ? [] : under(this.state.variantsOf(each.kind === 'thing' ? each : unknown()), terms),
    );
    return mergeVariants(under(all, this.state.terms));
  }

  change(value: Value, change: (variant: Variant) => Variant | Variant[]): void {
    for (const thing of casesOf(value)) {
      if (thing.kind !== 'thing') continue;
      const before = this.state.variantsOf(thing);
      const after = mergeVariants(before.flatMap(change));
      if (after.length) this.state.store(thing, after);
      // A start in a listener or a loop sees the changes that are written after it.
      if (after[0]?.flags === before[0]?.flags && after[0]?.target === before[0]?.target) continue;
      for (const { start } of this.lateSendings.get(thing) ?? []) start.flags = null;
    }
  }

  /** Unknown code may do anything to an intent's flags. */
  escape(value: Value): void {
    if (value.kind === 'thing') {
      if (this.state.holds(value)) this.change(value, (old) => ({ ...old, flags: null }));
    } else if (value.kind === 'either') for (const option of value.options) this.escape(option.value);
    else if (value.kind === 'list') for (const item of value.items) this.escape(item);
    else if (value.kind === 'custom-tab') this.escape(value.intent);
  }

  send(sending: Sending, intent: Value): void {
    this.events.sendings.push(sending);
    for (const thing of casesOf(intent)) {
      if (thing.kind !== 'thing' || (this.births.get(thing) ?? Infinity) >= this.depth) continue;
      cached(this.lateSendings, thing, (): Sending[] => []).push(sending);
    }
  }

  awaitFinish(event: Followed): void {
    this.state.unfinished = [...this.state.unfinished, event];
  }

  /** Ends a callback: what gets here without a `finish()` is not always followed by one. */
  leave(): void {
    if (this.state.isLive) for (const event of this.state.unfinished) event.isOutlived = true;
  }
}
