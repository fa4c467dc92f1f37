import type { Activity } from '../manifest/app';
import type { Flag } from './flags';

export interface StartOptions<Ref = Activity> {
  flags?: readonly Flag[];
  action?: string;
  categories?: readonly string[];
  data?: string;
  type?: string;
  forResult?: boolean;
  /**
   * Who calls, if not the resumed activity: a non-activity context, that activity just after its `finish()`, or the
   * one in picture-in-picture.
   */
  from?: 'context' | 'finishing' | 'pinned';
  /** The user's pick, where several activities match. */
  choose?: Ref;
}

/** One thing that a user or an app does. `Ref` is an activity, or in a scenario's text its name. */
export type Action<Ref = Activity> =
  | { kind: 'icon'; target?: Ref }
  /** `nth` counts the instances of `target` from 1, frontmost first. */
  | { kind: 'finish' | 'finish-affinity' | 'finish-task'; target?: Ref; nth?: number }
  | { kind: 'start'; target?: Ref; options: StartOptions<Ref> }
  | { kind: 'notification'; target: Ref; options: StartOptions<Ref> }
  | { kind: 'link' | 'share'; subject: string; options: StartOptions<Ref> }
  | { kind: 'recents' | 'swipe'; target: Ref; nth?: number }
  | { kind: 'config'; keys: readonly string[] }
  | { kind: 'back' | 'home' | 'up' | 'rotate' | 'kill' | 'pip' | 'pip-expand' | 'pip-close' };
