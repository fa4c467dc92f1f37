import type * as V8 from 'node:v8';
import { load } from './read-facts';

// V8's defaults suit a page that runs for long on a machine with cores to spare. Flags hold for every thread.

const DEFAULT_BUDGET = 67_584;

function set(...flags: string[]): void {
  // An editor's own build of Node may not let flags change.
  if (process.versions.electron) return;
  for (const flag of flags) (load('node:v8') as typeof V8).setFlagsFromString(flag);
}

/**
 * The optimiser would spend longer on a grammar's lexer, which is one giant function, than a whole app takes to
 * parse. Inlining costs it a fifth of a run, for no gain in one so short.
 */
export function compileQuickly(): void {
  set('--no-wasm-dynamic-tiering', '--no-wasm-tier-up', '--no-turbo-inlining');
}

/** While every core reads, the optimiser gets only the hottest code. Node 22 has no such flag, and would say so. */
export function optimiseSparingly(isOn: boolean): void {
  if (process.versions.node.startsWith('20.')) set(`--interrupt-budget=${DEFAULT_BUDGET * (isOn ? 6 : 1)}`);
}

/** The heap would grow to four times what is in use. */
export function keepHeapSmall(): void {
  set('--heap-growing-percent=15');
}
