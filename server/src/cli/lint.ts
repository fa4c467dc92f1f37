import { BASELINE_FILE } from '../lint/baseline';
import { fixesFor } from '../lint/fixes';
import { unseenIn } from '../lint/lint';
import { VARIANT, type Command } from './command';
import { manifestsUnder } from './inputs';
import { writeBaselines } from './lint-baseline';
import { lintAndFix } from './lint-fix';
import { githubReport } from './reports/github';
import { jsonReport } from './reports/json';
import { resultsOf, type Reporter } from './reports/result';
import { sarifReport } from './reports/sarif';
import { textReport } from './reports/text';

const REPORTERS: Record<string, Reporter> = {
  text: textReport,
  json: jsonReport,
  sarif: sarifReport,
  github: githubReport,
};

export const lintCommand: Command = {
  name: 'lint',
  operands: '[PATH…]',
  summary: 'Lints manifests, or all under a folder. Default: this folder.',
  options: {
    '--format': { takes: Object.keys(REPORTERS), help: 'Default: text' },
    ...VARIANT,
    '--fix': { help: 'Apply the fixes that change no behaviour' },
    '--fix-cures': { help: 'Apply those, and the cures that have no price' },
    '--show-fixes': { help: 'List every fix with its price, in text and JSON' },
    '--no-source': { help: 'Do not read Kotlin and Java' },
    '--write-baseline': { help: "Accept today's findings, so that only new ones are reported" },
    '--baseline': { takes: 'FILE', help: `The baseline to read or write. Default: ${BASELINE_FILE}` },
    '--no-baseline': { help: 'Report accepted findings too' },
  },
  async run(terminal, call) {
    const { options } = call;
    const files = manifestsUnder(terminal, call.paths);
    const run = await lintAndFix(terminal, call, files);
    if (options.has('--write-baseline')) {
      writeBaselines(terminal, call, run.linter);
      return terminal.exitCode(false);
    }
    const linted = run.linter.results();
    const results = resultsOf(linted);
    if (options.has('--show-fixes')) {
      for (const result of results) result.fixes = await fixesFor(terminal, result.context, result.finding);
    }
    const report = REPORTERS[options.get('--format') ?? 'text'];
    const { manifests } = run;
    report?.(terminal, { results, manifests, unseen: unseenIn(linted) });
    return terminal.exitCode(
      results.some(({ finding }) => finding.severity === 'error' || finding.severity === 'warning'),
    );
  },
};
