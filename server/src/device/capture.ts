import { NEWEST_API, OLDEST_API } from '../engine/versions';
import { InputError } from '../text/input-error';
import type { Dump } from './dump';
import { linesOf } from './lines';
import { readDumps } from './read-dump';
import { readLog, type Logged } from './read-log';

/** What some text from a phone holds. */
export interface Capture {
  /** In the order in which they were taken. */
  dumps: Dump[];
  log: Logged[];
  /** The API levels that print such text. */
  levels: { first: number; last: number };
  /** By applicationId, where the text says. */
  uids: ReadonlyMap<string, number>;
}

/** For the phone's shell. */
export const DUMP_COMMAND =
  'getprop | grep ro.build.version.sdk; dumpsys activity activities; dumpsys activity recents';
export const HOW_TO_DUMP = `adb shell "${DUMP_COMMAND}"`;
export const HOW_TO_LOG =
  'adb logcat -d -b all -s ActivityTaskManager ActivityManager wm_finish_activity am_finish_activity';

/** Wordings that only some releases have. */
const ERAS: readonly [mark: RegExp, first: number, last: number][] = [
  [/\bActivityManager\b[^{]{0,60}START u/, OLDEST_API, 28],
  [/\bTaskRecord\{/, OLDEST_API, 29],
  [/\bTaskRecord\{[^}]{0,300} StackId=/, 24, 29],
  [/Stack #\d+: type=/, 28, 30],
  [/\bActivityTaskManager\b/, 29, NEWEST_API],
  [/\bTask\{\w+ #/, 30, NEWEST_API],
  [/\bTask\{[^}]{0,300} StackId=/, 30, 30],
  [/\} from uid \d+$/m, OLDEST_API, 33],
  [/ActivityRecord\{\w+ u\d+ [^\s{}]+\} t\d/, 33, 33],
  [/Hist {2}#/, 33, NEWEST_API],
  [/\} with LAUNCH_/, 34, NEWEST_API],
];

function levelsOf(text: string): Capture['levels'] {
  const said = Number(/\bro\.build\.version\.sdk[\])]?[:=] ?\[?(\d+)/.exec(text)?.[1]);
  const level = Math.min(Math.max(said, OLDEST_API), NEWEST_API);
  if (said) return { first: level, last: level };
  const eras = ERAS.filter(([mark]) => mark.test(text));
  const first = Math.max(OLDEST_API, ...eras.map(([, from]) => from));
  return { first, last: Math.max(first, Math.min(NEWEST_API, ...eras.map(([, , until]) => until))) };
}

/** A process as ProcessRecord prints it: `4321:com.example/u0a123`, or on Samsung's phones `u0a10123`. */
const PROCESS = /\b\d+:([a-zA-Z][\w.]+)(?::[\w.]+)?\/u(\d+)a(\d+)/g;

function uidsIn(text: string): Map<string, number> {
  const processes = [...text.matchAll(PROCESS)];
  return new Map(
    processes.map(([, id = '', user, app]) => [id, Number(user) * 100_000 + 10_000 + (Number(app) % 10_000)]),
  );
}

function whyUnrecognised(text: string): string {
  const problem = /^(?:adb(?:\.exe)?|error): .{1,100}/m.exec(text)?.[0];
  if (problem) return `It holds only a complaint from adb (${problem.trim()}).`;
  return text.trim() ? 'It holds no tasks and no START lines.' : 'It is empty.';
}

/** Throws an InputError that says which commands to run, if the text holds nothing of use. */
export function readCapture(file: string | null, text: string): Capture {
  const lines = linesOf(text);
  const bare = lines.join('\n');
  const dumps = readDumps(lines);
  const log = readLog(lines);
  if (dumps.length || log.some(({ kind }) => kind === 'start')) {
    return { dumps, log, levels: levelsOf(bare), uids: uidsIn(bare) };
  }
  const advice = `For the tasks, run: ${HOW_TO_DUMP}\nFor the steps that led there, run: ${HOW_TO_LOG}`;
  throw new InputError(file, `${whyUnrecognised(bare)}\n${advice}`);
}
