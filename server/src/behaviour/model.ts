import type { StartOptions } from '../engine/action';
import type { Entry } from '../engine/entries';
import type { Activity } from '../manifest/app';
import type { Project } from '../project/project';
import type { Sdk } from '../sdks/sdk';
import type { FinishScope, ScreenCode } from '../source/screen';
import type { Navigation, Start } from '../source/start';
import type { Evidence } from './evidence';

/** What an app's behaviour is read from. */
export interface Sources {
  project: Project;
  /** Null while the app's code has not been read. */
  navigation: Navigation | null;
}

/** What an intent brings for its receiver to act on. */
export interface Payload {
  extras: readonly string[];
  hasData: boolean;
}

/** One intent on its way. */
export interface Hop {
  target: Activity;
  options: StartOptions;
  payload: Payload | null;
  /** Whether it hands on what the caller itself was given. */
  passesOn: boolean;
  /** What is started beneath it, root first. */
  below: readonly Hop[];
  call: Start | null;
  /** The SDK that it leads into. */
  sdk?: Sdk;
  /** Its flags could not be read, so no finding may depend on them. */
  isUnread: boolean;
  evidence: Evidence;
}

/** A start that a screen makes, asked or not. */
export interface Move {
  type: 'move';
  from: Activity;
  hop: Hop;
  finish: { order: 'before' | 'after'; scope: FinishScope } | null;
  when: Start['when'] | 'search' | 'redirect';
  /** The starts by which the screens that it opens pass the user on. */
  via: readonly Move[];
}

// prettier-ignore
export type DoorKind =
  | 'icon' | 'recents' | 'link' | 'share' | 'open' | 'search' | 'shortcut' | 'notification' | 'widget' | 'tile'
  | 'service' | 'login' | 'in-app';

/** A way in. Where a screen behind it passes the user on in several ways, each has a Door of its own. */
export interface Door {
  type: 'door';
  kind: DoorKind;
  /** In users' words: "Link shop://item". */
  label: string;
  hop: Hop;
  /** Set where another app sends it. */
  entry: Entry | null;
  via: readonly Move[];
}

/** What a screen does unasked. */
export interface Screen {
  activity: Activity;
  code: ScreenCode | undefined;
  sdk: Sdk | undefined;
  /** Whether it passes the user on, or finishes, without being asked to. */
  handsOver: boolean;
  /** Whether a user may stay on it, and so has something there to lose. */
  lingers: boolean;
  /** Whether it is a full screen that waits for the user, and no dialog or see-through errand that soon finishes. */
  isLasting: boolean;
  /** Whether the user is seen to type there, and so has work to lose. */
  takesText: boolean;
  /** The starts that it may make as it opens or gets a new intent. */
  forwards: readonly Move[];
  /** The starts in view that a user can bring about. */
  moves: readonly Move[];
  /** `all` for a class that is out of view or hosts Dart or JavaScript. */
  unreadStarts: 'none' | 'some' | 'all';
  /** Null if that is not in view. */
  readsIntent: boolean | null;
  readsNewIntent: boolean | null;
  /** The extras that its own code reads only from its first intent, though its framework takes new ones. */
  extrasReadOnce: readonly string[];
  checksHistory: boolean | null;
  /** Whether it finishes at once when the icon starts it above other screens. */
  guardsTaskRoot: boolean;
  awaitsRedirect: boolean;
  entersPip: boolean;
}
