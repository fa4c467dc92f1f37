import type { Hop } from '../behaviour/model';
import type { Activity } from '../manifest/app';
import type { Expected } from './story';

/** Each way in which a journey lets its user down, and the expectation that it breaks. */
export const FAILURES = {
  'icon-destroys': 'resumes',
  'icon-covers': 'resumes',
  'icon-strands': 'resumes',
  'leaving-destroys': 'resumes',
  'door-recreates': 'resumes',
  'door-closes-app': 'resumes',
  'opens-in-pip': 'resumes',
  'copy-in-sender': 'once',
  'door-duplicates': 'once',
  'move-duplicates': 'once',
  'copy-in-side-task': 'once',
  'intent-dropped': 'delivered',
  'intent-ignored': 'delivered',
  'intent-replayed': 'delivered',
  'icon-shows-other': 'delivered',
  'back-skips': 'retraces',
  'no-parent': 'retraces',
  'tab-left-behind': 'retraces',
  'search-leaves-task': 'retraces',
  'card-missing': 'listed',
  'card-dead': 'listed',
  'card-second': 'listed',
  'cards-pile': 'listed',
  'result-cancelled': 'returns',
  'redirect-lost': 'returns',
  crash: 'survives',
} as const satisfies Record<string, Expected>;

export type FailureKind = keyof typeof FAILURES;

export interface Failure {
  kind: FailureKind;
  /** The screen that is lost, doubled or not reached. */
  subject: Activity;
  /** The start that brought it about, if one did. */
  hop?: Hop;
  /** The user loses nothing by it, or nothing that is known. */
  isMild?: boolean;
}

/** A failure, or the expectation that was put to the test and holds. */
export type Verdict = Failure | Expected;

export function isFailure(verdict: Verdict): verdict is Failure {
  return typeof verdict !== 'string';
}

export function expectationOf(verdict: Verdict): Expected {
  return isFailure(verdict) ? FAILURES[verdict.kind] : verdict;
}
