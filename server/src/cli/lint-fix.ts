import { writeAtomically } from '../host/write';
import { safeFixes } from '../lint/fixes';
import type { Linted } from '../lint/lint';
import { groupBy, uniqueBy } from '../text/collections';
import { editBytes } from '../text/encoding';
import { attempt, InputError } from '../text/input-error';
import { count } from '../text/prose';
import type { Terminal } from './terminal';

/** Whether anything was written. */
export function applySafeFixes(terminal: Terminal, results: readonly Linted[]): boolean {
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
  terminal.reload(edits.map(({ file }) => file));
  return edits.length > 0;
}
