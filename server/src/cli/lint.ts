import { readInProcess } from '../host/read-facts';
import { BASELINE_FILE } from '../lint/baseline';
import { CodeIndex } from '../lint/code-index';
import { lint, type Linted } from '../lint/lint';
import { InputError, messageOf } from '../text/input-error';
import { VARIANT, type Call, type Command } from './command';
import { isSkipped, manifestsUnder, openProject } from './inputs';
import { withoutAccepted, writeBaselines } from './lint-baseline';
import { applySafeFixes } from './lint-fix';
import { githubReport } from './reports/github';
import { jsonReport } from './reports/json';
import { resultsOf, type Reporter } from './reports/result';
import { sarifReport } from './reports/sarif';
import { textReport } from './reports/text';
import type { Terminal } from './terminal';

const REPORTERS: Record<string, Reporter> = {
  text: textReport,
  json: jsonReport,
  sarif: sarifReport,
  github: githubReport,
};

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
    const results = resultsOf(linted.map((one) => withoutAccepted(terminal, call, one)));
    const report = REPORTERS[options.get('--format') ?? 'text'];
    report?.(terminal, { results, manifests: linted.length, showsFixes: options.has('--show-fixes') });
    return terminal.exitCode(
      results.some(({ finding }) => finding.severity === 'error' || finding.severity === 'warning'),
    );
  },
};
