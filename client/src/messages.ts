import type { Location, Session } from '../../server/src/preview/protocol';

// What the extension and the preview page say to each other.

export type Question = 'backstack/app' | 'backstack/trace';

export type FromPage =
  | { kind: 'ready' | 'open' }
  | { kind: 'ask'; id: number; method: Question; session: Session }
  | { kind: 'reveal'; location: Location }
  | { kind: 'save'; session: Session }
  | { kind: 'copy'; text: string };

export type ToPage =
  | { kind: 'changed' }
  /** With `keepsSteps`, a page that already shows this app stays as it is. */
  | { kind: 'show'; session: Session; keepsSteps: boolean }
  | { kind: 'answer'; id: number; result: unknown }
  | { kind: 'failure'; id: number; message: string };
