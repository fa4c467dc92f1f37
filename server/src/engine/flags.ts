/** Intent's activity flags, by name without `FLAG_ACTIVITY_`, with their bits. */
export const FLAG_BITS = {
  NEW_TASK: 0x10000000,
  SINGLE_TOP: 0x20000000,
  CLEAR_TOP: 0x04000000,
  CLEAR_TASK: 0x00008000,
  REORDER_TO_FRONT: 0x00020000,
  MULTIPLE_TASK: 0x08000000,
  NEW_DOCUMENT: 0x00080000,
  RETAIN_IN_RECENTS: 0x00002000,
  EXCLUDE_FROM_RECENTS: 0x00800000,
  NO_HISTORY: 0x40000000,
  RESET_TASK_IF_NEEDED: 0x00200000,
  TASK_ON_HOME: 0x00004000,
  FORWARD_RESULT: 0x02000000,
  PREVIOUS_IS_TOP: 0x01000000,
  NO_USER_ACTION: 0x00040000,
  BROUGHT_TO_FRONT: 0x00400000,
  LAUNCHED_FROM_HISTORY: 0x00100000,
  NO_ANIMATION: 0x00010000,
  LAUNCH_ADJACENT: 0x00001000,
  MATCH_EXTERNAL: 0x00000800,
  REQUIRE_NON_BROWSER: 0x00000400,
  REQUIRE_DEFAULT: 0x00000200,
} as const;

/** Real flags of an intent that have nothing to do with tasks, by name without `FLAG_`. */
// prettier-ignore
const OTHER_FLAGS = [
  'GRANT_READ_URI_PERMISSION', 'GRANT_WRITE_URI_PERMISSION', 'GRANT_PERSISTABLE_URI_PERMISSION',
  'GRANT_PREFIX_URI_PERMISSION', 'FROM_BACKGROUND', 'DEBUG_LOG_RESOLUTION', 'EXCLUDE_STOPPED_PACKAGES',
  'INCLUDE_STOPPED_PACKAGES', 'DIRECT_BOOT_AUTO', 'RECEIVER_FOREGROUND', 'RECEIVER_NO_ABORT',
  'RECEIVER_REGISTERED_ONLY', 'RECEIVER_REPLACE_PENDING', 'RECEIVER_VISIBLE_TO_INSTANT_APPS',
] as const;

export type Flag = keyof typeof FLAG_BITS | (typeof OTHER_FLAGS)[number];

export const FLAGS: readonly Flag[] = [...(Object.keys(FLAG_BITS) as Flag[]), ...OTHER_FLAGS];

/** The flags that the simulator acts on, with what each does. */
export const MODELLED_FLAGS = {
  NEW_TASK: "Looks for the task of the target's affinity, and makes one if there is none.",
  SINGLE_TOP: 'Reuses the target if it is already on top.',
  CLEAR_TOP: 'Finishes everything above the target. A standard target is recreated, unless SINGLE_TOP is set too.',
  CLEAR_TASK: 'Empties the task first. Needs NEW_TASK, given or implied.',
  REORDER_TO_FRONT: 'Moves an existing instance to the top of its task.',
  MULTIPLE_TASK: 'With NEW_TASK or NEW_DOCUMENT, makes a task without looking for one.',
  NEW_DOCUMENT: 'Opens a task and a Recents card for this data URI.',
  RETAIN_IN_RECENTS: "Keeps a document's card after it finishes.",
  EXCLUDE_FROM_RECENTS: 'Hides the task from Recents, if this start begins the task.',
  NO_HISTORY: 'Finishes the target as soon as it is out of sight.',
  RESET_TASK_IF_NEEDED: 'Applies reparenting, clearTaskOnLaunch and finishOnTaskLaunch, as the icon does.',
  TASK_ON_HOME: 'With NEW_TASK, puts Home directly behind the task.',
  FORWARD_RESULT: "Hands the caller's pending result on to the target.",
  PREVIOUS_IS_TOP: 'Overlooks the caller when checking what is on top.',
  NO_USER_ACTION: 'Spares the caller onUserLeaveHint.',
} as const satisfies Partial<Record<Flag, string>>;

export function isModelled(flag: Flag): flag is keyof typeof MODELLED_FLAGS {
  return flag in MODELLED_FLAGS;
}

/** Reads `CLEAR_TOP` or `FLAG_ACTIVITY_CLEAR_TOP`, in any case. */
export function flagNamed(word: string): Flag | undefined {
  const name = word.toUpperCase().replace(/^FLAG_(ACTIVITY_)?/, '');
  // The old name of the same bit.
  return name === 'CLEAR_WHEN_TASK_RESET' ? 'NEW_DOCUMENT' : FLAGS.find((flag) => flag === name);
}
