import type { Worker } from 'node:worker_threads';
import type { Helpers } from '../lint/code-index';
import type { Digest, ReadFacts } from '../lint/digest';
import { noFacts } from '../source/facts';
import { startReader } from './read-facts';
import type { Answer, Question } from './reader-protocol';

const IDLE_MS = 30_000;
/** After so many files a thread has grown, and a fresh one serves the next edit in less memory. */
const MANY_FILES = 100;
/** In MB. By default V8 lets it grow to 48. */
const LIMITS = { maxYoungGenerationSizeMb: 6 };

/** Reads all code for a server, whose own thread must stay free. It starts when needed, and ends when idle. */
export class ReaderThread implements Helpers {
  private readonly waiting = new Map<number, (answer: Answer) => void>();
  private worker: Worker | undefined;
  private idle: NodeJS.Timeout | undefined;
  private lastId = 0;
  private asked = 0;

  /** `unsaved` gives the editor's text of a file that is open. */
  constructor(private readonly unsaved: (file: string) => string | undefined) {}

  readonly readFacts: ReadFacts = async (file, text) => (await this.ask(file, text)).facts ?? noFacts(file);

  take(file: string): Promise<Digest> {
    return this.ask(file, this.unsaved(file));
  }

  private ask(file: string, text: string | undefined): Promise<Digest> {
    return new Promise((resolve, reject) => {
      const id = ++this.lastId;
      this.asked++;
      clearTimeout(this.idle);
      this.waiting.set(id, (answer) => {
        this.waiting.delete(id);
        if (!this.waiting.size)
          this.idle = setTimeout(() => this.stop(), this.asked > MANY_FILES ? 0 : IDLE_MS).unref();
        if ('digest' in answer) resolve(answer.digest);
        else reject(new Error(answer.error));
      });
      (this.worker ??= this.start()).postMessage({ id, file, text } satisfies Question);
    });
  }

  private start(): Worker {
    const worker = startReader({ resourceLimits: LIMITS });
    worker.on('message', (answer: Answer) => this.waiting.get(answer.id)?.(answer));
    worker.on('error', ({ message }) => {
      this.worker = undefined;
      for (const [id, settle] of this.waiting) settle({ id, error: message });
    });
    worker.unref();
    return worker;
  }

  private stop(): void {
    void this.worker?.terminate();
    this.worker = undefined;
    this.asked = 0;
  }
}
