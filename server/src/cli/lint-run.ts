import { Linter, type Linted } from '../lint/lint';
import { InputError, messageOf } from '../text/input-error';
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
  let current: string | null = null;
  const linter = new Linter(workspace, code, {
    readsCode: !options.has('--no-source'),
    baseline: isOff ? null : given && terminal.absolute(given),
    onProblem: (problem) => terminal.fail(problem),
    onFailure: (rule, error) =>
      terminal.fail(new InputError(current, `The rule ${rule.id} failed: ${messageOf(error)}`)),
  });

  const linted = files.filter((file, index) => {
    progress.show(() => `Reading manifests: ${index} of ${files.length}`);
    const apps = linter.isIgnored(file) ? [] : openApps(terminal, file, options.get('--variant') ?? null);
    return linter.ask(file, apps).length > 0;
  });
  const { apps } = linter;
  await code.read([...new Set(apps.flatMap(({ unread }) => unread))], {
    isCancelled: () => false,
    progress: (done, total) => progress.show(() => `Reading Kotlin and Java: ${done} of ${total}`),
  });
  for (const [index, run] of apps.entries()) {
    current = run.project.opened.file;
    run.advance(() => {
      progress.show(() => `Exploring journeys: app ${index + 1} of ${apps.length}`);
      return false;
    });
  }
  for (const problem of code.problems.values()) terminal.note(problem);
  return { linter, manifests: linted.length };
}

/** One for each app that some manifests are part of, with the findings that `lint` would report. */
export async function lintManifests(terminal: Terminal, call: Call, files: readonly string[]): Promise<Linted[]> {
  return (await runLinter(terminal, call, files)).linter.results();
}
