import type { Connection } from 'vscode-languageserver';
import { logFailure } from './log';
import type { Model } from './model';

/** Fewer files are read before a progress bar could be seen. */
const FILES_WORTH_PROGRESS = 20;

/** Reads the apps' Kotlin and Java in the background, one job at a time. */
export class Indexer {
  private readonly stale = new Set<string>();
  private isRunning = false;
  private isWanted = false;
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

  catchUp(): void {
    this.isWanted = true;
    if (this.isRunning) return;
    this.isRunning = true;
    this.run()
      .catch((error: unknown) => {
        this.isStopped = true;
        logFailure(this.connection, 'Reading Kotlin and Java', error);
      })
      .finally(() => (this.isRunning = false));
  }

  private async run(): Promise<void> {
    const { model } = this;
    while (this.isWanted) {
      this.isWanted = false;
      const projects = this.isStopped ? [] : model.manifests().flatMap((file) => model.usable(file) ?? []);
      const unread = projects.filter((one) => model.readsCodeOf(one)).flatMap((one) => model.code.unread(one));
      const files = [...new Set([...[...this.stale].filter((file) => model.code.has(file)), ...unread])];
      this.stale.clear();
      if (!files.length) continue;
      await (files.length < FILES_WORTH_PROGRESS ? model.code.read(files) : this.readWithProgress(files));
      this.onRead();
    }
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
