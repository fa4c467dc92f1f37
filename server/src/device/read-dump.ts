import { HOME } from '../manifest/app';
import { cached } from '../text/collections';
import type { Dump, DumpedActivity, DumpedTask } from './dump';
import { readComponent, readIntent } from './intent-text';

// The formats are those of Task.dump, ActivityRecord.dump and RecentTasks.dump. Indentation is not relied on, and
// any part may be missing, since people paste what grep left.

const TASK = /^(\*? ?Recent #\d+: |\* |)(?:Task|TaskRecord|ActivityStack)\{\S+ #(\d+)(.*)/;
const RECORD = /ActivityRecord\{(\w+) u\d+ ([^\s{}]+)\}? t(-?\d+)( f\b)?/g;
const ACTIVITIES_HEADING = /^ACTIVITY MANAGER ACTIVITIES/;
const RECENTS_HEADING = /^ACTIVITY MANAGER RECENT TASKS/;
const OTHER_HEADING = /^(?:ACTIVITY MANAGER |Running activities|Activity\w+Supervisor state|Display #)/;
const STACK = /^(?:Stack #|RootTask #)(\d+):?(.*)/;

/** The ways in which a dump lists a task's activities, the most exact first. */
const LISTS = [
  { mark: /^\*? ?Hist +#\d+: /, isTopFirst: true },
  { mark: /^Activities=\[/, isTopFirst: false },
  { mark: /^\* ActivityRecord\{/, isTopFirst: true },
  { mark: /^\*? ?Run #\d+: /, isTopFirst: true },
] as const;
type List = (typeof LISTS)[number];

const LAUNCH_MODES = ['standard', 'singleTop', 'singleTask', 'singleInstance', 'singleInstancePerTask'];
/** Before Android 9, a stack's number tells its kind. */
const OLD_STACKS: Partial<Record<string, string>> = { 0: 'type=home', 4: 'mode=pinned' };

function affinityIn(text: string | undefined): string | null {
  // Android 14 adds a number to a singleInstance activity's.
  return text && text !== 'null' ? text.replace(/^\d+(?:-si)?:|:-?\d+$/g, '') : null;
}

function addTaskDetail(task: DumpedTask, line: string): void {
  task.affinity ??= affinityIn(/^affinity=(\S+)/.exec(line)?.[1]);
  // The brief form of a dump prints a task's intent as it does an activity's.
  const base = /^(?:intent=|Intent )\{(.*)\}/.exec(line)?.[1];
  if (base) task.base = readIntent(base);
  if (base && task.base?.categories?.includes(HOME)) task.isHome = true;
}

function addActivityDetail(activity: DumpedActivity, line: string): void {
  const intent = /^Intent \{(.*)\}/.exec(line)?.[1];
  if (intent) activity.intent ??= readIntent(intent);
  activity.state ??= /^m?state=([A-Z_]+)/i.exec(line)?.[1]?.toLowerCase() ?? null;
  activity.launchMode ??= LAUNCH_MODES[Number(/\blaunchMode=(\d)/.exec(line)?.[1])] ?? null;
  activity.startedBy ??= /\blaunchedFromPackage=(?!null\b)(\S+)/.exec(line)?.[1] ?? null;
}

class DumpReader {
  private readonly tasks = new Map<number, DumpedTask>();
  private readonly records = new Map<string, DumpedActivity>();
  private readonly lists = new Map<DumpedTask, Map<List, Set<DumpedActivity>>>();
  private readonly order = new Set<DumpedTask>();
  private recents: Set<DumpedTask> | null = null;
  private cards: Set<DumpedTask> | null = null;
  private hasActivitiesHeading = false;
  /** What the lines of detail are about. */
  private subject: DumpedTask | DumpedActivity | 'card' | null = null;
  private stack = '';

  read(line: string): void {
    const task = TASK.exec(line);
    const list = LISTS.find(({ mark }) => mark.test(line));
    const stack = STACK.exec(line);
    if (task) this.readTask(task[1] ?? '', Number(task[2]), task[3] ?? '');
    else if (list) this.readList(list, line);
    else if (stack) this.stack = stack[2]?.includes('type=') ? stack[2] : (OLD_STACKS[stack[1] ?? ''] ?? '');
    else if (/^\w*ResumedActivity[:=]/.test(line)) this.recordsIn(line).forEach(([one]) => (one.state ??= 'resumed'));
    else if (/^\* RecentTaskInfo #/.test(line)) this.subject = 'card';
    else if (OTHER_HEADING.test(line)) this.readHeading(line);
    else this.readDetail(line);
  }

  result(): Dump | null {
    for (const [task, lists] of this.lists) {
      const list = LISTS.find((one) => lists.has(one)) ?? LISTS[0];
      const activities = [...(lists.get(list) ?? [])];
      task.activities = list.isTopFirst ? activities.reverse() : activities;
    }
    const tasks = [...this.order].filter(({ activities }) => activities.length);
    if (!tasks.length && !this.recents) return null;
    return {
      tasks: tasks.length || this.hasActivitiesHeading ? tasks : null,
      recents: this.recents && [...this.recents],
      cards: this.cards && [...this.cards],
    };
  }

  private task(id: number): DumpedTask {
    const blank = (): DumpedTask => ({
      id,
      affinity: null,
      base: null,
      isHome: false,
      isPinned: false,
      activities: [],
    });
    return cached(this.tasks, id, blank);
  }

  private readHeading(line: string): void {
    this.subject = null;
    if (!line.startsWith('Running')) this.stack = '';
    if (ACTIVITIES_HEADING.test(line)) this.hasActivitiesHeading = true;
    if (RECENTS_HEADING.test(line)) this.recents ??= new Set();
  }

  private readTask(mark: string, id: number, summary: string): void {
    const task = (this.subject = this.task(id));
    const isRecent = mark.includes('Recent');
    if (isRecent) (this.recents ??= new Set()).add(task);
    else this.order.add(task);
    const kind = isRecent ? summary : `${summary} ${this.stack}`;
    task.isHome ||= kind.includes('type=home');
    task.isPinned ||= kind.includes('mode=pinned');
    task.affinity ??= affinityIn(/ A=([^\s}]+)/.exec(summary)?.[1]);
    const component = readComponent(/ a?I=(\S+)/.exec(summary)?.[1] ?? '');
    if (component) task.base ??= { component, bits: 0 };
  }

  private recordsIn(line: string): [DumpedActivity, DumpedTask][] {
    return [...line.matchAll(RECORD)].flatMap(([, hash, name = '', id, isFinishing]) => {
      const component = readComponent(name);
      if (!component || isFinishing || Number(id) < 0) return [];
      const blank = (): DumpedActivity => ({ component, state: null, launchMode: null, intent: null, startedBy: null });
      return [[cached(this.records, `${hash} ${name}`, blank), this.task(Number(id))]];
    });
  }

  private readList(list: List, line: string): void {
    const records = this.recordsIn(line);
    for (const [activity, task] of records) {
      const lists = cached(this.lists, task, () => new Map<List, Set<DumpedActivity>>());
      cached(lists, list, () => new Set<DumpedActivity>()).add(activity);
      if (list.isTopFirst) this.order.add(task);
    }
    if (list.isTopFirst) this.subject = records[0]?.[0] ?? null;
  }

  private readDetail(line: string): void {
    const { subject } = this;
    if (subject === 'card') {
      const id = /^id=(\d+)/.exec(line)?.[1];
      if (id) (this.cards ??= new Set()).add(this.task(Number(id)));
    } else if (subject && 'id' in subject) addTaskDetail(subject, line);
    else if (subject) addActivityDetail(subject, line);
  }
}

/** A command or a remark, as stands between two pastes. */
const PROSE = /^(?!Running|Pending)[^={# ]+ [^={#]*$/;

/**
 * Where each dump begins: at its heading, or else before an activity is listed a second time. That is at the last
 * remark since the first time, or where the numbers that count down to it begin.
 */
function dumpStarts(lines: readonly string[]): number[] {
  const starts = [0];
  const listedAt = new Map<string, number>();
  let [remark, countdown, lastNumber] = [0, 0, -1];
  let header: number | null = null;
  for (const [index, line] of lines.entries()) {
    if (PROSE.test(line)) remark = index;
    if (TASK.test(line)) header = index;
    const [, list, number, hash] = /^\*? ?(Hist|Run) +#(\d+): ActivityRecord\{(\S+)/.exec(line) ?? [];
    if (list && Number(number) >= lastNumber) countdown = header ?? index;
    if (list) [lastNumber, header] = [Number(number), null];

    const first = list ? listedAt.get(`${list} ${hash}`) : undefined;
    const isHeading = listedAt.size > 0 && ACTIVITIES_HEADING.test(line);
    if (isHeading) starts.push(index);
    else if (first !== undefined) starts.push([remark, countdown].find((at) => at > first) ?? index);
    if (isHeading || first !== undefined) listedAt.clear();
    if (list) listedAt.set(`${list} ${hash}`, index);
  }
  return starts;
}

/** Each dump in the text, in order. `lines` are trimmed. */
export function readDumps(lines: readonly string[]): Dump[] {
  return dumpStarts(lines).flatMap((start, index, starts) => {
    const reader = new DumpReader();
    for (const line of lines.slice(start, starts[index + 1])) reader.read(line);
    return reader.result() ?? [];
  });
}
