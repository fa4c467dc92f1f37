import type { Span } from '../../text/span';
import { afterGroup, matchAt } from './mask';

/** A statement as the text shows it. A doubt about where one ends joins it to the next. */
export interface Statement extends Span {
  /** Its text without what stands in its blocks. */
  own: string;
  /** The statements of all its blocks and lambdas. */
  inner: Statement[];
  isLast: boolean;
}

const MARK = /[\n;(){}[\]]/g;
const CONTINUES = /\s*(?:[.?:{=,)+*/|&<>-]|(?:else(?!\s*->)|catch|finally|while|as|or|and|to|by)\b)/y;
const DANGLES = /(?:[=,.:+*/|&<-]|->|\b(?:else|or|and|to|do|in|is|as|by))\s*$/;
const HEADER = /\b(?:if|for|while|when)\s*$/;
const MAX_DEPTH = 40;

export function statementsIn(masked: string, block: Span, isKotlin: boolean, level = 0): Statement[] {
  const found: Statement[] = [];
  let current: Statement = { start: block.start, end: block.end, own: '', inner: [], isLast: false };
  let depth = 0;
  let isInHeader = false;
  let headerEnd = -1;
  let at = block.start;
  for (let match; (match = matchAt(MARK, masked, at)) && match.index < block.end;) {
    const [mark] = match;
    const before = masked.slice(at, match.index);
    const followsHeader = at === headerEnd && before.trim() === '';
    current.own += before + mark;
    at = match.index + 1;
    if (mark === '(' && depth === 0) isInHeader = HEADER.test(before);
    if (mark === '(' || mark === '[') depth++;
    else if (mark === ')' || mark === ']') depth--;
    else if (mark === '{' && level < MAX_DEPTH) {
      const end = Math.min(afterGroup(masked, match.index), block.end);
      current.inner = current.inner.concat(statementsIn(masked, { start: at, end: end - 1 }, isKotlin, level + 1));
      at = end;
    } else if (mark === '{') depth = Infinity;
    if ((mark === ')' && isInHeader) || (mark === '\n' && followsHeader)) headerEnd = at;
    const mayEnd = isKotlin
      ? mark === '\n' && !followsHeader && !DANGLES.test(current.own.slice(-200))
      : mark === '{' && masked[at] !== ';';
    if (depth !== 0 || !(mark === ';' || mayEnd) || current.own.trim() === '' || matchAt(CONTINUES, masked, at))
      continue;
    found.push({ ...current, end: at });
    current = { start: at, end: block.end, own: '', inner: [], isLast: false };
  }
  current.own += masked.slice(at, block.end);
  if (current.own.trim() !== '') found.push(current);
  const last = found.at(-1);
  if (last) last.isLast = isKotlin || last === current;
  return found;
}
