import { useEffect, useState } from 'preact/hooks';
import type { Requests } from '../../server/src/preview/protocol';
import type { Question } from '../src/messages';
import { ask } from './host';

export interface Answer<Result> {
  /** Undefined until the first one comes. */
  result: Result | undefined;
  /** Whether the server failed to answer the newest question. */
  hasFailed: boolean;
  /** Whether it has yet to. */
  isPending: boolean;
}

/**
 * The newest answer, asked for again whenever the parameters or the revision change. One that a later question has
 * overtaken is dropped. An old answer stays on show meanwhile, unless it is about another `subject`.
 */
export function useAnswer<Method extends Question>(
  method: Method,
  params: Requests[Method][0] | null,
  revision: number,
  subject = '',
): Answer<Requests[Method][1]> {
  const [last, setLast] = useState<{ result: Requests[Method][1]; subject: string; question: string }>();
  const [hasFailed, setFailed] = useState(false);
  const question = JSON.stringify([params, revision]);
  useEffect(() => {
    let isCurrent = true;
    if (params) {
      ask(method, params).then(
        (result) => {
          if (!isCurrent) return;
          setLast({ result, subject, question });
          setFailed(false);
        },
        () => isCurrent && setFailed(true),
      );
    }
    return () => (isCurrent = false);
  }, [question]);
  const isPending = !hasFailed && last?.question !== question;
  return { result: last?.subject === subject ? last.result : undefined, hasFailed, isPending };
}
