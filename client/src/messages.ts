import type { Location, Requests, Session } from '../../server/src/preview/protocol';

// What the extension and the preview page say to each other.

export type Question = `backstack/${'app' | 'trace' | 'moves' | 'checkup' | 'diagnose'}`;

export type FromPage =
  | { kind: 'ready' | 'open' | 'paste' }
  | { kind: 'ask'; id: number; method: Question; params: Requests[Question][0] }
  | { kind: 'reveal'; location: Location }
  /** `diff` shows the fix that the session is compared with, and `apply` makes it. */
  | { kind: 'save' | 'save-journeys' | 'ask-symptom' | 'diff' | 'apply'; session: Session }
  | { kind: 'copy'; text: string };

/** With a `symptom`, it is the answer to that. */
export type Showing =
  | { kind: 'show'; session: Session; symptom?: string }
  /** The check-up. The steps stay if they are this app's, and with `keepsPage` so does the page. */
  | { kind: 'examine'; session: Session; symptom?: string; keepsPage?: boolean };

export type ToPage =
  | Showing
  | { kind: 'changed' }
  | { kind: 'answer'; id: number; result: unknown }
  | { kind: 'failure'; id: number; message: string };
