import type { Hop } from '../behaviour/model';
import type { Activity } from '../manifest/app';
import type { Expected } from './story';

/** Each way in which a journey lets its user down, the gravest first, and the expectation that it breaks. */
export const FAILURES = {
  crash: 'survives',
  'redirect-lost': 'returns',
  'result-cancelled': 'returns',
  'icon-destroys': 'resumes',
  'door-closes-app': 'resumes',
  'intent-dropped': 'delivered',
  'intent-ignored': 'delivered',
  'door-recreates': 'resumes',
  'leaving-destroys': 'resumes',
  'back-skips': 'retraces',
  'icon-strands': 'resumes',
  'icon-covers': 'resumes',
  'card-missing': 'listed',
  'opens-in-pip': 'resumes',
  'icon-shows-other': 'delivered',
  'tab-left-behind': 'retraces',
  'copy-in-side-task': 'once',
  'door-duplicates': 'once',
  'copy-in-sender': 'once',
  'move-duplicates': 'once',
  'card-dead': 'listed',
  'card-second': 'listed',
  'cards-pile': 'listed',
  'intent-replayed': 'delivered',
  'no-parent': 'retraces',
  'search-leaves-task': 'retraces',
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

const KINDS = Object.keys(FAILURES);

/** 0 for the gravest. */
export function gravityOf({ kind }: Failure): number {
  return KINDS.indexOf(kind);
}
