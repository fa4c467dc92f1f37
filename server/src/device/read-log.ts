import { readComponent, readIntent, type Component, type SeenIntent } from './intent-text';

export interface LoggedStart {
  kind: 'start';
  /** Counted from 1. */
  line: number;
  intent: SeenIntent;
  /** The caller; for a PendingIntent, the app that made it. Null where the line was cut short. */
  uid: number | null;
  /** The caller's applicationId, which some releases add. */
  caller: string | null;
  /** Whether a PendingIntent was sent. Null before Android 14, which does not say. */
  isPending: boolean | null;
  /** Whether the result code says that Android refused it. */
  isRefused: boolean;
}

/** An activity's own finish(), or Back. Only the events buffer has these. */
export interface LoggedFinish {
  kind: 'finish';
  line: number;
  component: Component;
}

export type Logged = LoggedStart | LoggedFinish;

const START = /\bSTART u\d+ \{/;
const FINISH =
  /\b[aw]m_finish_activity\b[^[]{0,80}\[(?:[^,\]]*,){3}(?:Component Name=)?([^,\]]+),(?:Reason=)?(?:app-request|request-affinity)\]/;
/** ActivityManager's codes for a start that did nothing: the errors, and from START_SWITCHES_CANCELED up. */
const REFUSED = /result code=(?:-\d+|1\d\d)\b/;

function readStart(rest: string, line: number): LoggedStart {
  const ending = rest.search(/\} (?:with LAUNCH_|from uid|from pid)/);
  const end = ending < 0 ? rest.lastIndexOf('}') : ending;
  const tail = end < 0 ? '' : rest.slice(end);
  const [, uid, caller] = /from uid (\d+)(?: \(([a-z]\w*(?:\.\w+)+)\))?/i.exec(tail) ?? [];
  return {
    kind: 'start',
    line,
    intent: readIntent(end < 0 ? rest : rest.slice(0, end)),
    uid: uid ? Number(uid) : null,
    caller: caller ?? null,
    isPending: tail.includes(' with LAUNCH_') ? tail.includes('realCallingUid=') : null,
    isRefused: REFUSED.test(tail),
  };
}

/** Reads the lines that ActivityStarter.executeRequest and ActivityRecord.finishIfPossible log, under any prefix. */
export function readLog(lines: readonly string[]): Logged[] {
  return lines.flatMap((text, index): Logged[] => {
    const start = START.exec(text);
    if (start) return [readStart(text.slice(start.index + start[0].length), index + 1)];
    const component = readComponent(FINISH.exec(text)?.[1] ?? '');
    return component ? [{ kind: 'finish', line: index + 1, component }] : [];
  });
}
