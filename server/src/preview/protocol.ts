// What the server, the extension and the preview page say to each other. All of it is plain JSON, and every string
// in it is text, never markup.

export interface Location {
  uri: string;
  range: { start: { line: number; character: number }; end: { line: number; character: number } };
}

/** The preview's whole state: a scenario, and what to set beside it. */
export interface Session {
  /** URIs. The first is the app under test. */
  manifests: string[];
  variant: string | null;
  /** Null for the newest. */
  api: number | null;
  title: string;
  /** Steps and expectations, in the scenario language. */
  lines: string[];
  /** The finding that these steps prove. */
  finding: { rule: string; activity: string | null } | null;
  /** Another API level, or the title of one of the finding's fixes. */
  compare: { api: number } | { fix: string } | null;
}

export function newSession(manifest: string): Session {
  return { manifests: [manifest], variant: null, api: null, title: '', lines: [], finding: null, compare: null };
}

export interface InstanceView {
  id: number;
  /** As scenarios name it. */
  name: string;
  launchMode: string;
  state: string;
  traits: string[];
  isForeign: boolean;
  change: 'created' | 'reused' | 'moved' | 'destroyed' | null;
}

export interface TaskView {
  id: number;
  affinity: string;
  card: 'shown' | 'excluded' | 'hidden';
  /** From root to top. */
  instances: InstanceView[];
}

export interface CardView {
  task: number;
  name: string;
  /** What is on top of it, or null if the task is empty. */
  top: string | null;
  status: TaskView['card'];
  isExcluded: boolean;
  /** Null for one that the user cannot see. */
  steps: { open: string; swipe: string } | null;
}

/** Something to try, in one step or two. */
export interface Offer {
  label: string;
  lines: string[];
}

/** The phone after one step. The first frame is the fresh phone. */
export interface Frame {
  step: string;
  layers: (TaskView | 'home')[];
  cards: CardView[];
  destroyed: InstanceView[];
  top: string | null;
  back: { text: string; instance: number | null };
  reasons: { text: string; method: string }[];
  calls: string[];
  checks: { line: string; holds: boolean; actual: string }[];
  /** Why the step changed nothing. */
  problem: string | null;
  /** Steps to take in place of this one, where the user must choose. */
  choices: Offer[];
  /** The tasks in the scenario language. */
  stacks: string;
}

export interface Trace {
  label: string;
  api: number;
  frames: Frame[];
}

export interface TraceResult {
  /** Null if the app cannot be read at all. */
  trace: Trace | null;
  compared: Trace | null;
  /** The index of the first frame that differs. */
  firstDifference: number | null;
  /** The titles of the fixes that can be compared with. */
  fixes: string[];
  problems: string[];
}

export interface ActivityView {
  name: string;
  className: string;
  label: string | null;
  launchMode: string;
  affinity: string;
  /** The library that brings it. */
  library: string | null;
  location: Location | null;
  steps: { start: string; notification: string };
}

/** A start that the app's code makes. */
export interface EdgeView {
  from: string;
  /** `activity`, or else what the class is: `fragment`, `service`… */
  fromKind: string;
  to: string;
  /** Flags and the like. */
  detail: string;
  lines: string[];
  location: Location;
}

/** What an app offers to try. */
export interface AppView {
  name: string;
  facts: string;
  variant: string | null;
  variants: string[];
  levels: { api: number; label: string }[];
  flags: { name: string; help: string }[];
  icons: Offer[];
  outside: Offer[];
  activities: ActivityView[];
  /** Null while no code has been read. */
  edges: EdgeView[] | null;
  witnesses: { severity: string; session: Session }[];
}

export interface ScenarioView {
  name: string;
  /** Counted from 1. */
  line: number;
  /** Null if it cannot be run. */
  session: Session | null;
}

export interface TestResult {
  errors: { line: number; message: string }[];
  scenarios: { line: number; failures: { line: number; api: number; expected: string; actual: string }[] }[];
}

/** Each request with its parameters and its result. */
export interface Requests {
  'backstack/app': [Session, AppView | null];
  'backstack/trace': [Session, TraceResult];
  /** The steps with their expectations, as a file to be saved in `folder`. */
  'backstack/print': [{ session: Session; folder: string }, string];
  'backstack/scenarios': [{ uri: string }, ScenarioView[]];
  'backstack/test': [{ uri: string }, TestResult];
  /** The main manifests of the workspace's apps, those with an icon first. */
  'backstack/manifests': [object, string[]];
  /** A phone's dump or log as text, with paths relative to `folder`. `hasMore` says that other apps were left out. */
  'backstack/deviceImport': [
    { text: string; folder: string | null; showsAll: boolean },
    { text: string; session: Session | null; hasMore: boolean },
  ];
  /** The steps as adb commands. */
  'backstack/deviceScript': [{ session: Session; shell: 'sh' | 'powershell' | 'cmd' }, string];
}

/** Tells that some input has changed, so that a trace may be out of date. */
export const CHANGED = 'backstack/changed';

/** The editor command that opens a Session in the preview. */
export const SHOW_SESSION = 'backstack.showSession';
