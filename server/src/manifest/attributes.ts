// The one table of attributes. Parsing, validation, hover, completion, the grammar and docs/attributes.md read it.

export const LAUNCH_MODES = ['standard', 'singleTop', 'singleTask', 'singleInstance', 'singleInstancePerTask'] as const;
export type LaunchMode = (typeof LAUNCH_MODES)[number];

const DOCUMENT_LAUNCH_MODES = ['none', 'intoExisting', 'always', 'never'] as const;
export type DocumentLaunchMode = (typeof DOCUMENT_LAUNCH_MODES)[number];

// prettier-ignore
export const CONFIG_KEYS = [
  'mcc', 'mnc', 'locale', 'touchscreen', 'keyboard', 'keyboardHidden', 'navigation', 'orientation', 'screenLayout',
  'uiMode', 'screenSize', 'smallestScreenSize', 'density', 'layoutDirection', 'colorMode', 'grammaticalGender',
  'fontScale', 'fontWeightAdjustment', 'assetsPaths', 'resourcesUnused',
] as const;

export type ElementName = 'activity' | 'activity-alias' | 'application';

export interface Explanation {
  rule: string;
  /** Stacks read from root to top. */
  diagram?: string;
  versions?: string;
  myth?: { claim: string; fact: string };
}

export interface AttributeSpec extends Explanation {
  type: 'enum' | 'flags' | 'boolean' | 'integer' | 'affinity' | 'class' | 'text';
  /** The elements on which Android reads it. */
  on: readonly ElementName[];
  values?: readonly string[];
  valueDocs?: Readonly<Record<string, Explanation>>;
  default: string;
  /** Set on the attributes that the simulator needs, but that are not about tasks: they are never checked. */
  general?: true;
}

const ACTIVITY = ['activity'] as const;
const ANY = ['activity', 'activity-alias', 'application'] as const;
const SWITCH = { type: 'boolean', on: ACTIVITY, default: 'false' } as const;

const LAUNCH_MODE_DOCS: Record<LaunchMode, Explanation> = {
  standard: {
    rule: "Every start makes a new instance, in the caller's task, even if the caller is another app.",
    diagram: '[A B]  start B  →  [A B B]',
  },
  singleTop: {
    rule: 'Like standard, but an instance that is already on top gets onNewIntent. One further down does not count.',
    diagram: '[A B]    start B  →  [A B]\n[A B C]  start B  →  [A B C B]',
    versions: 'From Android 12, a start for a result reuses the top instance too, and the result is cancelled.',
  },
  singleTask: {
    rule: 'One instance, in the task that has its affinity. Starting it again destroys every screen above it.',
    diagram: '[A B C]  start B  →  [A B]',
    myth: { claim: 'singleTask makes a new task', fact: 'Only if no task has its affinity.' },
  },
  singleInstance: {
    rule: 'One instance, alone in its task. What it starts goes to another task, so Back does not retrace the way.',
    diagram: '[A]  start B, start C  →  [A C] [B]',
    versions:
      "It has its own Recents card on Android 14 and 15. On others it takes the app's, unless its affinity differs.",
    myth: {
      claim: 'A start for a result is cancelled',
      fact: "Only before Android 5. Now the target joins the caller's task.",
    },
  },
  singleInstancePerTask: {
    rule: 'Always the root of a task. Starting it again clears that task, unless MULTIPLE_TASK asks for another.',
    diagram: '[A]  start B, start C  →  [B C] [A]',
    versions: 'New in Android 12. Older versions do not know the value.',
  },
};

