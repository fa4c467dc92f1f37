import { cached } from '../../text/collections';
import type { KnownFunction } from '../link/functions';
import { contextOf } from './contexts';
import type { Inputs, Run } from './run';
import type { Arrival } from './state';
import { INTENT, casesOf, unknown, type Value } from './values';

// A helper that many screens call would otherwise be most of the cost of linking.

/** What tells a value from others that a callee could treat differently; undefined if it holds more than that. */
function shapeOf(run: Run, value: Value | null): string | undefined {
  switch (value?.kind) {
    case undefined:
    case 'none':
      return '';
    case 'text':
      return value.naming ? undefined : (value.name ?? `"${value.text ?? ''}`);
    case 'name':
      return /[A-Z]$/.test(value.name) ? value.name : '?';
    case 'thing':
      if (value.type === INTENT || value.fields || run.state.holds(value)) return undefined;
      return value.isSelf ? `${value.type ?? ''} ${contextOf(run, value)}` : contextOf(run, value);
    case 'boolean':
    case 'number':
      return String(value.value);
    case 'given':
      return value.what;
    case 'either': {
      const shapes = value.options.map((option) => shapeOf(run, option.value));
      return shapes.includes(undefined) ? undefined : shapes.join('|');
    }
    default:
      return undefined;
  }
}

function keyOf(run: Run, { fact }: KnownFunction, { self, subject, args, typeArgs }: Inputs): string | undefined {
  const isOwn = self !== null && !fact.isStatic && (!!self.fields || contextOf(run, self) === 'activity');
  if (isOwn || typeArgs.length) return undefined;
  const values = [fact.extended === null ? null : subject, ...args.map(({ value }) => value)];
  const shapes = values.map((value) => shapeOf(run, value));
  const { minApi, maxApi } = run.state.terms;
  return shapes.includes(undefined) ? undefined : [...shapes, ...args.map(({ name }) => name), minApi, maxApi].join();
}

/**
 * Enters a helper, unless it has been called like this before and can say nothing new: it returns nothing that is
 * followed, and at most makes PendingIntents, or makes starts with no known target for the screen that called it then.
 */
export function unlessRepeated(run: Run, known: KnownFunction, inputs: Inputs, enter: () => Arrival[]): Arrival[] {
  const key = keyOf(run, known, inputs);
  if (key === undefined) return enter();
  const spent = cached(run.spent.calls, known, () => new Set<string>());
  const ownKey = `${key} ${run.origin.self ?? ''} ${run.when}`;
  if (spent.has(key) || (run.active.length > 1 && spent.has(ownKey))) return [{ state: run.state, value: unknown() }];

  const { sendings, notes } = run.events;
  const [sent, noted] = [sendings.length, notes.length];
  const arrivals = enter();
  const isOpaque = (value: Value): boolean => value.kind === 'thing' && value.type === null && !run.state.holds(value);
  const returnsNothing = arrivals.every(({ value }) => casesOf(value).every(isOpaque));
  if (!returnsNothing || notes.length > noted || run.callsLeft <= 0) return arrivals;
  const made = sendings.slice(sent).filter(({ start }) => start.via === 'start' || start.via === 'for-result');
  if (made.every(({ start }) => start.aim === 'implicit' || start.aim === 'unknown'))
    spent.add(made.length ? ownKey : key);
  return arrivals;
}
