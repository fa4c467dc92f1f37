import type { Flag } from '../engine/flags';
import { simpleName, type Activity } from '../manifest/app';
import type { AttributeName } from '../manifest/attributes';
import type { Start } from '../source/start';

/** One change to an app. Blame tries it on the behaviour, and a fix writes it as text. */
export type Remedy =
  /** Null removes the attribute. */
  | { kind: 'attribute'; activity: Activity; name: AttributeName; value: string | null }
  | { kind: 'flags'; call: Start; add: readonly Flag[]; remove: readonly Flag[] }
  /** Finish at once when the icon starts it above other screens. */
  | { kind: 'guard-task-root'; activity: Activity }
  /** Leave unread an intent that Recents replays. */
  | { kind: 'ignore-history'; activity: Activity }
  /** Build the PendingIntent with the target's declared parents beneath it. */
  | { kind: 'parent-stack'; call: Start }
  /** Needs the author's own logic, so it is advice and never an edit. */
  | { kind: 'read-new-intent'; activity: Activity }
  /** A small standard launcher that opens `activity`, as singleTask, and leaves an open app as it was. */
  | { kind: 'launcher-activity'; activity: Activity };

/** An affinity for a task of the activity's own: `:call` for CallActivity. */
export function privateAffinity(activity: Activity): string {
  const word = simpleName(activity).replace(/\BActivity$|[^A-Za-z]/g, '');
  return `:${word.toLowerCase() || 'task'}`;
}
