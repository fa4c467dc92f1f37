import { groupBy } from '../text/collections';
import { applyEdits, type Edit, type Span } from '../text/span';

/** A stretch of the once edited text that either round of edits touches. */
interface Stretch extends Span {
  /** By how much the first round lengthened it. */
  growth: number;
  later: Edit[];
}

function stretchesOf(first: readonly Edit[], second: readonly Edit[]): Stretch[] {
  let shift = 0;
  const written = first
    .toSorted((a, b) => a.start - b.start)
    .map(({ start, end, text }): Stretch => {
      const growth = text.length - (end - start);
      shift += growth;
      return { start: start + shift - growth, end: end + shift, growth, later: [] };
    });
  const all = [...written, ...second.map((edit) => ({ start: edit.start, end: edit.end, growth: 0, later: [edit] }))];
  const joined: Stretch[] = [];
  for (const next of all.sort((a, b) => a.start - b.start)) {
    const last = joined.at(-1);
    if (!last || next.start > last.end) joined.push(next);
    else {
      last.end = Math.max(last.end, next.end);
      last.growth += next.growth;
      last.later.push(...next.later);
    }
  }
  return joined;
}

/** Edits of the original texts that do what `first` and then `second` do. `between` gives a text after `first`. */
export function compose(first: readonly Edit[], second: readonly Edit[], between: (file: string) => string): Edit[] {
  const [earlier, later] = [groupBy(first, ({ file }) => file), groupBy(second, ({ file }) => file)];
  return [...new Set([...earlier.keys(), ...later.keys()])].flatMap((file) => {
    let shift = 0;
    return stretchesOf(earlier.get(file) ?? [], later.get(file) ?? []).map(({ start, end, growth, later: own }) => {
      const within = own.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
      const text = applyEdits(between(file).slice(start, end), within);
      shift += growth;
      return { file, start: start - shift + growth, end: end - shift, text };
    });
  });
}
