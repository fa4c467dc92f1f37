export const OLDEST_API = 21;
export const NEWEST_API = 36;

interface Behaviour {
  from: number;
  until?: number;
  /** It changes only the order of one step's callbacks, so levels that differ in it still count as alike. */
  onlyOrder?: true;
  text: string;
}

/** Every difference between API levels. The engine asks for these by name, and never compares levels itself. */
const TABLE = {
  ownTaskBeatsAffinity: {
    from: 24,
    text: 'NEW_TASK prefers a task that the same activity began. Before, it took the frontmost of that affinity.',
  },
  aliasCountsAsTarget: {
    from: 24,
    text: 'A standard or singleTop activity and its alias count as one for CLEAR_TOP, SINGLE_TOP and REORDER_TO_FRONT.',
  },
  reorderedPassesForRoot: {
    from: 24,
    until: 25,
    text: 'An activity that REORDER_TO_FRONT moved passes for the root, so finishing it shows Home, if Home is directly behind its task.',
  },
  clearsTopTwice: {
    from: 24,
    until: 29,
    text: 'A task that NEW_TASK found is judged again after its top is cleared: CLEAR_TOP goes on to a second standard instance, and a document reopened by a different intent is also added again.',
  },
  advancedPatterns: { from: 26, text: 'pathAdvancedPattern is read. Before, it is ignored.' },
  survivesCarrierChange: { from: 26, text: 'A change of mcc or mnc does not recreate an activity.' },
  intoExistingClearsTop: {
    from: 26,
    text: 'Returning to a document clears the top and delivers onNewIntent. Before, the task only came forward.',
  },
  pictureInPicture: { from: 26, text: 'Phones have picture-in-picture.' },
  clearTaskExpandsPip: {
    from: 26,
    until: 32,
    text: 'A start with CLEAR_TASK into the picture-in-picture window expands it. Later, the new activity stays small.',
  },
  secondPipExpandsFirst: {
    from: 30,
    until: 32,
    text: 'A second activity that enters picture-in-picture expands the first. Before and after, the first is closed.',
  },
  pipRemembersTask: {
    from: 31,
    text: 'An activity that left its task for picture-in-picture returns to it when expanded, and is closed when that task ends. Before, it kept a task of its own.',
  },
  savesStateAfterStop: {
    from: 28,
    onlyOrder: true,
    text: 'onSaveInstanceState follows onStop, if targetSdk is 28 or more too.',
  },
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
  taskOnHomeFollowsBase: {
    from: 28,
    text: "TASK_ON_HOME is read from the task's base intent. Before, from the start that brought the task forward.",
  },
  upIgnoresTaskBehind: {
    from: 28,
    text: "Up from a document's root builds the parents only if Home is directly behind. Before, also if another affinity was.",
  },
  previousIsTop: { from: 29, text: 'PREVIOUS_IS_TOP overlooks the caller. Before, it does nothing.' },
  newIntentAfterStart: {
    from: 29,
    onlyOrder: true,
    text: 'A stopped activity gets onNewIntent after onStart. Before, ahead of onRestart.',
  },
  aliasInheritsDocumentMode: { from: 30, text: 'An alias inherits documentLaunchMode.' },
  findsSingleInstanceByAlias: {
    from: 30,
    text: 'A singleInstance activity that was started through an alias is found again. Before, a second was made.',
  },
  movesOutAlone: {
    from: 30,
    text: 'An activity that reparents out gets a card, and leaves those that owe it a result. Before, they went along.',
  },
  pullsInAllAbove: { from: 30, until: 33, text: 'An activity that reparents in brings along everything above it.' },
  affinityPerApp: {
    from: 30,
    text: "Affinities carry the app's uid, so no app can claim another's task by one, unless they have one sharedUserId.",
  },
  onePathForAllTasks: {
    from: 30,
    text: "The flags act alike on the caller's task and on one found by NEW_TASK: REORDER_TO_FRONT also on the latter, CLEAR_TASK and the clearing of singleTask also on the former. Tasks are cleared from the top down.",
  },
  reuseKeepsTaskOnHome: { from: 29, text: "Reusing a task copies TASK_ON_HOME onto the task's base intent." },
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
  wallpaperHidesBelow: { from: 31, text: 'A see-through window with windowShowWallpaper hides what lies below it.' },
  identityPassesOnce: {
    from: 31,
    text: 'A task gives up its identity again only if the activity that took it relinquishes it too.',
  },
  suffixPatterns: {
    from: 31,
    text: 'pathSuffix, sspSuffix and sspAdvancedPattern are read. Before, they are ignored.',
  },
  upLeavesSingleInstance: {
    from: 31,
    until: 33,
    text: 'Up from a singleInstance activity always builds the parents afresh, even if they share its affinity.',
  },
  backKeepsRoot: {
    from: 31,
    text: "Back on a task's base activity moves the task back and does not finish it, if it is a launcher activity.",
  },
  backKeepsAliasRoot: { from: 32, text: 'Back also spares a launcher activity that was started through an alias.' },
  resultAfterStart: {
    from: 32,
    onlyOrder: true,
    text: 'A stopped activity gets onActivityResult after onStart, if targetSdk is 32 or more too. Before, ahead of onRestart.',
  },
  newIdentityRenewsCard: { from: 33, text: 'A task that gives up its identity displaces a card of its new affinity.' },
  onlyLastCallerLendsIdentity: {
    from: 33,
    text: "A task forced by a finishing caller takes over the old task's base intent only if that task is now empty.",
  },
  backNeedsHomeLaunch: { from: 34, text: 'Back spares a launcher activity only if Home started it.' },
  pullsInOnlyResultChain: {
    from: 34,
    text: 'An activity that reparents in brings along only those above it that owe a result.',
  },
  emptiesTaskFromRoot: { from: 34, text: 'CLEAR_TASK and the removal of a task finish it from the root up again.' },
  upStartsParent: {
    from: 34,
    text: 'Up starts the parent as any start would. Before, it finished a singleInstancePerTask parent too.',
  },
  singleInstanceOwnAffinity: {
    from: 34,
    until: 34,
    text: 'Each singleInstance activity has an affinity to itself, and so its own card.',
  },
  hidesUnqueriedApps: {
    from: 34,
    text: "Starting another app's unexported activity throws ActivityNotFoundException, unless `<queries>` shows that app.",
  },
  implicitNeedsExported: {
    from: 34,
    text: "With targetSdk 34 or more, an implicit intent matches no unexported activity, not even the app's own.",
  },
  finishingCallerKeepsTask: { from: 34, text: 'A start from a finishing activity no longer forces NEW_TASK.' },
  secondSingleInstanceDestroysFirst: {
    from: 34,
    text: 'A second singleInstance instance, made by a start for a result, destroys the first.',
  },
  keepsHiddenTasks: { from: 35, text: 'Up to 10 hidden tasks survive going Home.' },
  everyStartUpdatesLaunchSource: {
    from: 35,
    until: 35,
    text: "Every start into a task counts as the start of that task's top, so Back finishes a launcher activity that has opened another screen.",
  },
  cardUpdatesLaunchSource: { from: 35, text: "Opening a card counts as a start of the task's top by Home." },
  excludedListedWhileVisible: { from: 36, text: 'An excluded task is listed only while it is visible.' },
  reuseUpdatesLaunchSource: {
    from: 36,
    text: "Only a start that adds no instance counts as the start of the task's top.",
  },
} satisfies Record<string, Behaviour>;

