import type { LambdaCode } from '../code';
import type { Run } from './run';
import { flagsKey } from './variants';

// A base activity's listeners would otherwise be run again for each of its screens.

/** A start that this many screens inherit is only assumed of any of them, so more of them add nothing. */
const ENOUGH_HEIRS = 3;

/** Whether only a base class's callback, and no method of the screen's own, leads from there to here. */
function isInBase({ active, origin: { self, kind }, program }: Run): boolean {
  if (self === null || kind !== 'activity') return false;
  const bases = program.classes.lineage(self).slice(1);
  const first = active.findIndex(({ owner }) => owner !== null && bases.includes(owner));
  return /^on[A-Z]/.test(active[first]?.fact.name ?? '') && active.slice(first).every(({ owner }) => owner !== self);
}

/** Runs a listener, unless several screens have inherited it and it made the same starts for each, and did no more. */
export function unlessInherited(run: Run, code: LambdaCode, work: () => void): void {
  const known = run.spent.listeners.get(code);
  if (known === null || !isInBase(run)) return work();
  if (known && known.heirs.size >= ENOUGH_HEIRS) return;
  const { sendings, notes } = run.events;
  const [sent, noted] = [sendings.length, notes.length];
  work();
  const starts = [
    ...new Set(sendings.slice(sent).map(({ start }) => `${start.target ?? ''} ${flagsKey(start.flags)}`)),
  ].join();
  const isPlain = notes.slice(noted).every(({ kind }) => kind === 'recreates') && (known?.starts ?? starts) === starts;
  const heirs = (known?.heirs ?? new Set<string>()).add(run.origin.self ?? '');
  run.spent.listeners.set(code, isPlain ? { starts, heirs } : null);
}
