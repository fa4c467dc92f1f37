import { readFileSync } from 'node:fs';
import { isMainThread, parentPort } from 'node:worker_threads';
import { createReader } from '../source/reader';
import { messageOf } from '../text/input-error';
import { child } from '../text/paths';
import { DIST } from './assets';
import type { Answer, Question } from './read-facts';

// The entry of dist/code-reader.js, which holds tree-sitter and is loaded only once a file needs it.

export const reader = createReader((name) => readFileSync(child(DIST, `${name}.wasm`)));

if (!isMainThread) {
  const answer = (message: Answer): void => parentPort?.postMessage(message);
  parentPort?.on('message', ({ id, file, text }: Question) => {
    reader.read(file, text).then(
      (facts) => answer({ id, facts }),
      (error: unknown) => answer({ id, error: messageOf(error) }),
    );
  });
}
