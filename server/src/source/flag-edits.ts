import { uniqueBy } from '../text/collections';
import type { FlagEdit } from './facts';
import type { FlagUse } from './start';

export const NO_EDIT: FlagEdit = { keeps: true, removed: [], added: [] };

export function applyEdit(flags: readonly FlagUse[], edit: FlagEdit): FlagUse[] {
  const kept = edit.keeps ? flags.filter((use) => !edit.removed.includes(use.flag)) : [];
  return uniqueBy([...kept, ...edit.added], (use) => use.flag);
}

/** One edit that does what `first` and then `second` do. */
export function chainEdits(first: FlagEdit, second: FlagEdit): FlagEdit {
  return {
    keeps: first.keeps && second.keeps,
    removed: [...new Set([...first.removed, ...second.removed])],
    added: applyEdit(first.added, second),
  };
}

/** Equal for the same flags, in any order and wherever they are written. */
export function flagsKey(flags: readonly FlagUse[] | null): string {
  return flags ? String(flags.map((use) => use.flag).sort()) : '?';
}
