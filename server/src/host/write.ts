import { accessSync, chmodSync, constants, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { InputError } from '../text/input-error';
import { causeOf, disk } from './disk';

/** Replaces a file in one move, so that a crash leaves the old or the new. Links and permissions are kept. */
export function writeAtomically(file: string, content: Uint8Array | string): void {
  const target = disk.realPath(file);
  const draft = `${target}.${process.pid}.tmp`;
  try {
    const old = statSync(target, { throwIfNoEntry: false });
    if (old) accessSync(target, constants.W_OK);
    writeFileSync(draft, content, { flag: 'wx', flush: true });
    if (old) chmodSync(draft, old.mode);
    renameSync(draft, target);
  } catch (error) {
    rmSync(draft, { force: true });
    throw new InputError(file, `It cannot be written: ${causeOf(error)}.`);
  }
}
