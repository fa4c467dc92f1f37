import { readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { isMainThread, parentPort } from 'node:worker_threads';
import { digestOf, type Digest } from '../lint/digest';
import { createReader } from '../source/reader';
import { Files } from '../text/files';
import { messageOf } from '../text/input-error';
import { child } from '../text/paths';
import { DIST } from './assets';
import { disk } from './disk';
import { claim, type Answer, type Batch, type Digested, type Question } from './reader-protocol';

// The entry of dist/code-reader.js, which holds tree-sitter and is loaded only once a file needs it.

/**
 * V8's optimiser takes a core from the readers. It would spend longer on a grammar's lexer, which is one giant
 * function, than a whole app takes to parse; and inlining costs it a fifth of a run, for no gain in one so short.
 */
function compileQuickly(): void {
  // An editor's own build of Node may not let flags change.
  if (process.versions.electron) return;
  setFlagsFromString('--no-wasm-dynamic-tiering');
  setFlagsFromString('--no-wasm-tier-up');
  setFlagsFromString('--no-turbo-inlining');
}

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
  for (const [index, file] of files.entries()) {
    if (claim(claims, index)) parentPort?.postMessage({ file, digest: await digest(file) } satisfies Digested);
  }
}

if (!isMainThread) {
  let queue = Promise.resolve();
  parentPort?.on('message', (job: Question | Batch) => {
    queue = queue.then(() => ('id' in job ? answer(job) : share(job)));
  });
}
