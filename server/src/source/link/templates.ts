import type { Events } from '../run/events';
import { edited } from '../run/flags';
import { union } from '../run/terms';
import { flagsKey } from '../run/variants';

function folderOf(file: string): string {
  return file.slice(0, file.lastIndexOf('/') + 1);
}

/** Adds to the template of a widget's list what its rows fill in, taking the rows to be those in the same folder. */
export function fillInTemplates(all: readonly Events[]): void {
  const fillIns = all.flatMap((events) => events.fillIns);
  for (const { start, isTemplate } of all.flatMap(({ sendings }) => sendings)) {
    if (!isTemplate) continue;
    const near = fillIns.filter(({ argument }) => folderOf(argument.file) === folderOf(start.place.file));
    const rows = near.length ? near : fillIns;
    const added = new Set(rows.map(({ flags }) => flagsKey(flags))).size > 1 ? null : rows[0]?.flags;
    if (added !== undefined) start.flags = start.flags && added && edited(start.flags, [], added);
    start.hasData ||= rows.some(({ hasData }) => hasData);
    start.varies ||= rows.length > 0;
    start.extras = rows.map(({ extras }) => extras).reduce(union, start.extras);
  }
}
