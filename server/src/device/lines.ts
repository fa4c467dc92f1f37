// Text reaches us through terminals and issue trackers, which colour it, quote it and wrap it.

/** The lines that are read, and that hold braces. */
const WANTED = /START u\d+ \{|^\*? ?(?:Hist +#|Run #|Recent #|Task(?:Record)?\{|intent=\{|Intent \{|Activities=\[)/;
/** What stands after a space, where a line was wrapped between words. */
const NEXT_WORD = /^(?:(?:act|cat|dat|typ|flg|xflg|pkg|cmp|bnds|[AIU]|sz)=|\(|[tu]\d+\b|ActivityRecord\{|with |from )/;
const NEW_ENTRY = /^\s|^$|^\d\d(?:\d\d)?-\d\d|^[VDIWE]\//;
/** Lines may be equally long by chance. */
const AFTER_WHOLE_LINE = /^ {2}|^> |^\d\d(?:\d\d)?-\d\d|^[VDIWE][/ ]\w|START u\d|^\*? ?(?:Hist|Run|Recent) +#/;
const LEAST_CUTS = 3;
const MOST_PIECES = 8;

function isWhole(line: string): boolean {
  return line.split('{').length <= line.split('}').length && !/^Activities=\[.*[^\]]$/.test(line);
}

/** A user's number is always followed by a space. */
function join(line: string, rest: string): string {
  return / u\d{1,3}$/.test(line.slice(-5)) && /^[a-z]/i.test(rest) ? `${line} ${rest}` : line + rest;
}

function unquoted(line: string): string {
  return line.replace(/^[\s>`]+/, '').trimEnd();
}

/** The line at `index` with the pieces that complete it, and how many those are. */
function rejoined(lines: readonly string[], index: number): [line: string, pieces: number] {
  const first = unquoted(lines[index] ?? '');
  if (!WANTED.test(first)) return [first, 0];
  let line = first;
  let pieces = 0;
  for (const next of lines.slice(index + 1, index + MOST_PIECES)) {
    const isCaller = line.includes('START u') && /^(?:with LAUNCH_|from uid)/.test(next);
    if ((isWhole(line) && !isCaller) || NEW_ENTRY.test(next) || WANTED.test(next)) break;
    line = join(line, (NEXT_WORD.test(next) ? ' ' : '') + next.trimEnd());
    pieces++;
  }
  return isWhole(line) ? [line, pieces] : [first, 0];
}

/** A console cuts every long line at one width, even within a word. */
function withoutCuts(lines: readonly string[]): string[] {
  const width = lines.reduce((most, line) => Math.max(most, line.length), 0);
  const widest = lines.filter((line) => line.length === width);
  if (widest.length < LEAST_CUTS || widest.every(isWhole)) return [...lines];
  const joined: string[] = [];
  let start = 0;
  for (const [index, line] of lines.entries()) {
    const isRest = lines[index - 1]?.length === width && !AFTER_WHOLE_LINE.test(line);
    if (!isRest) start = index;
    joined[index] = '';
    joined[start] = join(joined[start] ?? '', line);
  }
  return joined;
}

/** Trimmed, and each in its place: the rest of a wrapped line moves up, and leaves an empty one. */
export function linesOf(text: string): string[] {
  // eslint-disable-next-line no-control-regex -- colours begin with an escape
  const bare = text.replace(/\x1b\[[\d;]*[mK]/g, '').replaceAll('\u00a0', ' ');
  const given = withoutCuts(bare.split(/\r?\r?\n|\r/));
  const lines: string[] = [];
  while (lines.length < given.length) {
    const [line, pieces] = rejoined(given, lines.length);
    lines.push(line, ...Array<string>(pieces).fill(''));
  }
  return lines;
}
