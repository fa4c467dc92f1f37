import { createRequire } from 'node:module';
import type { Worker } from 'node:worker_threads';
import type { ReadFacts } from '../lint/digest';
import type { Reader } from '../source/reader';
import { child } from '../text/paths';
import { DIST } from './assets';
import type { Answer, Question } from './reader-protocol';

const BUNDLE = child(DIST, 'code-reader.js');
const IDLE_MS = 30_000;

/** For modules that a short run does without. */
export const load = (name: string): unknown => createRequire(BUNDLE)(name);

export function startReader(): Worker {
  return new (load('node:worker_threads') as { Worker: typeof Worker }).Worker(BUNDLE);
}

export const readInProcess: ReadFacts = (file, text) => (load(BUNDLE) as { reader: Reader }).reader.read(file, text);

/** Parses on another thread, which starts when it is needed and gives its memory back when it has been idle. */
export function readInWorker(): ReadFacts {
  const waiting = new Map<number, (answer: Answer) => void>();
  let worker: Worker | undefined;
  let idle: NodeJS.Timeout | undefined;
  let lastId = 0;

  const start = (): Worker => {
    const started = startReader();
    started.on('message', (answer: Answer) => waiting.get(answer.id)?.(answer));
    started.on('error', ({ message }) => {
      worker = undefined;
      for (const [id, settle] of waiting) settle({ id, error: message });
    });
    started.unref();
    return started;
  };
  const stop = (): void => {
    void worker?.terminate();
    worker = undefined;
  };

  return (file, text) =>
    new Promise((resolve, reject) => {
      const id = ++lastId;
      clearTimeout(idle);
      waiting.set(id, (answer) => {
        waiting.delete(id);
        if (!waiting.size) idle = setTimeout(stop, IDLE_MS).unref();
        if ('facts' in answer) resolve(answer.facts);
        else reject(new Error(answer.error));
      });
      (worker ??= start()).postMessage({ id, file, text } satisfies Question);
    });
}
