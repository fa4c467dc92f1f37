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

export function answerTo({ answers }: Terms, question: string, from = 0): boolean | null {
  for (let index = from; index < answers.length; index++) {
    const given = answers[index];
    if (given?.question === question) return given.holds;
  }
  return null;
}

/** Whether a screen that opens in the ordinary way never takes this path. */
export function isUnusual(terms: Terms): boolean {
  return terms.answers.some(({ question, holds }) => !holds && (question === TASK_ROOT || question === NO_SAVED_STATE));
}

export function union<T>(first: readonly T[], second: readonly T[]): readonly T[] {
  if (first === second || !second.length) return first;
  return first.length ? uniqueBy([...first, ...second], (item) => item) : second;
}

/** Two paths mostly begin alike, and what they share needs no search. */
function bothAnswers(first: Terms, second: Terms): Terms['answers'] | null {
  let shared = 0;
  while (shared < second.answers.length && first.answers[shared] === second.answers[shared]) shared++;
  if (shared === second.answers.length) return first.answers;
  if (shared === first.answers.length) return second.answers;
  const answers = first.answers.slice();
  const agrees = second.answers.slice(shared).every((given) => {
    const known = answerTo(first, given.question, shared);
    if (known === null) answers.push(given);
    return known !== !given.holds;
  });
  return agrees ? answers : null;
}

/** What holds where both do; null if they contradict each other. */
export function both(first: Terms, second: Terms): Terms | null {
  if (first === second || second === ANY) return first;
  if (first === ANY) return second;
  const minApi = Math.max(first.minApi, second.minApi);
  const maxApi = Math.min(first.maxApi, second.maxApi);
  if (minApi > maxApi) return null;
  const answers = bothAnswers(first, second);
  if (!answers) return null;
  const shared = second.actions.length ? first.actions.filter((action) => second.actions.includes(action)) : [];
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
