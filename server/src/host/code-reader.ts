import { readFileSync } from 'node:fs';
import { isMainThread, parentPort, workerData } from 'node:worker_threads';
import { digestOf, type Digest } from '../lint/digest';
import { createReader } from '../source/reader';
import { Files } from '../text/files';
import { messageOf } from '../text/input-error';
import { child } from '../text/paths';
import { DIST } from './assets';
import { disk } from './disk';
import { claim, SHARES_CORES, type Answer, type Batch, type Digested, type Question } from './reader-protocol';
import { compileQuickly, optimiseSparingly } from './v8-flags';

// The entry of dist/code-reader.js, which holds tree-sitter and is loaded only once a file needs it.

const FILES_IN_MESSAGE = 16;

export const reader = createReader((name) => {
  if (name !== 'web-tree-sitter') compileQuickly();
  return readFileSync(child(DIST, `${name}.wasm`));
});

function digest(file: string, unsaved?: string): Promise<Digest> {
  const files = new Files(disk);
  if (unsaved !== undefined) files.setUnsaved(file, unsaved);
  return digestOf(
    file,
    () => files.readNow(file),
    (_, text) => reader.read(file, text),
  );
}

async function answer({ id, file, text }: Question): Promise<void> {
  const outcome = await digest(file, text).then(
    (made) => ({ digest: made }),
    (error: unknown) => ({ error: messageOf(error) }),
  );
  parentPort?.postMessage({ id, ...outcome } satisfies Answer);
}

async function share({ files, claims }: Batch): Promise<void> {
  const made: Digested[] = [];
  for (const [index, file] of files.entries()) {
    if (claim(claims, index)) made.push({ file, digest: await digest(file) });
    if (made.length === FILES_IN_MESSAGE) parentPort?.postMessage(made.splice(0));
  }
  if (made.length) parentPort?.postMessage(made);
}

if (!isMainThread) {
  // A flag that is set before a thread has started makes Node compile its own modules afresh.
  if (workerData === SHARES_CORES) optimiseSparingly(true);
  let queue = Promise.resolve();
  parentPort?.on('message', (job: Question | Batch) => {
    queue = queue.then(() => ('id' in job ? answer(job) : share(job)));
  });
}
