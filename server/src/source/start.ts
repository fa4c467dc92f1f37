import type { Flag } from '../engine/flags';
import type { Place } from '../text/span';

export type CallerKind = 'activity' | 'fragment' | 'service' | 'receiver' | 'application' | 'other';

export interface FlagUse {
  flag: Flag;
  /** The constant, where it is written: perhaps in a factory in another file. */
  place: Place;
}

/** One call in the app's code that starts an activity. */
export interface Start {
  /** The name of the method that is called, such as `startActivity`. */
  place: Place;
  /** The outermost class around the call, if any. A static helper's is not who calls it: `startsFrom` tells that. */
  caller: string | null;
  callerKind: CallerKind;
  /** What the call is made on. A fragment starts through its activity; `applicationContext` is no activity. */
  context: 'activity' | 'non-activity' | 'unknown';
  via: 'start' | 'for-result' | 'pending-intent';
  /** The full class name of a declared activity. Null for an implicit or unread intent. */
  target: string | null;
  /** Null if the intent escapes the analysis, or its flags differ from one path to another. */
  flags: FlagUse[] | null;
  /** Whether the caller finishes after the start, on the same path. */
  finishes: boolean;
  /** Whether the call is made by `onCreate` (or onStart or onResume) itself, not by a listener or a lambda in it. */
  onOpening: boolean;
}

/** What an app's Kotlin and Java say about its navigation. */
export interface Navigation {
  starts: readonly Start[];
  /** The starts that an activity makes itself or inherits from a base class. */
  startsFrom(activity: string): readonly Start[];
  startsOf(target: string): readonly Start[];
  /** Whether the activity, or a base class, consults `isTaskRoot`. */
  guardsTaskRoot(activity: string): boolean;
}
