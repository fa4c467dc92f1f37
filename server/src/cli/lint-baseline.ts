import { writeAtomically } from '../host/write';
import { BASELINE_FILE, baselineToReplace, printBaseline } from '../lint/baseline';
import type { Finding } from '../lint/finding';
import type { Linter } from '../lint/lint';
import { cached } from '../text/collections';
import { InputError } from '../text/input-error';
import { child, isWithinAny } from '../text/paths';
import { count } from '../text/prose';
import type { Call } from './command';
import type { Terminal } from './terminal';

/** Each baseline of the linted apps, with the findings that it is to accept. */
function findingsByBaseline({ cwd }: Terminal, linter: Linter): Map<string, Finding[]> {
  const baselines = new Map<string, Finding[]>();
  for (const { context, findings } of linter.results({ keepsAccepted: true })) {
    const { project } = context;
    const listOf = (file: string): Finding[] => {
      const config = linter.runOf(project).configFor(file);
      const [known] = linter.baselinesFor(project, file);
      return cached(baselines, known ?? child(config.file ? config.folder : cwd, BASELINE_FILE), () => []);
    };
    for (const { external, manifest } of project.parts) if (!external) listOf(manifest.file);
    for (const finding of findings) listOf(finding.place.file).push(finding);
  }
  return baselines;
}

export function writeBaselines(terminal: Terminal, { paths, options }: Call, linter: Linter): void {
  const baselines = findingsByBaseline(terminal, linter);
  if (terminal.hasFailed) return terminal.note('No baseline was written, since some input could not be used.');
  const { files } = terminal.workspace;
  const roots = new Set((paths.length ? paths : ['.']).map((path) => terminal.absolute(path)));
  const isNarrowed = options.has('--no-source') || options.has('--variant');
  const isSeenWhole = (file: string): boolean =>
    isWithinAny(roots, file) && (!files.kind(file) || (!isNarrowed && !linter.isIgnored(file)));
  // Every target is checked before the first is written.
  const drafts = [...baselines].map(([file, findings]) => {
    return { file, findings, text: printBaseline(baselineToReplace(files, file), findings, isSeenWhole) };
  });
  for (const { file, findings, text } of drafts) {
    writeAtomically(file, text);
    terminal.note(new InputError(file, `Accepted ${count(findings.length, 'finding')}.`));
  }
}
