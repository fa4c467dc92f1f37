import type { Span } from '../../text/span';
import type { CodeFile } from './code-file';

/** Constants joined by `or` or `|`. */
export interface Chain extends Span {
  terms: Span[];
}

const NAME = /[\w.]/;
const OPERATOR_BEFORE = /(?:\sor|(?<!\|)\||\+)$/;
const OPERATOR_AFTER = /^(?:or(?=\s)|\|(?![|=])|\+(?![+=]))/;

/** The dotted name around an offset. */
export function nameAt({ masked }: CodeFile, offset: number): Span {
  let [start, end] = [offset, offset];
  while (NAME.test(masked.charAt(start - 1))) start--;
  while (NAME.test(masked.charAt(end))) end++;
  return { start, end };
}

/** Where the operand before a term ends, if an operator joins them. */
export function operandBefore(code: CodeFile, term: Span): number | undefined {
  const end = code.endBefore(term.start);
  const operator = OPERATOR_BEFORE.exec(code.masked.slice(Math.max(0, end - 3), end));
  return operator ? code.endBefore(end - operator[0].length) : undefined;
}

/** Where the operand after a term starts, if an operator joins them. */
export function operandAfter(code: CodeFile, term: Span): number | undefined {
  const start = code.startAfter(term.end);
  const operator = OPERATOR_AFTER.exec(code.masked.slice(start, start + 3));
  return operator ? code.startAfter(start + operator[0].length) : undefined;
}

export function chainAround(code: CodeFile, term: Span): Chain {
  const plainAt = (offset: number | undefined): Span | undefined => {
    const name = offset === undefined ? undefined : nameAt(code, offset);
    const isWhole = name && /^\w/.test(code.masked.slice(name.start, name.end)) && code.masked[name.end] !== '(';
    return isWhole ? name : undefined;
  };
  const terms = [term];
  for (let one: Span | undefined = term; (one = plainAt(operandBefore(code, one)));) terms.unshift(one);
  for (let one: Span | undefined = term; (one = plainAt(operandAfter(code, one)));) terms.push(one);
  return { start: terms[0]?.start ?? term.start, end: terms.at(-1)?.end ?? term.end, terms };
}

/** The `addFlags(…)`, `setFlags(…)` or `flags = …` whose whole value is a chain. It starts at the member's name. */
export interface Setter extends Span {
  kind: 'add' | 'set' | 'assign';
}

export function setterOf(code: CodeFile, chain: Chain): Setter | undefined {
  const end = code.endBefore(chain.start);
  const found = /\b(?:(add|set)Flags\s*\(|flags\s*=)$/.exec(code.masked.slice(Math.max(0, end - 40), end));
  if (!found) return undefined;
  const start = end - found[0].length;
  if (found[1]) {
    const close = code.startAfter(code.startAfter(chain.end) + Number(code.masked[code.startAfter(chain.end)] === ','));
    return code.masked[close] === ')' ? { start, end: close + 1, kind: found[1] === 'add' ? 'add' : 'set' } : undefined;
  }
  const isProperty =
    code.isKotlin && !/\bva[lr]\s+$/.test(code.leadOf(start)) && code.masked[code.openAt(start)] === '{';
  const isWhole = /^[ \t]*[\r\n;}]/.test(code.masked.slice(chain.end, chain.end + 200));
  return isProperty && isWhole ? { start, end: chain.end, kind: 'assign' } : undefined;
}
