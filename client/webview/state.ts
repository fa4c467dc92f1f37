import { FIRST_FIX, isStep, type Session } from '../../server/src/preview/protocol';
import type { Showing } from '../src/messages';
import type { Saved } from './host';

export interface State extends Pick<Saved, 'page' | 'symptom'> {
  session: Session | null;
  /** How many steps have been taken: the index of the frame on show. */
  cursor: number;
  isPlaying: boolean;
  undoable: Saved[];
}

export type Event =
  | Showing
  | { kind: 'turn'; page: Saved['page']; symptom?: string }
  /** Takes steps from the frame on show, in place of any later ones. `back` first takes some steps back. */
  | { kind: 'take'; lines: readonly string[]; back?: number }
  | { kind: 'go'; cursor: number; isPlaying?: boolean }
  | { kind: 'set'; change: Partial<Session> }
  | { kind: 'undo' | 'reset' };

const MOST_UNDOS = 100;

function stepCount({ lines }: Session): number {
  return lines.filter(isStep).length;
}

/** The first `steps` steps, each with its expectations. */
export function firstSteps(lines: readonly string[], steps: number): string[] {
  let seen = 0;
  return lines.filter((line) => (seen += Number(isStep(line))) <= steps);
}

function moveOn({ session, cursor, undoable }: State, next: Session): State {
  return {
    session: next,
    cursor: stepCount(next),
    page: 'simulator',
    isPlaying: false,
    undoable: session ? [...undoable.slice(-MOST_UNDOS), { session, cursor }] : [],
  };
}

function withoutSteps(session: Session): Session {
  return { ...session, title: '', lines: [], finding: null, check: null, compare: null };
}

/** A journey opens at its end, where it goes wrong, beside its first fix. */
function show(state: State, { kind, session, symptom, ...rest }: Showing): State {
  if (kind === 'show') {
    const compare = session.compare ?? (session.finding && { fix: FIRST_FIX });
    return { ...moveOn(state, { ...session, compare }), symptom };
  }
  const isSameApp = state.session?.manifests[0] === session.manifests[0];
  if (isSameApp && 'keepsPage' in rest && rest.keepsPage) return state;
  return { ...(isSameApp ? state : moveOn(state, withoutSteps(session))), isPlaying: false, page: 'checkup', symptom };
}

export function reduce(state: State, event: Event): State {
  const { session, cursor, undoable } = state;
  if (event.kind === 'show' || event.kind === 'examine') return show(state, event);
  if (!session) return state;
  switch (event.kind) {
    case 'turn':
      return { ...state, isPlaying: false, page: event.page, symptom: event.symptom };
    case 'take': {
      const kept = cursor - (event.back ?? 0);
      const title = kept < stepCount(session) ? '' : session.title;
      return moveOn(state, { ...session, title, lines: [...firstSteps(session.lines, kept), ...event.lines] });
    }
    case 'go': {
      const last = stepCount(session);
      const next = Math.max(0, Math.min(event.cursor, last));
      return { ...state, cursor: next, isPlaying: !!event.isPlaying && next < last };
    }
    case 'set':
      return { ...state, session: { ...session, ...event.change } };
    case 'reset':
      return moveOn(state, withoutSteps(session));
    case 'undo':
      return { ...state, ...undoable.at(-1), isPlaying: false, undoable: undoable.slice(0, -1) };
  }
}
