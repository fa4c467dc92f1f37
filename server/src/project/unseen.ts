import type { Place } from '../text/span';

/** Something that may change the result, and that could not be read. No warning rests on it. */
export interface Unseen {
  kind: string;
  place: Place | null;
  /** What is out of view, as a sentence. */
  message: string;
  /** What to do about it, as a sentence. */
  advice: string;
}
