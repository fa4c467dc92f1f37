import type { Connection } from 'vscode-languageserver';
import { uniqueBy } from '../text/collections';
import { logFailure } from './log';
import type { Model } from './model';

/** Fewer files are read before a progress bar could be seen. */
const FILES_WORTH_PROGRESS = 20;

/** Reads the apps' Kotlin and Java in the background, one job at a time. */
export class Indexer {
  private readonly stale = new Set<string>();
  private queue = Promise.resolve();
  private isStopped = false;

  constructor(
    private readonly connection: Connection,
    private readonly model: Model,
    private readonly onRead: () => void,
  ) {}

  /** Its old facts serve until it has been read again. */
  markStale(file: string): void {
    this.stale.add(file);
  }

  /** After a cancellation, nothing more is read until this is called. */
  resume(): void {
    this.isStopped = false;
  }

  readStale(): void {
    const files = [...this.stale];
    this.stale.clear();
    this.enqueue(() => files.filter((file) => this.model.code.has(file)));
  }

  /** Reads whatever the workspace's apps have that is unread. */
  readAll(): void {
    const { model } = this;
    const apps = uniqueBy(
      model.projects().filter((one) => model.readsCodeOf(one)),
      ({ module }) => module,
    );
    this.enqueue(() => (this.isStopped ? [] : [...new Set(apps.flatMap((app) => model.code.unread(app)))]));
  }

  private enqueue(list: () => string[]): void {
    this.queue = this.queue
      .then(async () => {
        const files = list();
        if (!files.length) return;
        await (files.length < FILES_WORTH_PROGRESS ? this.model.code.read(files) : this.readWithProgress(files));
        this.onRead();
      })
      .catch((error: unknown) => {
        this.isStopped = true;
        logFailure(this.connection, 'Reading Kotlin and Java', error);
      });
  }

  private async readWithProgress(files: readonly string[]): Promise<void> {
    const progress = await this.connection.window.createWorkDoneProgress();
    progress.begin('Backstack: reading Kotlin and Java', 0, undefined, true);
    try {
      await this.model.code.read(files, {
        isCancelled: () =>
          (this.isStopped ||= progress.token.isCancellationRequested || !this.model.settings.readsSource),
        progress: (done, total) => {
          if (done % FILES_WORTH_PROGRESS === 0)
            progress.report(Math.round((100 * done) / total), `${done} of ${total}`);
          return new Promise((resolve) => setImmediate(resolve));
        },
      });
    } finally {
      progress.done();
    }
  }
}
