export const OLDEST_API = 21;
export const NEWEST_API = 36;

interface Behaviour {
  from: number;
  until?: number;
  text: string;
}

/** Every difference between API levels. The engine asks for these by name, and never compares levels itself. */
const TABLE = {
  intoExistingClearsTop: {
    from: 26,
    text: 'Returning to a document clears the top and delivers onNewIntent. Before, the task only came forward.',
  },
  savesStateAfterStop: { from: 28, text: 'onSaveInstanceState follows onStop, if targetSdk is 28 or more too.' },
  contextStartSparesTargets24To27: {
    from: 24,
    text: 'A start from a non-activity context without NEW_TASK no longer throws if targetSdk is 24 to 27.',
  },
  contextStartNeverThrows: { from: 24, until: 27, text: 'That start does not throw at all, whatever the targetSdk.' },
  stackPerTask: { from: 28, until: 29, text: 'Each task has a stack of its own, so reparenting pulls nothing in.' },
  trimsExcludedTasks: {
    from: 28,
    text: 'When a task gets a new card, excluded tasks that lie behind Home are destroyed.',
  },
  homeOutranksExcludedTask: {
    from: 29,
    text: 'Going Home ends the time in which an excluded task is listed as the newest.',
  },
  newIntentAfterStart: {
    from: 29,
    text: 'A stopped activity gets onNewIntent after onStart. Before, ahead of onRestart.',
  },
  aliasInheritsDocumentMode: { from: 30, text: 'An alias inherits documentLaunchMode.' },
  affinityPerApp: { from: 30, text: "Affinities carry the app's uid, so no app can claim another's task by one." },
  onePathForAllTasks: {
    from: 30,
    text: "The flags act alike on the caller's task and on one found by NEW_TASK: REORDER_TO_FRONT also on the latter, CLEAR_TASK and the clearing of singleTask also on the former. Tasks are cleared from the top down.",
  },
  reuseKeepsTaskOnHome: { from: 30, text: "Reusing a task copies TASK_ON_HOME onto the task's base intent." },
  hidesDisplacedTasks: {
    from: 30,
    text: 'A task that loses its card to another of its affinity is hidden, then destroyed on going Home.',
  },
  singleInstancePerTask: { from: 31, text: 'singleInstancePerTask exists. Before, it is taken as standard.' },
  singleTopIgnoresResult: {
    from: 31,
    text: 'singleTop started for a result reuses the top instance, and the result is cancelled. Before, it made a second.',
  },
  neverStripsNewDocument: { from: 31, text: 'documentLaunchMode never strips NEW_DOCUMENT as well as MULTIPLE_TASK.' },
  multipleTasksKeepCards: { from: 31, text: 'MULTIPLE_TASK tasks of one affinity each keep a card.' },
  identityPassesOnce: {
    from: 31,
    text: 'A task gives up its identity again only if the activity that took it relinquishes it too.',
  },
  singleInstanceOwnAffinity: {
    from: 31,
    until: 35,
    text: 'singleInstance gets a separate affinity, and so its own card.',
  },
  backKeepsRoot: {
    from: 31,
    text: "Back on a task's base activity moves the task back and does not finish it, if it is a launcher activity.",
  },
  backKeepsAliasRoot: { from: 32, text: 'That also holds for one that was started through an alias.' },
  backNeedsHomeLaunch: { from: 34, text: 'It holds only if Home started the activity.' },
  singleInstanceAffinityPerClass: {
    from: 34,
    until: 35,
    text: 'Each singleInstance activity has an affinity to itself.',
  },
  hidesUnqueriedApps: {
    from: 34,
    text: "Starting another app's unexported activity throws ActivityNotFoundException, unless `<queries>` shows that app.",
  },
  implicitNeedsExported: {
    from: 34,
    text: "With targetSdk 34 or more, an implicit intent does not match the app's own unexported activities.",
  },
  finishingCallerKeepsTask: { from: 34, text: 'A start from a finishing activity no longer forces NEW_TASK.' },
  secondSingleInstanceDestroysFirst: {
    from: 34,
    text: 'A second singleInstance instance, made by a start for a result, destroys the first.',
  },
  keepsHiddenTasks: { from: 36, text: 'Up to 10 hidden tasks survive going Home.' },
  excludedListedWhileVisible: { from: 36, text: 'An excluded task is listed only while it is visible.' },
  reuseUpdatesLaunchSource: { from: 36, text: 'Back counts the last start that reached the activity, not the first.' },
} satisfies Record<string, Behaviour>;

export type BehaviourName = keyof typeof TABLE;
export const BEHAVIOURS: Readonly<Record<BehaviourName, Behaviour>> = TABLE;

export function behaves({ api }: { api: number }, name: BehaviourName): boolean {
  const { from, until = NEWEST_API } = BEHAVIOURS[name];
  return from <= api && api <= until;
}

export function levelsBetween(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

export const ALL_LEVELS = levelsBetween(OLDEST_API, NEWEST_API);

const BOUNDARIES = new Set(Object.values(BEHAVIOURS).flatMap(({ from, until = NEWEST_API }) => [from, until + 1]));

/** Whether a scenario may run differently at `api` than at the level below. */
export function changesAt(api: number): boolean {
  return BOUNDARIES.has(api);
}

const RELEASES = ['5', '5.1', '6', '7', '7.1', '8', '8.1', '9', '10', '11', '12', '12L', '13', '14', '15', '16'];

export function releaseOf(api: number): string {
  return RELEASES[api - OLDEST_API] ?? `API ${api}`;
}

/** Sorted levels as runs of neighbours: [[21, 30], [36, 36]]. */
export function runsOf(levels: readonly number[]): [first: number, last: number][] {
  const runs: [number, number][] = [];
  for (const level of levels) {
    const run = runs.at(-1);
    if (run?.[1] === level - 1) run[1] = level;
    else runs.push([level, level]);
  }
  return runs;
}

/** "Android 5–11 and 16". */
export function describeLevels(levels: readonly number[]): string {
  const runs = runsOf(levels).map(([first, last]) =>
    first === last ? releaseOf(first) : `${releaseOf(first)}–${releaseOf(last)}`,
  );
  return `Android ${runs.join(' and ')}`;
}
