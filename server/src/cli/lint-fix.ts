import { writeAll, type Change } from '../host/write';
import { compatible, firstCure, safeFixes, type Fix } from '../lint/fixes';
import type { Linter } from '../lint/lint';
import { realPathIn } from '../lint/trial';
import { groupBy } from '../text/collections';
import { decode, editBytes } from '../text/encoding';
import { attempt, InputError } from '../text/input-error';
import { count } from '../text/prose';
import type { Edit } from '../text/span';
import type { Call } from './command';
import { runLinter, type LintRun } from './lint-run';
import type { Terminal } from './terminal';

/** Each fix leaves its app with fewer findings. Only apps that share a file, and undo each other's fixes, get here. */
const MOST_ROUNDS = 100;

/** Chooses and writes the fixes of one round. */
class Fixer {
  private readonly realPath: (file: string) => string;
  /** Real paths that could not be written, and are not tried again. */
  private readonly refused = new Set<string>();

  constructor(
    private readonly terminal: Terminal,
    private readonly makesCures: boolean,
  ) {
    this.realPath = realPathIn(terminal.workspace);
  }

  /** In groups that are written together. Cures wait until no safe fix is left. */
  async due(linter: Linter): Promise<Fix[][]> {
    const safe = this.apart(await this.safe(linter));
    return safe.length || !this.makesCures ? safe : this.apart(await this.cures(linter));
  }

  write(fixes: readonly Fix[]): void {
    const all = fixes.flatMap(({ edits }) => edits);
    const byFile = groupBy(all, ({ file }) => this.realPath(file));
    const changes = [...byFile.values()].map((edits) => ({ file: edits[0]?.file ?? '', edits }));
    const created = fixes.flatMap(({ creates }) => creates);
    const failure = attempt(() => writeAll(changes.map(({ file, edits }) => this.changeOf(file, edits, created))));
    if (failure instanceof InputError) {
      for (const file of byFile.keys()) this.refused.add(file);
      return this.terminal.fail(failure);
    }
    const cures = fixes.flatMap(({ isSafe, action }) => (isSafe ? [] : ` ${action}.`)).join('');
    for (const { file, edits } of changes) {
      const done = created.includes(file) ? 'Created.' : `Made ${count(edits.length, 'edit')}.`;
      this.terminal.note(new InputError(file, done + cures));
    }
  }

  private async safe(linter: Linter): Promise<Fix[][]> {
    const fixes: Fix[] = [];
    for (const { context, findings } of linter.results({ keepsAccepted: true })) {
      const own = findings.filter(({ place, cause }) => place === cause);
      fixes.push(...(await safeFixes(this.terminal, context, own)));
    }
    return [...groupBy(compatible(fixes, this.realPath), (fix) => this.filesOf([fix]).join('\0')).values()];
  }

  /** One for each app, since a cure was checked without the others. A finding that a baseline accepts is left. */
  private async cures(linter: Linter): Promise<Fix[][]> {
    const byApp = new Map<string, Fix[]>();
    for (const { context, findings } of linter.results()) {
      const app = context.project.main.file;
      const cure = byApp.has(app) ? undefined : await firstCure(this.terminal, context, findings);
      if (cure) byApp.set(app, [cure]);
    }
    return [...byApp.values()];
  }

  private filesOf(fixes: readonly Fix[]): string[] {
    return [...new Set(fixes.flatMap(({ edits }) => edits.map(({ file }) => this.realPath(file))))].sort();
  }

  /** A group that shares a file with an earlier one waits for the next round. */
  private apart(groups: readonly Fix[][]): Fix[][] {
    const taken = new Set(this.refused);
    return groups.filter((group) => {
      const files = this.filesOf(group);
      if (files.some((file) => taken.has(file))) return false;
      for (const file of files) taken.add(file);
      return true;
    });
  }

  private changeOf(file: string, edits: readonly Edit[], created: readonly string[]): Change {
    if (created.includes(file)) return { file, content: edits.map(({ text }) => text).join(''), isNew: true };
    const { files } = this.terminal.workspace;
    const bytes = files.disk.read(file);
    if (!bytes || decode(file, bytes) !== files.text(file)) {
      throw new InputError(file, 'It has changed since it was read, and is left as it is.');
    }
    return { file, content: editBytes(file, bytes, edits) };
  }
}

/** Lints, makes the fixes that the call asks for, and lints again until none is left: one may hide another. */
export async function lintAndFix(terminal: Terminal, call: Call, files: readonly string[]): Promise<LintRun> {
  const makesCures = call.options.has('--fix-cures');
  let run = await runLinter(terminal, call, files);
  if (!makesCures && !call.options.has('--fix')) return run;
  const fixer = new Fixer(terminal, makesCures);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const due = await fixer.due(run.linter);
    if (!due.length) return run;
    for (const fixes of due) fixer.write(fixes);
    terminal.reload(due.flat().flatMap(({ edits }) => edits.map(({ file }) => file)));
    run = await runLinter(terminal, call, files);
  }
  terminal.note(`Fixes were still being made after ${MOST_ROUNDS} rounds. Run it again, on one app at a time.`);
  return run;
}
