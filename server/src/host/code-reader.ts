import { readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { isMainThread, parentPort } from 'node:worker_threads';
import { digestOf } from '../lint/digest';
import { createReader } from '../source/reader';
import { Files } from '../text/files';
import { messageOf } from '../text/input-error';
import { child } from '../text/paths';
import { DIST } from './assets';
import { disk } from './disk';
import { claim, type Answer, type Batch, type Digested, type Question } from './reader-protocol';

// The entry of dist/code-reader.js, which holds tree-sitter and is loaded only once a file needs it.

/** A grammar's lexer is one giant function. V8 would spend longer on optimising it than a whole app takes to parse. */
function compileQuickly(): void {
  // An editor's own build of Node may not let flags change.
  if (process.versions.electron) return;
  setFlagsFromString('--no-wasm-dynamic-tiering');
  setFlagsFromString('--no-wasm-tier-up');
}

export const reader = createReader((name) => {
  if (name !== 'web-tree-sitter') compileQuickly();
  return readFileSync(child(DIST, `${name}.wasm`));
});

async function answer({ id, file, text }: Question): Promise<void> {
  const outcome = await reader.read(file, text).then(
    (facts) => ({ facts }),
    (error: unknown) => ({ error: messageOf(error) }),
  );
  parentPort?.postMessage({ id, ...outcome } satisfies Answer);
}

async function share({ files: paths, claims }: Batch): Promise<void> {
  const files = new Files(disk);
  for (const [index, file] of paths.entries()) {
    if (!claim(claims, index)) continue;
    const digest = await digestOf(
      file,
      () => files.readNow(file),
      (_, text) => reader.read(file, text),
    );
    parentPort?.postMessage({ file, digest } satisfies Digested);
  }
}

if (!isMainThread) {
  let queue = Promise.resolve();
  parentPort?.on('message', (job: Question | Batch) => {
    queue = queue.then(() => ('id' in job ? answer(job) : share(job)));
  });
}
