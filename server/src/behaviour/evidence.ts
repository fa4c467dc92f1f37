import type { Place } from '../text/span';

/** Why a fact about an app is believed. */
export interface Evidence {
  /** `table` is a row of the library or framework tables. No warning rests on what is `assumed`. */
  kind: 'manifest' | 'code' | 'table' | 'assumed';
  /** The line that shows it. For a table's row, the dependency or the declaration that brings it. */
  place: Place | null;
  /** One sentence: "Playback's notification opens Tuner." */
  says: string;
}
