import type { Evidence } from '../behaviour/evidence';

/** What users expect of any app. */
export const EXPECTATIONS = ['resumes', 'once', 'delivered', 'retraces', 'listed', 'returns', 'survives'] as const;
export type Expected = (typeof EXPECTATIONS)[number];

/** A witness in users' words, each part in one line. */
export interface Story {
  expectation: Expected;
  expected: string;
  /** For a journey that holds, what happens as it should. */
  happened: string;
  /** Empty for a journey that holds. */
  why: string;
  /** The screens that the last step loses or doubles, by full class name. */
  marks: { activity: string; as: 'lost' | 'doubled' }[];
}

/** One statement of a witness, told. */
export interface StepNote {
  /** "Tap the notification", "Splash opens Feed". */
  says: string;
  /** Null for what any user can do, such as Back. */
  evidence: Evidence | null;
  /** The app does it unasked, in answer to the step before. */
  isReaction?: boolean;
}
