import type { Flag } from '../engine/flags';
import type { Place } from '../text/span';
import type { FinishScope, ScreenCode } from './screen';

export type CallerKind = 'activity' | 'fragment' | 'service' | 'receiver' | 'application' | 'other';

export interface FlagUse {
  flag: Flag;
  /** The constant, where it is written: perhaps in a factory in another file. */
  place: Place;
}

/** An intent as it is sent. Where its flags or target differ by path, each path has a Start of its own. */
export interface Sent {
  /** What it names: a declared activity, the app's launch intent (getLaunchIntentForPackage of its own package), a
   * Custom Tab, something implicit (with `action` if that is read), or something unread. */
  aim: 'activity' | 'launcher' | 'custom-tab' | 'implicit' | 'unknown';
  /** The full name of a declared activity or alias, if `aim` is `activity`. */
  target: string | null;
  /** Null if the intent escapes the analysis. Flags that a platform factory adds (makeMainActivity has none,
   * makeRestartActivityTask and getLaunchIntentForPackage do) are placed on that call. */
  flags: FlagUse[] | null;
  /** The action's value, or for a constant that cannot be resolved its name. Null if none is set; `?` if unread. */
  action: string | null;
  categories: readonly string[];
  /** Whether it has a data URI, its own or copied from the incoming intent. */
  hasData: boolean;
  /** The keys of its extras: a literal's value, a constant's simple name, or `?`. */
  extras: readonly string[];
  /** Whether some extra's value is no constant, and so may differ from one intent to the next. */
  varies: boolean;
  /** Whether it is, or copies data or extras from, the intent that opened the caller. */
  passesOn: boolean;
  /** The expression that is handed to the start call, for a fix to add flags to. Where that is no single intent (a
   * Custom Tab, an array), adding them takes other code. */
  argument: Place;
}

/** What must hold for code to be reached, within the callback that leads to it. */
export interface Guard {
  /** No branch, loop or early return stands before it, other than tests of isTaskRoot or of saved state. */
  isAlways: boolean;
  /** Some test of the app's own state must hold for it. One that must fail, as before an early return, does not count. */
  isConditional: boolean;
  /** The caller's own intent must have one of these actions (spelled as `Sent.action`). Empty for any. */
  actions: readonly string[];
  /** It is under some positive test of the own intent's action, data or extras, so the icon's intent does not get here. */
  needsPayload: boolean;
  /** The keys of the extras that those tests ask for. */
  extras: readonly string[];
  /** It is under a test of SDK_INT: the levels that reach it. */
  minApi: number | null;
  maxApi: number | null;
  /** It is under a test of isTaskRoot: the answer that reaches it. A path that needs `false` is never `isAlways`. */
  taskRoot: boolean | null;
}

/** One call in the app's code that starts an activity, on one path. */
export interface Start extends Sent {
  /** The name of the method that is called, such as `startActivity`. */
  place: Place;
  /** Where a reader would look for it: `place`, or the call that hands its target to a shared helper. */
  site: Place;
  /** The outermost class around the call, if any. A static helper's is not who calls it: `startsFrom` tells that. */
  caller: string | null;
  callerKind: CallerKind;
  /** The kind of class whose callback leads to the call, through any helpers. */
  origin: CallerKind;
  /** What the call is made on. A fragment starts through its activity; `applicationContext` is no activity. */
  context: 'activity' | 'non-activity' | 'unknown';
  /** `shortcut` is ShortcutInfo(Compat).Builder.setIntent(s), or a legacy EXTRA_SHORTCUT_INTENT. */
  via: 'start' | 'for-result' | 'pending-intent' | 'shortcut';
  /** What a PendingIntent is handed to, or failing that what its class is; `tile` also for
   * startActivityAndCollapse(intent). A `callback` is sent by other code, such as autofill's, and by no tap. */
  use:
    | 'notification'
    | 'notification-action'
    | 'full-screen'
    | 'widget'
    | 'tile'
    | 'control'
    | 'alarm'
    | 'media'
    | 'callback'
    | null;
  /** The intents started beneath it, root first, by TaskStackBuilder, startActivities, getActivities or setIntents. */
  below: readonly Sent[];
  /** `parents` if a TaskStackBuilder adds its declared parents; `builder` for any other TaskStackBuilder. The flags
   * that a builder gives its first intent are not in `flags`. */
  stack: 'parents' | 'builder' | null;
  /** The caller's finish on the same path (through helpers too). `isAlways` is false if only some paths finish. */
  finish: { order: 'before' | 'after'; scope: FinishScope; isAlways: boolean; place: Place } | null;
  /** `opening`: onCreate, onStart, onResume or what they call directly. `new-intent` and `result`: those callbacks
   * (a start reached from two of them is listed for each). `back`: onBackPressed, an OnBackPressedCallback, or Up.
   * `later`: anything else, such as a listener, a coroutine, a posted runnable or a method that nothing in view calls. */
  when: 'opening' | 'new-intent' | 'result' | 'back' | 'later';
  guard: Guard;
  /** It is one of many screens that one call of a helper may open, such as a router of URLs. */
  isDispatched: boolean;
  /** The call is inside a try whose catch takes Exception, Throwable or a runtime exception. */
  isCaught: boolean;
  /** It is made only once something has thrown. */
  isOnError: boolean;
}

/** A place that names an activity's class outside any start that was followed. */
export interface Mention {
  place: Place;
  /** The declared activities whose code holds it. */
  from: readonly string[];
  /** Whether the caller finishes on the same path. */
  finishes: boolean;
}

/** What an app's Kotlin and Java say about its navigation. */
export interface Navigation {
  /** False for a name that the code never comes to: declaring that activity, or not, changes no answer. */
  restsOn(activity: string): boolean;
  starts: readonly Start[];
  /** The starts that an activity can make: in its own code, its bases', its fragments' and the helpers' that it calls. */
  startsFrom(activity: string): readonly Start[];
  startsOf(target: string): readonly Start[];
  /** Undefined for an activity whose class is not in view. */
  screen(activity: string): ScreenCode | undefined;
  /** Where the class is named (`X::class`, `X.class`, its full name in a string), as in a router's table. */
  mentionsOf(activity: string): readonly Mention[];
}
