import type { FileFacts } from '../source/facts';
import { isWorthParsing } from '../source/filter';
import { attempt, InputError } from '../text/input-error';

export const SUPPRESSION_KEYWORD = 'backstack-ignore';

export type ReadFacts = (file: string, text: string) => Promise<FileFacts>;

/** All that is kept of one Kotlin or Java file. It is plain data, so another thread can make it. */
export interface Digest {
  /** Null for a file that says nothing about navigation. */
  facts: FileFacts | null;
  holdsSuppression: boolean;
  /** Why it could not be read. */
  problem: string | null;
}

export async function digestOf(file: string, readText: () => string | null, readFacts: ReadFacts): Promise<Digest> {
  const text = attempt(readText) ?? '';
  if (text instanceof InputError) return { facts: null, holdsSuppression: false, problem: text.message };
  const facts = isWorthParsing(text) ? await readFacts(file, text) : null;
  return { facts, holdsSuppression: text.includes(SUPPRESSION_KEYWORD), problem: null };
}
