import { APPLICATION, type FunctionFact } from '../facts';
import { callOutcomes } from '../run/calls';
import { newIntent } from '../run/closures';
import { evaluate } from '../run/evaluate';
import type { Events } from '../run/events';
import { arrive } from '../run/flow';
import { envOf, invoke } from '../run/invoke';
import { Run, type Spent } from '../run/run';
import { isWhole } from '../run/state';
import { unknown, type Thing, type Value } from '../run/values';
import type { CallerKind, Start } from '../start';
import { callersByName, type KnownFunction } from './functions';
import type { Program } from './program';

/** What one callback does, or one function that nothing in view calls. */
export interface Outcome extends Events {
  entry: KnownFunction;
  /** The class whose instance runs it; null for a static function, which its own class may never call. */
  self: string | null;
  /** Only that class runs it this way: its subclasses have outcomes of their own. */
  isExact: boolean;
}

const MOMENTS: [RegExp, Start['when']][] = [
  [/^on(?:Create|PostCreate|Start|Resume|PostResume)$/, 'opening'],
  [/^onNewIntent$/, 'new-intent'],
  [/^onActivityResult$/, 'result'],
  [/^(?:onBackPressed|on(?:Support)?NavigateUp|handleOnBackPressed)$/, 'back'],
];

function momentOf({ name, role }: FunctionFact, kind: CallerKind): Start['when'] {
  const when = (role === 'function' && MOMENTS.find(([pattern]) => pattern.test(name))?.[1]) || 'later';
  // A fragment opens whenever its activity chooses to show it.
  return kind === 'activity' || when === 'result' || when === 'back' ? when : 'later';
}

function isCallback({ role, name, isOverride }: FunctionFact): boolean {
  return role !== 'function' || isOverride || /^on[A-Z]/.test(name);
}

/** Callers before the functions that they may call, so that a helper is seen with what it is handed. */
function callersFirst(all: readonly KnownFunction[]): KnownFunction[] {
  const callers = callersByName(all);
  const order: KnownFunction[] = [];
  const seen = new Set<KnownFunction>();
  const isMoment = ({ fact }: KnownFunction): boolean => momentOf(fact, 'activity') !== 'later';
  const isLast = ({ fact }: KnownFunction): boolean => fact.role !== 'function';
  const stack = [
    ...all.filter(isLast),
    ...all.filter((known) => !isLast(known)).reverse(),
    ...all.filter(isMoment).reverse(),
  ].map((known) => ({ known, isReady: false }));
  for (let next; (next = stack.pop());) {
    const { known, isReady } = next;
    if (isReady) order.push(known);
    if (seen.has(known)) continue;
    seen.add(known);
    stack.push({ known, isReady: true });
    if (isMoment(known)) continue;
    for (const caller of callers.get(known.fact.name) ?? []) stack.push({ known: caller, isReady: false });
    callers.delete(known.fact.name);
  }
  return order;
}

/** Runs every callback, for each activity that has it, and then whatever none of them has reached. */
export function* runEntries(program: Program): Generator<undefined, Outcome[]> {
  const { classes, functions } = program;
  const outcomes: Outcome[] = [];
  const spent: Spent = { calls: new Map(), listeners: new Map() };
  /** For each function that was entered, the classes that entered it as their own. */
  const visits = new Map<KnownFunction, Set<string | null>>();

  const start = (entry: KnownFunction, self: string | null, isExact: boolean): void => {
    const run = runEntry(program, spent, entry, self === null ? null : { ...unknown(self), isSelf: true, isExact });
    if (!run) return;
    for (const [known, isOwn] of run.visited) {
      const selves = visits.get(known) ?? new Set();
      visits.set(known, isOwn ? selves.add(self) : selves);
    }
    outcomes.push({ ...run.events, entry, self, isExact });
  };

  for (const entry of callersFirst(functions.all)) {
    yield;
    const { owner, fact } = entry;
    if (!fact.body || program.overrides.isOverride(entry)) continue;
    const self = fact.isStatic ? null : owner;
    const kind = self === null ? 'other' : classes.kindOf(self);
    const selves = visits.get(entry);
    if (self === null || kind === 'other') {
      if (!selves) start(entry, self, false);
      continue;
    }
    if (selves?.size && !isCallback(fact)) continue;
    const family = kind === 'activity' ? [self, ...classes.heirsOf(self).map(({ name }) => name)] : [];
    const declared = family.filter((name) => classes.activityOf(name) !== null);
    const isOwnMoment = momentOf(fact, kind) !== 'later';
    if (!declared.length && (isOwnMoment || !selves?.size)) start(entry, self, false);
    for (const activity of declared) {
      const isReached =
        fact.role !== 'function' ||
        functions
          .member(activity, fact.name, (known) => known.fact.parameters.length === fact.parameters.length, true)
          ?.includes(entry);
      if (isReached && (isOwnMoment || !visits.get(entry)?.has(activity))) {
        start(entry, activity, true);
        yield;
      }
    }
  }
  return outcomes;
}

function runEntry(program: Program, spent: Spent, entry: KnownFunction, self: Thing | null): Run | undefined {
  const { fact, owner } = entry;
  const { classes } = program;
  const kind = self?.type ? classes.kindOf(self.type) : 'other';
  const when = momentOf(fact, kind);
  const around = self
    ? classes
        .enclosing(owner)
        .map((name) => classes.kindOf(name))
        .find((each) => each !== 'other')
    : undefined;
  const run = new Run(
    program,
    spent,
    envOf(entry, self),
    when,
    { entry: fact.name, self: self?.type ?? null, kind: around ?? 'other' },
    { evaluate, callOutcomes },
  );
  const given = (type: string | null): Value => {
    if (type === 'Intent' && when === 'new-intent') return newIntent();
    if (type === 'Bundle' && when === 'opening') return { kind: 'given', what: 'saved-state' };
    const isReceived =
      type === 'Context' && /^on[A-Z]/.test(fact.name) && owner !== null && program.isManifestReceiver(owner);
    return unknown(isReceived ? APPLICATION : null);
  };
  const args = fact.parameters.map(({ name, type }) => ({ name, value: given(type) }));
  try {
    arrive(run, invoke(run, entry, { self, subject: null, args, typeArgs: [] }));
  } catch (error) {
    // Nesting too deep for the stack costs this callback only.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
  run.leave();
  const { finished, share } = run.state;
  run.events.alwaysFinishes = finished !== null && isWhole(finished.share, share);
  return run;
}
