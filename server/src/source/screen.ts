import type { Place } from '../text/span';

/** What an activity does with its intent and its window, its base classes and helpers included. */
export interface ScreenCode {
  /** The class's name, where it is declared. */
  place: Place;
  /** The full name of its first base class that is not in view, such as `io.flutter.embedding.android.FlutterActivity`. */
  foreignBase: string | null;
  /** Where it takes extras or data from its own intent as it opens, or hands that intent to code that may. */
  readsIntent: Place | null;
  /** The keys of the extras that it reads anywhere, as `Sent.extras` spells them. */
  extrasRead: readonly string[];
  /** The actions that it tests its intent for. */
  actionsRead: readonly string[];
  /** Its `onNewIntent`. It `reads` if it uses the new intent, or stores it for code that runs again. */
  onNewIntent: { place: Place; reads: boolean; checksAction: boolean } | null;
  /** Where it tests LAUNCHED_FROM_HISTORY. */
  checksHistory: Place | null;
  /** Where it consults `isTaskRoot` as it opens, and may finish. */
  guardsTaskRoot: Place | null;
  /** Whether that guard may act on any intent, and not only on one with a certain action, such as the icon's. */
  guardsEveryIntent: boolean;
  /** A finish that opening reaches, outside any `isTaskRoot` guard and callback. */
  finishesOnOpening: { place: Place; scope: FinishScope; isAlways: boolean } | null;
  /** A finish in a callback, a listener or any other method. */
  finishesLater: { place: Place; scope: FinishScope } | null;
  /** Whether it sets a layout or Compose content, or adds a fragment. */
  showsContent: boolean;
  /** Whether its own code, or a fragment or view that it makes, deals with a field that the user types in. */
  takesText: boolean;
  entersPictureInPicture: Place | null;
  /** `setShowWhenLocked`, `setTurnScreenOn`, or the window flags that did the same. */
  showsWhenLocked: Place | null;
  /** `onSearchRequested`, `startSearch` or `setSearchableInfo`. */
  searches: Place | null;
  setsResult: Place | null;
}

/** `finish()`, `finishAffinity()` or `finishAndRemoveTask()`. */
export type FinishScope = 'activity' | 'affinity' | 'task';
