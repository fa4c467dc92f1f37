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
  /** The full name of the outermost class around the call; null in a top-level function. */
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
  /** Whether the activity's class was found in the code. */
  hasRead(activity: string): boolean;
  /** Whether the activity, or a base class, consults `isTaskRoot`. */
  guardsTaskRoot(activity: string): boolean;
  /** Whether the activity is named (`X::class`, `X.class`) anywhere but in a start whose flags are known. */
  hasUnreadUses(activity: string): boolean;
}