export type BehaviourName = keyof typeof TABLE;
export const BEHAVIOURS: Readonly<Record<BehaviourName, Behaviour>> = TABLE;

export function levelsBetween(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

export const ALL_LEVELS = levelsBetween(OLDEST_API, NEWEST_API);

/** Levels as bits, the oldest lowest, so that `&` intersects two sets and 0 is the empty one. */
export type LevelSet = number;

export function levelSet(levels: readonly number[]): LevelSet {
  return levels.reduce((set, api) => set | (1 << (api - OLDEST_API)), 0);
}

export function levelsIn(set: LevelSet): number[] {
  return ALL_LEVELS.filter((api) => hasLevel(set, api));
}

export function hasLevel(set: LevelSet, api: number): boolean {
  return (set & (1 << (api - OLDEST_API))) !== 0;
}

export function newestIn(set: LevelSet): number {
  return OLDEST_API + 31 - Math.clz32(set);
}

export const EVERY_LEVEL = levelSet(ALL_LEVELS);

export interface Versioned {
  api: number;
  /** While a step runs: the levels that would have answered each of its questions the same way. */
  agreement: { levels: LevelSet } | null;
}

/** Ask last, once the answer is known to matter: each question parts the levels that a step stands for. */
export function behaves({ api, agreement }: Versioned, name: BehaviourName, matters = true): boolean {
  const { from, until = NEWEST_API, onlyOrder } = BEHAVIOURS[name];
  const levels = (2 << (until - OLDEST_API)) - (1 << (from - OLDEST_API));
  const does = hasLevel(levels, api);
  if (agreement && matters && !onlyOrder) agreement.levels &= does ? levels : ~levels;
  return does;
}

/** One value where the behaviour holds, and another elsewhere. */
export function byBehaviour<T>(device: Versioned, name: BehaviourName, withIt: T, without: T): T {
  return withIt === without || behaves(device, name) ? withIt : without;
}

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

export function levelLabel(api: number): string {
  return `Android ${releaseOf(api)} (API ${api})`;
}
