import type { Flag } from '../engine/flags';
import type { IntentContent } from '../engine/intent';

// The shapes of the library and framework tables.

/** Where a row was read. */
export interface Credit {
  /** A public repository or page, with the path within it. */
  source: string;
  version: string;
}

export interface KnownStart {
  /**
   * A full class name; `@Launcher` for the activity behind the app's icon, `@CustomTab` for a Custom Tab, and `@Other`
   * for the browser or another app.
   */
  target: string;
  /** For `@Launcher`: what the intent holds in place of the icon's action and category. */
  content?: IntentContent;
  flags?: readonly Flag[];
  forResult?: boolean;
  /** Made on the application's context, not on the activity in front. */
  fromContext?: boolean;
}

/** What one of an SDK's activities does unasked. */
export interface KnownScreen {
  name: string;
  /** What it starts when it is first shown. */
  opens?: KnownStart;
  /** Whether it finishes straight after that, or at once if it opens nothing. */
  finishes?: boolean;
  /** What the user can make it start, such as a bank's page from a payment sheet. */
  leadsTo?: readonly KnownStart[];
  /**
   * Whether the redirect must reach this very instance, which then finishes with the result. Not so where the SDK gets
   * the result out of any task, by a broadcast or a static field.
   */
  awaitsRedirect?: boolean;
  /** Whether it enters picture-in-picture when the user leaves. */
  entersPip?: boolean;
}

/** A tap that an SDK turns into a start, such as on a push notification. */
export interface KnownDoor extends Pick<KnownStart, 'target' | 'content'> {
  kind: 'notification' | 'full-screen';
  /** As the SDK sets them. A PendingIntent adds NEW_TASK. */
  flags: readonly Flag[];
  /** Whether the app learns of the tap only from this intent, and not through a listener. */
  hasPayload: boolean;
  /** Whether the SDK ignores the payload when Recents replays it. */
  checksHistory?: boolean;
}

export type Purpose = 'login' | 'payment' | 'advert' | 'push' | 'call' | 'picker' | 'browser';

export interface Sdk {
  /** For messages: `AppAuth`. */
  name: string;
  purpose: Purpose;
  credit: Credit;
  /** The last major version of its packages that this row describes. A row of the same name has the later ones. */
  lastMajor?: number;
  /** The names by which builds ask for it or for a wrapper: `group:artifact`, packages, and Cordova's plugin ids. */
  maven?: readonly string[];
  npm?: readonly string[];
  pub?: readonly string[];
  cordova?: readonly string[];
  /** Many apps that depend on it never open its screens, so no warning may rest on its entries or doors. */
  oftenUnused?: boolean;
  /** The `<activity>` elements that it merges in, with full names, task attributes, a platform theme and filters. */
  activities: string;
  /** Its activities that merge in nowhere, as the app must declare them. Without that, no start of one is made. */
  appDeclares?: readonly string[];
  /** Values for placeholders in `activities` that a wrapper sets, or that only name a scheme. */
  placeholders?: Readonly<Record<string, string>>;
  /** How the app's screen in front gets into it. */
  entries: readonly KnownStart[];
  /** The code that makes those starts was not read, so they are given as plain ones. */
  startsUnread?: boolean;
  screens?: readonly KnownScreen[];
  doors?: readonly KnownDoor[];
}

/** An activity class of a framework or platform library, which an app declares or extends. */
export interface Framework {
  name: string;
  credit: Credit;
  /** Full class names. */
  classes: readonly string[];
  /** Whether the app's screens and starts are written in a language that is not read. */
  hostsApp: boolean;
  /** Whether it hands the app a link's data when it is created, and in `onNewIntent`. */
  readsIntent: boolean;
  readsNewIntent: boolean;
  /** Whether it drops an intent that Recents replays. */
  checksHistory: boolean;
  /** A launch mode that the library or its build insists on. */
  requiresLaunchMode?: 'singleTask' | 'singleTop';
  /** Whether it moves itself out of another app's task, and finishes a copy of itself that brings nothing new. */
  tidiesOwnTask?: boolean;
}

export type DependencyKind = 'maven' | 'npm' | 'pub' | 'cordova';

export interface Dependency {
  kind: DependencyKind;
  /** For Maven, `group:artifact`. */
  name: string;
  version?: string;
}