const DOCUMENT_MODE_DOCS: Record<DocumentLaunchMode, Explanation> = {
  none: { rule: 'It becomes a document only if the intent has NEW_DOCUMENT.' },
  intoExisting: {
    rule: 'One task and one Recents card for each data URI. The same URI returns to its task.',
    diagram: 'start B(1), B(2), B(1)  →  [B(1)] [B(2)]',
    versions: 'By Android 8 the task is also cleared and gets onNewIntent. Android 5 only brings it forward.',
  },
  always: {
    rule: 'Every start makes a new task with its own Recents card.',
    diagram: 'start B(1), B(1)  →  [B(1)] [B(1)]',
  },
  never: {
    rule: 'It does not become a document, whatever the intent asks.',
    versions: 'Before Android 12 only MULTIPLE_TASK is dropped, so NEW_DOCUMENT still makes a document.',
  },
};

const TABLE = {
  launchMode: {
    type: 'enum',
    on: ACTIVITY,
    values: LAUNCH_MODES,
    valueDocs: LAUNCH_MODE_DOCS,
    default: 'standard',
    rule: 'Decides whether a start makes a new instance or reuses one, and in which task.',
    myth: {
      claim: 'Intent flags override launchMode',
      fact: 'They combine, and the manifest often wins: singleTask ignores MULTIPLE_TASK and NEW_DOCUMENT.',
    },
  },
  taskAffinity: {
    type: 'affinity',
    on: ['activity', 'application'],
    default: 'the applicationId',
    rule: 'Names the task that the activity looks for when it is started with NEW_TASK, given or implied. An empty one matches no task, and `:x` is short for the applicationId plus `:x`.',
    diagram: '[A]  start B           →  [A B]\n[A]  start B NEW_TASK  →  [B] [A]  (affinities differ)',
    versions: 'From Android 11 apps cannot share an affinity, which ends task hijacking by it.',
    myth: {
      claim: 'Affinity matters only with singleTask or reparenting',
      fact: 'It also matters with NEW_TASK, for Recents cards and for finishAffinity.',
    },
  },
  excludeFromRecents: {
    ...SWITCH,
    rule: 'Hides a task from Recents if this activity began that task. Higher up in a task it does nothing.',
    diagram: '[B A]  no card, for A too\n[A B]  card shown, with B on it',
    versions: 'From Android 9, such a task is destroyed once it is behind Home and another task opens.',
    myth: {
      claim: 'It hides one activity',
      fact: "It hides a whole task, and is read only from the task's base intent.",
    },
  },
  documentLaunchMode: {
    type: 'enum',
    on: ACTIVITY,
    values: DOCUMENT_LAUNCH_MODES,
    valueDocs: DOCUMENT_MODE_DOCS,
    default: 'none',
    rule: 'Gives each document a task and a Recents card of its own.',
    versions: 'An alias inherits it from Android 11.',
    myth: {
      claim: '`none` and `never` need launchMode standard',
      fact: 'The documentation asks that of the other two values, and nothing enforces it.',
    },
  },
  allowTaskReparenting: {
    ...SWITCH,
    on: ['activity', 'application'],
    rule: 'Lets the activity move to the task of its affinity when an icon is tapped. The root of a task never moves.',
    diagram: "[Other B]  tap B's app icon  →  [A B] [Other]",
    versions: 'Android 9 and 10 pull nothing in from another task.',
  },
  clearTaskOnLaunch: {
    ...SWITCH,
    rule: 'A tap on the icon finishes everything above the root. It is read from the activity that the icon starts; Recents does not trigger it.',
    diagram: '[A B C]  icon  →  [A]',
  },
  finishOnTaskLaunch: {
    ...SWITCH,
    rule: 'A tap on the icon finishes this activity, unless it is the root. Recents does not trigger it.',
    diagram: '[A B C]  icon  →  [A C]',
  },
  alwaysRetainTaskState: {
    ...SWITCH,
    rule: 'Was meant to stop Android from clearing a task that has been left for long. It does nothing in stock Android.',
    myth: {
      claim: 'A task is cleared after 30 minutes away',
      fact: 'That timer is off up to Android 8, and gone from Android 9.',
    },
  },
  noHistory: {
    ...SWITCH,
    rule: 'The activity is finished as soon as it is out of sight, also when the user only switches apps. It cannot receive a result from a screen that covers it.',
    diagram: '[A B]  start C  →  [A C]',
  },
  relinquishTaskIdentity: {
    ...SWITCH,
    rule: "On a task's root, hands the base intent and the Recents card to the next activity. The task is still found by its first affinity.",
    diagram: '[B]  start C  →  [B C], card C',
  },
  autoRemoveFromRecents: {
    ...SWITCH,
    rule: "On a task's root, removes the Recents card when the last activity finishes. Otherwise the card stays, and restarts the task.",
    diagram: '[B]  finish  →  no card',
  },
  maxRecents: {
    type: 'integer',
    on: ACTIVITY,
    default: '8',
    rule: 'The most Recents cards that documents rooted at this activity may have. A newer one displaces the oldest.',
    myth: {
      claim: 'The default is 16, and the most 50',
      fact: "Android's source gives 8 and 24, and less with low memory.",
    },
  },
  configChanges: {
    type: 'flags',
    on: ACTIVITY,
    values: CONFIG_KEYS,
    default: 'none',
    rule: 'The changes that the activity handles itself, in onConfigurationChanged. Any other recreates it. A rotation changes both `orientation` and `screenSize`.',
    versions:
      "By Android 8, a `screenSize` change counts only if it crosses a size that the app's resources distinguish.",
  },
  parentActivityName: {
    type: 'class',
    on: ['activity', 'activity-alias'],
    default: 'none',
    rule: "Where the toolbar's Up arrow leads. A standard parent is recreated on the way; a singleTop one is kept.",
    diagram: '[A B C]  Up to A  →  [A]',
  },
  targetActivity: {
    type: 'class',
    on: ['activity-alias'],
    default: 'required',
    rule: "The activity that this alias starts, which must be declared before it. The alias takes that activity's launch mode, affinity and other task attributes.",
  },
  exported: {
    type: 'boolean',
    on: ['activity', 'activity-alias'],
    default: 'true with an intent filter',
    rule: 'Whether other apps, the launcher included, may start it.',
    versions: 'With targetSdk 31 or more, it must be given wherever there is an intent filter.',
  },
  enabled: { ...SWITCH, on: ANY, default: 'true', general: true, rule: 'Whether it can be started at all.' },
  supportsPictureInPicture: {
    ...SWITCH,
    rule: 'Lets the activity shrink to a floating window, which takes its task along. Screens that look for that task can then open inside the window.',
  },
  screenOrientation: {
    type: 'text',
    on: ACTIVITY,
    default: 'unspecified',
    general: true,
    rule: 'A fixed orientation keeps the screen from rotating.',
  },
  theme: {
    type: 'text',
    on: ANY,
    default: 'none',
    general: true,
    rule: 'A see-through theme leaves the screen below paused.',
  },
  process: { type: 'text', on: ANY, default: 'the applicationId', general: true, rule: 'The process that it runs in.' },
  label: { type: 'text', on: ANY, default: 'none', general: true, rule: 'The name that users see.' },
} as const satisfies Record<string, AttributeSpec>;

export type AttributeName = keyof typeof TABLE;
export const ATTRIBUTES: Readonly<Record<AttributeName, AttributeSpec>> = TABLE;
const ATTRIBUTE_NAMES = Object.keys(TABLE) as AttributeName[];
export const TASK_ATTRIBUTES = ATTRIBUTE_NAMES.filter((name) => !ATTRIBUTES[name].general);

const TASK_NAMES: ReadonlySet<string> = new Set(TASK_ATTRIBUTES);

export function isTaskAttribute(name: string): name is AttributeName {
  return TASK_NAMES.has(name);
}

export function isReadOn(name: AttributeName, element: string): boolean {
  return (ATTRIBUTES[name].on as readonly string[]).includes(element);
}
