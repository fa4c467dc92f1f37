import { ReaderPool } from '../host/reader-pool';
import type { Watcher } from '../lint/code-index';
import { Linter, type Linted } from '../lint/lint';
import { MANIFEST_FILE } from '../manifest/declared';
import { InputError, messageOf } from '../text/input-error';
import { child, dirname } from '../text/paths';
import type { Call } from './command';
import { openApps } from './inputs';
import type { Terminal } from './terminal';

export interface LintRun {
  /** All its work is done. */
  linter: Linter;
  /** How many were linted. */
  manifests: number;
}

/** Honours --variant, --no-source, --baseline and --no-baseline. */
export async function runLinter(terminal: Terminal, { options }: Call, files: readonly string[]): Promise<LintRun> {
  const { workspace, code, progress } = terminal;
  const given = options.get('--baseline');
  const isOff = options.has('--no-baseline') && !options.has('--write-baseline');
  const readsCode = !options.has('--no-source');
  let current: string | null = null;
  const linter = new Linter(workspace, code, {
    readsCode,
    baseline: isOff ? null : given && terminal.absolute(given),
    onProblem: (problem) => terminal.fail(problem),
    onFailure: (rule, error) =>
      terminal.fail(new InputError(current, `The rule ${rule.id} failed: ${messageOf(error)}`)),
  });

  const pool = new ReaderPool();
  let manifests = 0;
  try {
    // Which code counts is known only once the build has been read. That beside a main manifest nearly always does.
    const isRead = (file: string): boolean => !linter.isIgnored(file) && workspace.configFor(file).source !== false;
    const sets = readsCode ? files.filter((file) => file.endsWith(`/main/${MANIFEST_FILE}`) && isRead(file)) : [];
    for (const set of sets.map(dirname))
      pool.offer(['java', 'kotlin'].flatMap((name) => code.filesIn(child(set, name))));

    for (const [index, file] of files.entries()) {
      progress.show(() => `Reading manifests: ${index} of ${files.length}`);
      const apps = linter.isIgnored(file) ? [] : openApps(terminal, file, options.get('--variant') ?? null);
      if (linter.ask(file, apps).length) manifests++;
    }
    const watcher: Watcher = {
      isCancelled: () => false,
      progress: (done, total) => progress.show(() => `Reading Kotlin and Java: ${done} of ${total}`),
    };
    const unread = [...new Set(linter.apps.flatMap((run) => run.unread))];
    pool.keepOnly(unread);
    pool.offer(unread);
    await code.read(unread, watcher, pool);
  } finally {
    pool.stop();
  }

  const { apps } = linter;
  for (const [index, run] of apps.entries()) {
    current = run.project.opened.file;
    run.advance(() => {
      progress.show(() => `Exploring journeys: app ${index + 1} of ${apps.length}`);
      return false;
    });
  }
  for (const problem of code.problems.values()) terminal.note(problem);
  return { linter, manifests };
}

/** One for each app that some manifests are part of, with the findings that `lint` would report. */
export async function lintManifests(terminal: Terminal, call: Call, files: readonly string[]): Promise<Linted[]> {
  return (await runLinter(terminal, call, files)).linter.results();
}
