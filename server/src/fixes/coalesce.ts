import { groupBy, uniqueBy } from '../text/collections';
import type { Edit } from '../text/span';

function coalesceInFile(edits: readonly Edit[]): Edit[] | null {
  const joined: Edit[] = [];
  const distinct = uniqueBy(edits, ({ start, end, text }) => `${start} ${end} ${text}`);
  for (const edit of distinct.sort((a, b) => a.start - b.start || a.end - b.end)) {
    const last = joined.at(-1);
    if (last && edit.start < last.end) return null;
    if (last?.end === edit.start) joined[joined.length - 1] = { ...last, end: edit.end, text: last.text + edit.text };
    else joined.push({ ...edit, file: edits[0]?.file ?? edit.file });
  }
  return joined;
}

/**
 * Joins edits that touch, as programs differ on the order of two insertions at one offset. A file that has several
 * names is edited under one of them. Null if two edits contradict each other.
 */
export function coalesce(edits: readonly Edit[], realPath: (file: string) => string): Edit[] | null {
  const byFile = [...groupBy(edits, ({ file }) => realPath(file)).values()].map(coalesceInFile);
  return byFile.includes(null) ? null : byFile.flatMap((own) => own ?? []);
}
