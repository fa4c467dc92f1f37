import type { Connection } from 'vscode-languageserver';
import type { CodeIndex, Helpers, Watcher } from '../lint/code-index';
import { logFailure } from './log';

/** Fewer files are read before a progress bar could be seen. */
const FILES_WORTH_PROGRESS = 20;

/** Reads the apps' Kotlin and Java in the background, one job at a time. */
export class Indexer {
  private job: Promise<boolean> | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly helpers: Helpers,
    private readonly isWanted: () => boolean,
  ) {}

  /** False if it was cancelled or has failed. While a job runs, that one is waited for and no other starts. */
  read(code: CodeIndex, files: readonly string[]): Promise<boolean> {
    const work = async (): Promise<boolean> => {
      if (files.length >= FILES_WORTH_PROGRESS) return this.readWithProgress(code, files);
      await code.read(files, undefined, this.helpers);
      return true;
    };
    return (this.job ??= work()
      .catch((error: unknown) => {
        logFailure(this.connection, 'Reading Kotlin and Java', error);
        return false;
      })
      .finally(() => (this.job = undefined)));
  }

  private async readWithProgress(code: CodeIndex, files: readonly string[]): Promise<boolean> {
    const progress = await this.connection.window.createWorkDoneProgress();
    progress.begin('Backstack: reading Kotlin and Java', 0, undefined, true);
    try {
      const watcher: Watcher = {
        isCancelled: () => progress.token.isCancellationRequested || !this.isWanted(),
        progress: (done, total) => {
          if (done % FILES_WORTH_PROGRESS === 0)
            progress.report(Math.round((100 * done) / total), `${done} of ${total}`);
        },
      };
      await code.read(files, watcher, this.helpers);
      return !progress.token.isCancellationRequested;
    } finally {
      progress.done();
    }
  }
}
