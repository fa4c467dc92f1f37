import { useEffect, useReducer, useState } from 'preact/hooks';
import type { AppView, Requests, Session, TraceResult } from '../../server/src/preview/protocol';
import type { Question } from '../src/messages';
import { ask, host, listen } from './host';
import { reduce, type Event, type State } from './state';

const STEP_MS = 1600;

export interface Preview extends State {
  app: AppView | null;
  result: TraceResult | null;
  /** Whether the server failed to answer the newest question. */
  isOffline: boolean;
  dispatch: (event: Event) => void;
}

/** The newest answer. One that a later question has overtaken is dropped. */
function useAnswer<Method extends Question>(
  method: Method,
  session: Session | null,
  inputs: unknown[],
): [Requests[Method][1] | null, boolean] {
  const [answer, setAnswer] = useState<Requests[Method][1] | null>(null);
  const [hasFailed, setFailed] = useState(false);
  useEffect(() => {
    let isCurrent = true;
    if (session) {
      ask(method, session).then(
        (result) => {
          if (!isCurrent) return;
          setAnswer(result);
          setFailed(false);
        },
        () => isCurrent && setFailed(true),
      );
    }
    return () => (isCurrent = false);
  }, inputs);
  return [answer, hasFailed];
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
  const { session, cursor, isPlaying } = state;

  useEffect(() => {
    const stop = listen((message) => {
      if (message.kind === 'show') dispatch(message);
      if (message.kind === 'changed') setRevision((old) => old + 1);
    });
    host.postMessage({ kind: 'ready' });
    return stop;
  }, []);
  useEffect(() => {
    if (session) host.setState({ session, cursor });
  }, [session, cursor]);
  useEffect(() => {
    const timer = isPlaying
      ? setTimeout(() => dispatch({ kind: 'go', cursor: cursor + 1, isPlaying }), STEP_MS)
      : undefined;
    return () => clearTimeout(timer);
  }, [isPlaying, cursor, session]);

  const [app] = useAnswer('backstack/app', session, [session?.manifests.join(), session?.variant, revision]);
  const [result, isOffline] = useAnswer('backstack/trace', session, [session, revision]);
  return { ...state, app, result, isOffline, dispatch };
}
