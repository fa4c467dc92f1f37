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
  /** The question of the check-up that these steps answer. */
  check?: { door: string; question: string } | null;
  /** Another API level, or the title of one of the finding's fixes. */
  compare: { api: number } | { fix: string } | null;
}

/** In place of a fix's title: whichever is offered first. */
export const FIRST_FIX = '';

export function isStep(line: string): boolean {
  return !/^\s*expect\b/.test(line);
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
  /** Set at the end of a story, on the screens that it is about. */
  mark?: 'lost' | 'doubled';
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

/** Something that this app, or its user, really does next. */
export interface MoveView extends Offer {
  kind: string;
  /** A way in from outside, and not a move of the top screen. */
  isDoor: boolean;
  evidence: EvidenceView | null;
}

/** A line of a file, as a link. */
export interface Link {
  /** "Screens.kt:12" */
  label: string;
  location: Location;
}

export interface EvidenceView {
  kind: 'manifest' | 'code' | 'table' | 'assumed';
  says: string;
  link: Link | null;
}

/** A step of a story, in users' words. */
export interface NoteView {
  says: string;
  /** The app does it unasked. */
  isReaction: boolean;
  evidence: EvidenceView | null;
}

/** How a journey ends. One that `may-fail` rests on an assumed step, or loses nothing. */
export type Verdict = 'fails' | 'may-fail' | 'accepted' | 'not-seen' | 'holds';

export interface StoryView {
  /** What the user does, as the check-up asks it. */
  heading: string;
  verdict: Verdict;
  expected: string | null;
  happened: string | null;
  why: string | null;
  cause: Link | null;
  /** "Android 5–11" */
  versions: string;
  /** The index of the frame at which it ends. */
  end: number;
}

/** The phone after one step. The first frame is the fresh phone. */
export interface Frame {
  step: string;
  note?: NoteView;
  layers: (TaskView | 'home')[];
  /** The task in the picture-in-picture window. */
  pinned: TaskView | null;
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

export interface FixView {
  title: string;
  action: string;
  /** What it breaks in its turn, or null. */
  price: string | null;
  /** How many it edits or creates. */
  files: number;
  isCompared: boolean;
}

export interface TraceResult {
  /** Null if the app cannot be read at all. */
  trace: Trace | null;
  compared: Trace | null;
  /** The index of the first frame that differs. */
  firstDifference: number | null;
  /** The titles of the fixes that can be compared with. */
  fixes: string[];
  /** The same, in parts. */
  fixViews: FixView[];
  /** What needs the author's own code, and so cannot be applied. */
  advice: { title: string; snippet: string }[];
  /** Null unless the steps begin with a finding's or a check's journey. */
  story: StoryView | null;
  /** The session names a finding that the app no longer has. */
  isMended: boolean;
  /** The finding's journey, where an edit or an Undo has made it another than the session's steps. */
  renewed: Session | null;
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

export interface CheckView {
  door: string;
  kind: string;
  question: string;
  verdict: Verdict;
  /** What happens, or what is out of view. */
  answer: string;
  session: Session | null;
}

export interface FindingView {
  rule: string;
  severity: string;
  /** Its journey's title, or else its message. */
  title: string;
  link: Link;
  session: Session | null;
}

export interface UnseenView {
  message: string;
  advice: string;
  link: Link | null;
}

/** A check-up in a few words. */
export interface Summary {
  manifest: string;
  name: string;
  verdict: Verdict;
  /** "2 of 9 journeys fail" */
  headline: string;
  /** "7 hold, 2 fail" */
  counts: string;
}

/** What the manifest would make of something that the app does not have yet. */
export interface ProspectView {
  addition: string;
  answer: string;
  isSafe: boolean;
  session: Session;
}

export interface CheckupView extends Summary {
  problems: string[];
  findings: FindingView[];
  /** By door, the worst first. */
  doors: { door: string; kind: string; checks: CheckView[] }[];
  /** Empty unless the app is clean. */
  outlook: ProspectView[];
  unseen: UnseenView[];
}

export interface SymptomView {
  id: string;
  words: string;
  /** Other words for it, to search by. */
  detail: string;
}

/** What this app's journeys say of a symptom. */
export interface DiagnosisView {
  symptom: SymptomView;
  answer: string;
  /** What to run for a device's log. */
  logCommand: string;
  /** The likeliest first. Empty if the simulator cannot reproduce it. */
  causes: FindingView[];
  /** The journeys that could have shown it. */
  checks: CheckView[];
  unseen: UnseenView[];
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
  /** What can really be done after the session's last step. */
  'backstack/moves': [Session, MoveView[]];
  /** The edit of the fix that the session is compared with, as LSP's WorkspaceEdit, and the steps once it is made. */
  'backstack/fix': [Session, { edit: unknown; first: Location | null; session: Session }];
  'backstack/checkup': [Session, CheckupView | null];
  /** For the app that holds a file, or else the workspace's first. */
  'backstack/summary': [{ uri: string | null }, Summary | null];
  /** The journeys that hold, as a file to be saved in `folder`. */
  'backstack/printJourneys': [{ session: Session; folder: string }, string];
  'backstack/symptoms': [object, SymptomView[]];
  'backstack/diagnose': [{ session: Session; symptom: string }, DiagnosisView | null];
  /** The steps with their expectations, as a file to be saved in `folder`. */
  'backstack/print': [{ session: Session; folder: string }, string];
  'backstack/scenarios': [{ uri: string }, ScenarioView[]];
  'backstack/test': [{ uri: string }, TestResult];
  /** The main manifests of the workspace's apps, those with an icon first. */
  'backstack/manifests': [object, string[]];
  /** The same without the libraries, unless there is nothing else. */
  'backstack/apps': [object, string[]];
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
