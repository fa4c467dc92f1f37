import { uniqueBy } from '../../text/collections';

/** What is known to hold on a path. */
export interface Terms {
  /** The own intent has one of these actions. Empty for any. */
  actions: readonly string[];
  needsPayload: boolean;
  extras: readonly string[];
  minApi: number;
  maxApi: number;
  /** The answers to other tests. */
  answers: readonly { question: string; holds: boolean }[];
}

export const ANY: Terms = { actions: [], needsPayload: false, extras: [], minApi: 0, maxApi: Infinity, answers: [] };

export const TASK_ROOT = 'task root';
export const NO_SAVED_STATE = 'no saved state';

export function answer(question: string, holds: boolean): Terms {
  return {
    actions: ANY.actions,
    needsPayload: false,
    extras: ANY.extras,
    minApi: 0,
    maxApi: Infinity,
    answers: [{ question, holds }],
  };
}

export function answerTo({ answers }: Terms, question: string): boolean | null {
  for (const given of answers) if (given.question === question) return given.holds;
  return null;
}

/** Whether a screen that opens in the ordinary way never takes this path. */
export function isUnusual(terms: Terms): boolean {
  return answerTo(terms, TASK_ROOT) === false || answerTo(terms, NO_SAVED_STATE) === false;
}

export function union<T>(first: readonly T[], second: readonly T[]): readonly T[] {
  if (first === second || !second.length) return first;
  return first.length ? uniqueBy([...first, ...second], (item) => item) : second;
}

/** What holds where both do; null if they contradict each other. */
export function both(first: Terms, second: Terms): Terms | null {
  if (first === second || second === ANY) return first;
  if (first === ANY) return second;
  const minApi = Math.max(first.minApi, second.minApi);
  const maxApi = Math.min(first.maxApi, second.maxApi);
  if (minApi > maxApi) return null;
  const answers = [...first.answers];
  for (const given of second.answers) {
    const known = answerTo(first, given.question);
    if (known === null) answers.push(given);
    else if (known !== given.holds) return null;
  }
  const shared = first.actions.filter((action) => second.actions.includes(action));
  return {
    actions: shared.length ? shared : second.actions.length ? second.actions : first.actions,
    needsPayload: first.needsPayload || second.needsPayload,
    extras: union(first.extras, second.extras),
    minApi,
    maxApi,
    answers,
  };
}

/** What holds where at least one does. */
export function whichever(first: Terms, second: Terms): Terms {
  if (first === second) return first;
  if (first === ANY || second === ANY) return ANY;
  const needsPayload = first.needsPayload && second.needsPayload;
  return {
    actions: first.actions.length && second.actions.length ? union(first.actions, second.actions) : [],
    needsPayload,
    extras: needsPayload ? union(first.extras, second.extras) : [],
    minApi: Math.min(first.minApi, second.minApi),
    maxApi: Math.max(first.maxApi, second.maxApi),
    answers: first.answers.filter(
      ({ question, holds }, index) =>
        first.answers[index] === second.answers[index] || answerTo(second, question) === holds,
    ),
  };
}
