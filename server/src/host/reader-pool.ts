import type * as Os from 'node:os';
import type { Worker } from 'node:worker_threads';
import type { Helpers } from '../lint/code-index';
import type { Digest } from '../lint/digest';
import { claim, SHARES_CORES, type Batch, type Digested } from './reader-protocol';
import { load, startReader } from './read-facts';
import { optimiseSparingly } from './v8-flags';

/** A thread must start, and warm up, before it is of any use. Each of these amounts of files pays for one more. */
const FILES_FOR_THREADS = [150, 1000, 3000];

const spareCores = (): number => (load('node:os') as typeof Os).availableParallelism() - 1;

interface Offered {
  claims: Int32Array;
  index: number;
}

/**
 * Threads that read Kotlin and Java from the disk while the main one reads the build. Each file goes to whichever
 * thread claims it first, the main one included, so none waits while work is left.
 */
export class ReaderPool implements Helpers {
  private readonly workers: Worker[] = [];
  private readonly batches: Batch[] = [];
  private readonly offered = new Map<string, Offered>();
  private readonly digests = new Map<string, Digest>();
  private readonly waiting = new Map<string, (digest: Digest | undefined) => void>();
  private hasFailed = false;

  offer(all: readonly string[]): void {
    const files = all.filter((file) => !this.offered.has(file));
    if (!files.length || this.hasFailed) return;
    const claims = new Int32Array(new SharedArrayBuffer(files.length * Int32Array.BYTES_PER_ELEMENT));
    files.forEach((file, index) => this.offered.set(file, { claims, index }));
    this.batches.push({ files, claims });
    for (const worker of this.workers) worker.postMessage({ files, claims } satisfies Batch);
    const isWorthIt = (): boolean => this.offered.size >= (FILES_FOR_THREADS[this.workers.length] ?? Infinity);
    while (isWorthIt() && this.workers.length < spareCores()) this.workers.push(this.start());
  }

  /** Takes back every other offer. */
  keepOnly(files: readonly string[]): void {
    const wanted = new Set(files);
    for (const [file, { claims, index }] of this.offered) {
      if (!wanted.has(file) && claim(claims, index)) this.offered.delete(file);
    }
  }

  take(file: string): Promise<Digest | undefined> | undefined {
    const offered = this.offered.get(file);
    if (!offered || this.hasFailed || claim(offered.claims, offered.index)) return undefined;
    const digest = this.digests.get(file);
    return digest ? Promise.resolve(digest) : new Promise((resolve) => this.waiting.set(file, resolve));
  }

  stop(): void {
    if (this.workers.length) optimiseSparingly(false);
    for (const worker of this.workers.splice(0)) void worker.terminate();
    for (const each of [this.offered, this.digests, this.waiting]) each.clear();
    this.batches.length = 0;
  }

  private start(): Worker {
    const worker = startReader({ workerData: this.workers.length + 1 === spareCores() && SHARES_CORES });
    worker.on('message', (made: Digested[]) => {
      for (const { file, digest } of made) {
        this.digests.set(file, digest);
        this.waiting.get(file)?.(digest);
      }
    });
    // The main thread then does the rest, and reports the fault if it meets it too.
    worker.on('error', () => {
      this.hasFailed = true;
      for (const resolve of this.waiting.values()) resolve(undefined);
    });
    for (const batch of this.batches) worker.postMessage(batch);
    return worker;
  }
}
