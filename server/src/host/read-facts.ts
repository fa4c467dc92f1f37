import { createRequire } from 'node:module';
import type { Worker, WorkerOptions } from 'node:worker_threads';
import type { ReadFacts } from '../lint/digest';
import type { Reader } from '../source/reader';
import { child } from '../text/paths';
import { DIST } from './assets';

const BUNDLE = child(DIST, 'code-reader.js');

/** For modules that a short run does without. */
export const load = (name: string): unknown => createRequire(BUNDLE)(name);

export function startReader(options: WorkerOptions): Worker {
  return new (load('node:worker_threads') as { Worker: typeof Worker }).Worker(BUNDLE, options);
}

export const readInProcess: ReadFacts = (file, text) => (load(BUNDLE) as { reader: Reader }).reader.read(file, text);
