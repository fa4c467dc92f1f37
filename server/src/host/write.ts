import { accessSync, chmodSync, constants, lstatSync, mkdirSync, readFileSync } from 'node:fs';
import { renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { InputError } from '../text/input-error';
import { dirname } from '../text/paths';
import { causeOf, disk } from './disk';

export interface Change {
  file: string;
  content: Uint8Array | string;
  /** It must not exist yet, and its folders are made. */
  isNew?: boolean;
}

type Undo = () => void;

function remover(path: string): Undo {
  return () => rmSync(path, { force: true, recursive: true });
}

/** Writes the content beside its file, and gives the move that puts it in place. Links and permissions are kept. */
function prepare({ file, content, isNew }: Change, undos: Undo[]): () => void {
  const target = disk.realPath(file);
  const draft = `${target}.${process.pid}.tmp`;
  if (isNew && lstatSync(file, { throwIfNoEntry: false })) throw new Error('it exists already');
  const folder = isNew ? mkdirSync(dirname(target), { recursive: true }) : undefined;
  if (folder) undos.push(remover(folder));
  const stats = statSync(target, { throwIfNoEntry: false });
  if (stats) accessSync(target, constants.W_OK);
  const old = stats && readFileSync(target);
  undos.push(() => rmSync(draft, { force: true }));
  writeFileSync(draft, content, { flag: 'wx', flush: true });
  if (stats) chmodSync(draft, stats.mode);
  return () => {
    renameSync(draft, target);
    undos.push(old ? () => writeFileSync(target, old) : remover(target));
  };
}

/** Writes all of the files or none. Each is replaced in one move, so that a crash leaves its old text or its new. */
export function writeAll(changes: readonly Change[]): void {
  const undos: Undo[] = [];
  const undoingAll = <T>(file: string, step: () => T): T => {
    try {
      return step();
    } catch (error) {
      for (const undo of undos.toReversed()) undo();
      throw new InputError(file, `It cannot be written: ${causeOf(error)}.`);
    }
  };
  // New files go first: a class that nothing names yet is harmless, and a manifest that names a missing one is not.
  const ordered = changes.toSorted((a, b) => Number(!a.isNew) - Number(!b.isNew));
  const moves = ordered.map((change) => [change.file, undoingAll(change.file, () => prepare(change, undos))] as const);
  for (const [file, move] of moves) undoingAll(file, move);
}

export function writeAtomically(file: string, content: Uint8Array | string): void {
  writeAll([{ file, content }]);
}
