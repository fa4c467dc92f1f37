import type { Span } from '../../text/span';
import type { CodeFile } from './code-file';
import { operandAfter, operandBefore, setterOf, type Chain, type Setter } from './flag-chain';

/** Whether the last statement of a Kotlin block may be its value, which must then stay an intent. */
function mayYield(code: CodeFile, open: number): boolean {
  const head = code.leadOf(open);
  return (
    code.isKotlin && !/\b(?:apply|also)\s*$/.test(head) && /\b(?:let|run|with|map|lazy|return)\b|\s=\s|->/.test(head)
  );
}

/** The whole statement, if the setter on a plain receiver, or on none, is all that it does. */
function statementOf(code: CodeFile, setter: Setter): Span | undefined {
  const start = setter.start - (/(?:\w+(?:\?|!!)?\.)*$/.exec(code.leadOf(setter.start))?.[0].length ?? 0);
  const next = code.startAfter(setter.end);
  const following = code.masked.charAt(next);
  const isLineEnd = code.isKotlin && /[\r\n]/.test(code.text.slice(setter.end, next)) && !'.?'.includes(following);
  const isLast = following === '}';
  if (!code.startsStatement(start) || !(following === ';' || isLineEnd || isLast)) return undefined;
  if (isLast && setter.kind !== 'assign' && mayYield(code, code.openAt(start))) return undefined;
  return { start, end: following === ';' ? next + 1 : setter.end };
}

/** An `.apply { }` that holds nothing but a statement. */
function scopeAround(code: CodeFile, statement: Span): Span | undefined {
  const open = code.openAt(statement.start);
  const end = code.after(open);
  const rest = code.text.slice(open + 1, statement.start) + code.text.slice(statement.end, end - 1);
  const link = /(?<=[)\s])\.apply\s*$/.exec(code.leadOf(open));
  return link && !rest.trim() ? { start: code.endBefore(open - link[0].length), end } : undefined;
}

/** A setter that is one link of a longer expression, from the end of its receiver. */
function linkOf(code: CodeFile, setter: Setter): Span | undefined {
  const dot = /\??\.$/.exec(code.leadOf(setter.start))?.[0];
  if (!dot || setter.kind === 'assign') return undefined;
  const start = code.endBefore(setter.start - dot.length);
  // In Java, a name that stands alone is no statement.
  const isLeftBare =
    !code.isKotlin && code.masked[start - 1] !== ')' && code.masked[code.startAfter(setter.end)] === ';';
  const hasComment = code.text.slice(start, setter.start).includes('/');
  return isLeftBare || hasComment ? undefined : { start, end: setter.end };
}

/**
 * Takes a whole chain of flags out of the code that sets it. `keepsReset` says that the intent may have had flags,
 * which `setFlags` must go on clearing.
 */
export function removeChain(code: CodeFile, chain: Chain, keepsReset: boolean): void {
  const [before, after] = [operandBefore(code, chain), operandAfter(code, chain)];
  if (before !== undefined) return code.replace({ start: before, end: chain.end }, '');
  if (after !== undefined) return code.replace({ start: chain.start, end: after }, '');
  const setter = setterOf(code, chain);
  if (!setter || (keepsReset && setter.kind !== 'add')) return code.replace(chain, '0');
  const statement = statementOf(code, setter);
  const link = statement ? scopeAround(code, statement) : linkOf(code, setter);
  if (link) code.replace(link, '');
  else if (statement) code.removeStatement(statement);
  else code.replace(chain, '0');
}

/** Takes some of a chain's terms out, each with one operator. */
export function removeTerms(code: CodeFile, { terms }: Chain, removed: readonly Span[]): void {
  const firstKept = terms.findIndex((term) => !removed.includes(term));
  for (const [index, term] of terms.entries()) {
    if (!removed.includes(term)) continue;
    if (index > firstKept) code.replace({ start: terms[index - 1]?.end ?? term.start, end: term.end }, '');
    else code.replace({ start: term.start, end: terms[index + 1]?.start ?? term.end }, '');
  }
}
