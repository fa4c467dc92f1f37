import { readInProcess } from '../host/read-facts';
import { writeAtomically } from '../host/write';
import { BASELINE_FILE, baselineFileFor, beyondBaseline, printBaseline, readBaseline } from '../lint/baseline';
import { CodeIndex } from '../lint/code-index';
import { safeFixes } from '../lint/fixes';
import { lint, type Linted } from '../lint/lint';
import { groupBy, uniqueBy } from '../text/collections';
import { editBytes } from '../text/encoding';
import { attempt, InputError, messageOf } from '../text/input-error';
import { child } from '../text/paths';
import { count } from '../text/prose';
import { VARIANT, type Call, type Command } from './command';
import { isSkipped, manifestsUnder, openProject } from './inputs';
import { githubReport } from './reports/github';
import { jsonReport } from './reports/json';
import type { Reporter, Result } from './reports/result';
import { sarifReport } from './reports/sarif';
import { textReport } from './reports/text';
import type { Terminal } from './terminal';

const REPORTERS: Record<string, Reporter> = {
  text: textReport,
  json: jsonReport,
  sarif: sarifReport,
  github: githubReport,
};

function baselineFileOf(terminal: Terminal, { options }: Call, { context: { project } }: Linted): string | undefined {
  const given = options.get('--baseline');
  return given
    ? terminal.absolute(given)
    : baselineFileFor(terminal.workspace.files, project.config, project.opened.file);
}

async function lintAll(terminal: Terminal, call: Call, files: readonly string[]): Promise<Linted[]> {
  const { workspace } = terminal;
  const index = new CodeIndex(workspace.files, readInProcess);
  const targets = new Set(files);
  const results: Linted[] = [];
  for (const file of files) {
    const project = isSkipped(terminal, file)
      ? undefined
      : openProject(terminal, file, call.options.get('--variant') ?? null);
    if (!project) continue;
    const readsCode = !call.options.has('--no-source') && project.config.source !== false;
    if (readsCode) await index.read(index.unread(project));
    const { context, findings } = lint(workspace, project, {
      navigation: readsCode ? index.navigationOf(project) : null,
      isLinted: (other) => targets.has(other),
      onFailure: (rule, error) =>
        terminal.fail(new InputError(file, `The rule ${rule.id} failed: ${messageOf(error)}`)),
    });
    results.push({ context, findings: findings.filter(({ cause }) => !isSkipped(terminal, cause.file)) });
  }
  for (const problem of index.problems.values()) terminal.note(problem);
  return results;
}

/** Whether anything was written. */
function applySafeFixes(terminal: Terminal, results: readonly Linted[]): boolean {
  const { workspace } = terminal;
  // Each manifest mends only its own text, so that no file is edited from two sides.
  const fixes = results.flatMap(({ context, findings }) =>
    safeFixes(
      workspace,
      context,
      findings.filter(({ place, cause }) => place === cause),
    ),
  );
  const edits = uniqueBy(
    fixes.flatMap((fix) => fix.edits),
    (edit) => JSON.stringify(edit),
  );
  for (const [file, own] of groupBy(edits, (edit) => edit.file)) {
    const failure = attempt(() => {
      const bytes = workspace.files.disk.read(file);
      if (bytes) writeAtomically(file, editBytes(file, bytes, own));
    });
    if (failure instanceof InputError) terminal.fail(failure);
    else terminal.note(new InputError(file, `Made ${count(own.length, 'edit')}.`));
  }
  terminal.reload();
  return edits.length > 0;
}

function flatten(results: readonly Linted[]): Result[] {
  const all = results.flatMap(({ context, findings }) => findings.map((finding) => ({ context, finding })));
  // Two apps may share a library's code.
  return uniqueBy(all, ({ finding: { rule, place, cause, activity } }) =>
    JSON.stringify([rule, place, cause, activity?.name]),
  );
}

function writeBaselines(terminal: Terminal, call: Call, results: readonly Linted[]): void {
  if (terminal.hasFailed) return terminal.note('No baseline was written, since some input could not be used.');
  const fileOf = (one: Linted): string =>
    baselineFileOf(terminal, call, one) ??
    child(one.context.project.config.file ? one.context.project.config.folder : terminal.cwd, BASELINE_FILE);
  for (const [file, own] of groupBy(results, fileOf)) {
    const findings = flatten(own).map(({ finding }) => finding);
    writeAtomically(file, printBaseline(file, findings));
    terminal.note(new InputError(file, `Accepted ${count(findings.length, 'finding')}.`));
  }
}

function withoutAccepted(terminal: Terminal, call: Call, linted: Linted): Linted {
  const file = call.options.has('--no-baseline') ? undefined : baselineFileOf(terminal, call, linted);
  const baseline = file === undefined ? undefined : attempt(() => readBaseline(terminal.workspace.files, file));
  if (baseline instanceof InputError) terminal.fail(baseline);
  return !baseline || baseline instanceof InputError
    ? linted
    : { ...linted, findings: beyondBaseline(baseline, linted.findings) };
}

export const lintCommand: Command = {
  name: 'lint',
  operands: '[PATH…]',
  summary: 'Lints manifests, or all under a folder. Default: this folder.',
  options: {
    '--format': { takes: Object.keys(REPORTERS), help: 'Default: text' },
    ...VARIANT,
    '--fix': { help: 'Apply the fixes that change no behaviour' },
    '--show-fixes': { help: 'List every fix with its price, in text and JSON' },
    '--no-source': { help: 'Do not read Kotlin and Java' },
    '--write-baseline': { help: "Accept today's findings, so that only new ones are reported" },
    '--baseline': { takes: 'FILE', help: `The baseline to read or write. Default: ${BASELINE_FILE}` },
    '--no-baseline': { help: 'Report accepted findings too' },
  },
  async run(terminal, call) {
    const { options } = call;
    const files = manifestsUnder(terminal, call.paths);
    let linted = await lintAll(terminal, call, files);
    if (options.has('--fix') && applySafeFixes(terminal, linted)) linted = await lintAll(terminal, call, files);
    if (options.has('--write-baseline')) {
      writeBaselines(terminal, call, linted);
      return terminal.exitCode(false);
    }
    const results = flatten(linted.map((one) => withoutAccepted(terminal, call, one)));
    const report = REPORTERS[options.get('--format') ?? 'text'];
    report?.(terminal, { results, manifests: linted.length, showsFixes: options.has('--show-fixes') });
    return terminal.exitCode(
      results.some(({ finding }) => finding.severity === 'error' || finding.severity === 'warning'),
    );
  },
};
