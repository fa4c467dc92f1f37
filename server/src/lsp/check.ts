import type { AppRun } from '../lint/app-run';
import type { Linted, Linter } from '../lint/lint';
import type { Project } from '../project/project';
import { cached } from '../text/collections';
import { attempt, InputError } from '../text/input-error';

/** One check of the workspace as it is now. It goes on in slices, and any change replaces it with a new one. */
export class Check {
  /** The manifests that cannot be used. */
  readonly failures = new Map<string, InputError>();
  private readonly runs = new Map<string, AppRun[]>();
  private waiting: string[] | undefined;
  private known: { state: string; results: Linted[] } | undefined;

  constructor(
    readonly linter: Linter,
    private readonly manifests: () => string[],
    private readonly appsOf: (manifest: string) => Project[],
  ) {}

  /** The code that must be read before it can finish. */
  get unread(): string[] {
    return [...new Set(this.linter.apps.flatMap(({ unread }) => unread))];
  }

  /** Takes a manifest out of its turn, and gives the runs of its apps. */
  include(manifest: string): AppRun[] {
    return cached(this.runs, manifest, () => {
      const apps = this.linter.isIgnored(manifest) ? [] : attempt(() => this.appsOf(manifest));
      if (!(apps instanceof InputError)) return this.linter.ask(manifest, apps);
      this.failures.set(manifest, apps);
      return [];
    });
  }

  /** Whether every manifest is included by the time that is up. */
  includeAll(isTimeUp = (): boolean => false): boolean {
    const waiting = (this.waiting ??= this.manifests().reverse());
    for (let next = waiting.pop(); next !== undefined; next = isTimeUp() ? undefined : waiting.pop())
      this.include(next);
    return !waiting.length;
  }

  /** Does what needs no more code to be read. True if nothing of that is left. */
  advance(isTimeUp: () => boolean): boolean {
    return this.includeAll(isTimeUp) && this.linter.apps.every((run) => run.advance(isTimeUp) || run.unread.length > 0);
  }

  /** What is known so far, all of it about the newest text. */
  results(): Linted[] {
    const isPartial = this.waiting?.length !== 0;
    const state = [this.runs.size, isPartial, ...this.linter.apps.map((run) => [run.isDone, run.isLinked])].join();
    if (this.known?.state !== state) this.known = { state, results: this.linter.results({ isPartial }) };
    return this.known.results;
  }
}
