import type { FileFacts } from '../facts';
import { NO_EDIT } from '../flag-edits';
import type { Classes } from './classes';
import type { Functions } from './functions';
import { frameOf, useKey, type Intents } from './intents';
import type { Reached } from './starts';

/** The activities that may be started in a way that was not read: with unknown flags, or by unknown code. */
export function findUnreadUses(
  files: readonly FileFacts[],
  reached: readonly Reached[],
  { classes, functions, intents }: { classes: Classes; functions: Functions; intents: Intents },
): Set<string | null> {
  const unread = new Set(reached.filter(({ start }) => !start.flags).map(({ start }) => start.target));
  const followed = new Set(reached.flatMap(({ trail }) => trail));
  for (const file of files) {
    for (const { use, owner } of file.classUses) {
      const name = followed.has(useKey(file.file, use)) ? null : classes.resolve(use.name, { file, owner });
      if (name !== null) unread.add(classes.activityOf(name));
    }
  }
  // A factory's intent that reaches no start has gone somewhere else, such as a shortcut or a TaskStackBuilder.
  for (const known of functions.all) {
    for (const { call } of known.fact.calls) {
      if (followed.has(call) || !functions.calledBy(call, known).length) continue;
      const made = intents.resolve([{ origin: { kind: 'call', call }, target: null, flags: NO_EDIT }], frameOf(known));
      for (const { target } of made) unread.add(target);
    }
  }
  return unread;
}
