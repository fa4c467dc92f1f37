import { useEffect, useReducer, useState } from 'preact/hooks';
import { newSession, type Session } from '../../server/src/preview/protocol';
import { host, listen } from './host';
import { reduce, type Event, type State } from './state';

const STEP_MS = 1600;

export interface Preview extends State {
  /** Counts the changes to the app's files. */
  revision: number;
  dispatch: (event: Event) => void;
}

/** The session without its steps, for questions about the app alone. */
export function appOf({ manifests, variant }: Session): Session {
  return { ...newSession(''), manifests, variant };
}

export function usePreview(): Preview {
  const [state, dispatch] = useReducer(reduce, {
    session: null,
    cursor: 0,
    isPlaying: false,
    undoable: [],
    ...host.getState(),
  });
  const [revision, setRevision] = useState(0);
  const { session, cursor, page, symptom, isPlaying } = state;

  useEffect(() => {
    const stop = listen((message) => {
      if (message.kind === 'show' || message.kind === 'examine') dispatch(message);
      if (message.kind === 'changed') setRevision((old) => old + 1);
    });
    host.postMessage({ kind: 'ready' });
    return stop;
  }, []);
  useEffect(() => {
    if (session) host.setState({ session, cursor, page, symptom });
  }, [session, cursor, page, symptom]);
  useEffect(() => {
    const timer = isPlaying
      ? setTimeout(() => dispatch({ kind: 'go', cursor: cursor + 1, isPlaying }), STEP_MS)
      : undefined;
    return () => clearTimeout(timer);
  }, [isPlaying, cursor, session]);

  return { ...state, revision, dispatch };
}
