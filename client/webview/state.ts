import type { Session } from '../../server/src/preview/protocol';
import type { Saved } from './host';

export interface State {
  session: Session | null;
  /** How many steps have been taken: the index of the frame on show. */
  cursor: number;
  isPlaying: boolean;
  undoable: Saved[];
}

export type Event =
  | { kind: 'show'; session: Session; keepsSteps?: boolean }
  /** Takes steps from the frame on show, in place of any later ones. `back` first takes some steps back. */
  | { kind: 'take'; lines: readonly string[]; back?: number }
  | { kind: 'go'; cursor: number; isPlaying?: boolean }
  | { kind: 'set'; change: Partial<Session> }
  | { kind: 'undo' | 'reset' };

const MOST_UNDOS = 100;

function isStep(line: string): boolean {
  return !line.startsWith('expect ');
}

function stepCount({ lines }: Session): number {
  return lines.filter(isStep).length;
}

/** The first `steps` steps, each with its expectations. */
function firstSteps(lines: readonly string[], steps: number): string[] {
  let seen = 0;
  return lines.filter((line) => (seen += Number(isStep(line))) <= steps);
}

function moveOn({ session, cursor, undoable }: State, next: Saved, isPlaying = false): State {
  return { ...next, isPlaying, undoable: session ? [...undoable.slice(-MOST_UNDOS), { session, cursor }] : [] };
}

export function reduce(state: State, event: Event): State {
  const { session, cursor, undoable } = state;
  if (event.kind === 'show') {
    if (event.keepsSteps && session?.manifests[0] === event.session.manifests[0]) return state;
    const steps = stepCount(event.session);
    // What has a title tells a story, and is played from its start.
    const isStory = !!event.session.title && steps > 1;
    return moveOn(state, { session: event.session, cursor: isStory ? 1 : steps }, isStory);
  }
  if (!session) return state;
  switch (event.kind) {
    case 'take': {
      const kept = cursor - (event.back ?? 0);
      const title = kept < stepCount(session) ? '' : session.title;
      const next = { ...session, title, lines: [...firstSteps(session.lines, kept), ...event.lines] };
      return moveOn(state, { session: next, cursor: stepCount(next) });
    }
    case 'go': {
      const last = stepCount(session);
      const next = Math.max(0, Math.min(event.cursor, last));
      return { ...state, cursor: next, isPlaying: !!event.isPlaying && next < last };
    }
    case 'set':
      return { ...state, session: { ...session, ...event.change } };
    case 'reset':
      return moveOn(state, { session: { ...session, title: '', lines: [], finding: null, compare: null }, cursor: 0 });
    case 'undo':
      return { ...state, ...undoable.at(-1), isPlaying: false, undoable: undoable.slice(0, -1) };
  }
}
