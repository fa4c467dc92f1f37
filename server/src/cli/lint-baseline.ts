import { writeAtomically } from '../host/write';
import { BASELINE_FILE, baselineFileFor, beyondBaseline, printBaseline, readBaseline } from '../lint/baseline';
import type { Linted } from '../lint/lint';
import { groupBy } from '../text/collections';
import { attempt, InputError } from '../text/input-error';
import { child } from '../text/paths';
import { count } from '../text/prose';
import type { Call } from './command';
import { resultsOf } from './reports/result';
import type { Terminal } from './terminal';

function baselineFileOf(terminal: Terminal, { options }: Call, { context: { project } }: Linted): string | undefined {
  const given = options.get('--baseline');
  return given
    ? terminal.absolute(given)
    : baselineFileFor(terminal.workspace.files, project.config, project.opened.file);
}

export function writeBaselines(terminal: Terminal, call: Call, results: readonly Linted[]): void {
  if (terminal.hasFailed) return terminal.note('No baseline was written, since some input could not be used.');
  const fileOf = (one: Linted): string =>
    baselineFileOf(terminal, call, one) ??
    child(one.context.project.config.file ? one.context.project.config.folder : terminal.cwd, BASELINE_FILE);
  for (const [file, own] of groupBy(results, fileOf)) {
    const findings = resultsOf(own).map(({ finding }) => finding);
    writeAtomically(file, printBaseline(file, findings));
    terminal.note(new InputError(file, `Accepted ${count(findings.length, 'finding')}.`));
  }
}

export function withoutAccepted(terminal: Terminal, call: Call, linted: Linted): Linted {
  const file = call.options.has('--no-baseline') ? undefined : baselineFileOf(terminal, call, linted);
  const baseline = file === undefined ? undefined : attempt(() => readBaseline(terminal.workspace.files, file));
  if (baseline instanceof InputError) terminal.fail(baseline);
  return !baseline || baseline instanceof InputError
    ? linted
    : { ...linted, findings: beyondBaseline(baseline, linted.findings) };
}
