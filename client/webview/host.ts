import type { Location, Requests, Session } from '../../server/src/preview/protocol';
import type { FromPage, Question, ToPage } from '../src/messages';

/** What survives hiding the panel and reloading the window. */
export interface Saved {
  session: Session;
  cursor: number;
  /** The first release saved neither of these: it had only the simulator. */
  page?: 'checkup' | 'simulator';
  /** The id of the symptom that the page answers. */
  symptom?: string;
}

declare function acquireVsCodeApi(): {
  postMessage(message: FromPage): void;
  getState(): Saved | undefined;
  setState(state: Saved): void;
};

export const host = acquireVsCodeApi();

/** Gives a function that stops listening. */
export function listen(listener: (message: ToPage) => void): () => void {
  const receive = ({ data }: MessageEvent<ToPage>): void => listener(data);
  window.addEventListener('message', receive);
  return () => window.removeEventListener('message', receive);
}

export function reveal(location: Location | null | undefined): void {
  if (location) host.postMessage({ kind: 'reveal', location });
}

let lastId = 0;

export function ask<Method extends Question>(
  method: Method,
  params: Requests[Method][0],
): Promise<Requests[Method][1]> {
  const id = ++lastId;
  return new Promise((resolve, reject) => {
    const stop = listen((message) => {
      if (!('id' in message) || message.id !== id) return;
      stop();
      if (message.kind === 'answer') resolve(message.result as Requests[Method][1]);
      else reject(new Error(message.message));
    });
    host.postMessage({ kind: 'ask', id, method, params });
  });
}
