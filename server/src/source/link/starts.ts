import { groupBy, uniqueBy } from '../../text/collections';
import { placeIn } from '../../text/span';
import type { Moment, StartFact } from '../facts';
import { flagsKey } from '../flag-edits';
import type { Start } from '../start';
import type { Classes } from './classes';
import type { Contexts } from './contexts';
import type { Functions, KnownFunction } from './functions';
import { enter, frameOf, isActive, type Frame, type Intents } from './intents';
import { Overrides } from './overrides';

/** A start, with the class whose code leads to it. For a helper's start, that is the helper's caller. */
export interface Reached {
  start: Start;
  fact: StartFact;
  from: string | null;
  /** Set if only this one of the activities that inherit the code makes the start. */
  self: string | null;
  isDeferred: boolean;
  /** Reached from a static function such as `Detail.start(context)`, which its own class may never call. */
  isForOthers: boolean;
}

const MAX_HELPER_DEPTH = 3;

export function startKey({ place, target, flags }: Start): string {
  return `${place.start} ${target ?? ''} ${flagsKey(flags)} ${place.file}`;
}

/** Turns each function's starts, and its calls to helpers that start, into resolved starts. */
export class StartFinder {
  private readonly overrides: Overrides;
  private readonly helperNames = new Set<string>();

  constructor(
    private readonly classes: Classes,
    private readonly functions: Functions,
    private readonly intents: Intents,
    private readonly contexts: Contexts,
  ) {
    this.overrides = new Overrides(classes, functions);
    for (let round = 0; round < MAX_HELPER_DEPTH; round++) {
      for (const { fact } of functions.all) {
        const helps = fact.starts.length > 0 || fact.calls.some(({ call }) => this.helperNames.has(call.name));
        if (helps) this.helperNames.add(fact.name);
      }
    }
  }

  find(): { starts: Start[]; reached: Reached[] } {
    const own = this.functions.all.flatMap((known) => known.fact.starts.flatMap((fact) => this.ownStarts(known, fact)));
    const helped = this.functions.all.flatMap((known) => this.throughHelpers(frameOf(known)));

    // A helper that is handed its target says nothing by itself: its callers' targets stand in for it.
    const supplied = groupBy(helped, ({ fact }) => fact);
    const isSupplied = ({ start, fact }: Reached): boolean =>
      start.target === null && (supplied.get(fact) ?? []).some((each) => each.start.target !== null);
    const asWritten = ({ start, fact }: Reached): Start => ({
      ...start,
      finishes: fact.finishes,
      onOpening: fact.onOpening,
    });
    const starts = own.flatMap((each) =>
      isSupplied(each) ? (supplied.get(each.fact) ?? []).map(asWritten) : [each.start],
    );
    return { starts: uniqueBy(starts, startKey), reached: [...own.filter((each) => !isSupplied(each)), ...helped] };
  }

  private ownStarts(known: KnownFunction, fact: StartFact): Reached[] {
    const plain = this.resolve(fact, frameOf(known));
    if (known.owner === null || plain.every(({ start }) => start.target !== null)) return plain;
    // `javaClass` is another class in each activity that inherits the code.
    const heirs = this.activitiesExtending(known.owner);
    const asHeir = (self: string): Reached[] =>
      this.resolve(fact, frameOf(known, self)).map((each) => ({ ...each, self }));
    const [first] = heirs;
    const keysOf = (reached: Reached[]): string => String(reached.map(({ start }) => start.target));
    return first === undefined || keysOf(asHeir(first)) === keysOf(plain) ? plain : heirs.flatMap(asHeir);
  }

  private activitiesExtending(owner: string): string[] {
    const family = [owner, ...this.classes.heirsOf(owner).map(({ name }) => name)];
    return family.flatMap((name) => this.classes.activityOf(name) ?? []);
  }

  private throughHelpers(frame: Frame): Reached[] {
    if (frame.depth >= MAX_HELPER_DEPTH) return [];
    const reached: Reached[] = [];
    for (const site of frame.known.fact.calls) {
      if (!this.helperNames.has(this.functions.declaredName(site.call, frame.known))) continue;
      const callees = this.functions.calledBy(site.call, frame.known).filter((known) => !isActive(known, frame));
      const results = callees.map((known) => {
        const inner = enter(known, site.call, frame);
        return [...known.fact.starts.flatMap((fact) => this.resolve(fact, inner)), ...this.throughHelpers(inner)];
      });
      // Overloads are told apart by types, which are not read, so they must agree.
      const targets = results.map((each) => String([...new Set(each.map(({ start }) => start.target))].sort()));
      if (new Set(targets).size !== 1) continue;
      for (const each of results.flat()) {
        reached.push({
          ...each,
          from: frame.known.owner,
          isForOthers: frame.known.fact.isStatic,
          ...calledAt(site, each),
        });
      }
    }
    return reached;
  }

  private resolve(fact: StartFact, frame: Frame): Reached[] {
    const { known } = frame;
    const enclosing = this.classes.enclosing(known.owner);
    const caller = enclosing.at(-1) ?? null;
    const isIntercepted = this.overrides.mayIntercept(fact, known);
    const options = this.intents.resolve(fact.intent, frame).filter(({ isIntent }) => isIntent || !fact.needsProof);
    return options.map(({ isIntent, target, flags }) => ({
      start: {
        place: placeIn(known.file.file, fact.span),
        caller,
        callerKind: caller === null ? 'other' : this.classes.kindOf(caller),
        context: this.contexts.resolve(fact.context, known),
        via: fact.via,
        target: isIntent ? target : null,
        flags: isIntercepted ? null : flags,
        finishes: fact.finishes,
        onOpening: fact.onOpening,
        aim: isIntent && target !== null ? 'activity' : 'unknown',
        action: '?',
        categories: [],
        hasData: false,
        extras: [],
        passesOn: false,
        argument: placeIn(known.file.file, fact.span),
        use: null,
        below: [],
        stack: null,
        finish: null,
        when: fact.onOpening ? 'opening' : 'later',
        guard: { isAlways: false, actions: [], needsPayload: false, extras: [], minApi: null, maxApi: null },
        isCaught: false,
      },
      fact,
      from: known.owner,
      self: null,
      isForOthers: known.fact.isStatic,
      isDeferred: fact.isDeferred,
    }));
  }
}

function calledAt(site: Moment, { start, isDeferred }: Reached): Pick<Reached, 'start' | 'isDeferred'> {
  if (isDeferred) return { start, isDeferred };
  const moment = { finishes: start.finishes || site.finishes, onOpening: site.onOpening };
  return { start: { ...start, ...moment }, isDeferred: site.isDeferred };
}
