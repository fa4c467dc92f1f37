import type { Flag } from '../../engine/flags';
import type { Start } from '../../source/start';
import { lineStart } from '../../text/lines';
import type { Span } from '../../text/span';
import { constantOf, type CodeFile } from './code-file';
import { setterOf, type Chain } from './flag-chain';

/** What joins one more flag to a chain: a copy of its last joint, if that holds no comment. */
export function jointOf(code: CodeFile, chain?: Chain): string {
  const [before, last] = chain?.terms.slice(-2) ?? [];
  const written = before && last ? code.text.slice(before.end, last.start) : '';
  return /^\s*(?:or|\|)\s*$/.test(written) ? written : code.isKotlin ? ' or ' : ' | ';
}

export function spelled(code: CodeFile, flags: readonly Flag[], joint = jointOf(code)): string {
  return flags.map((flag) => code.constant(constantOf(flag))).join(joint);
}

function isName(code: CodeFile, { start, end }: Span): boolean {
  return /^\w+$/.test(code.text.slice(start, end));
}

/** Whether a chain is set on every path to the call, and for no other intent. */
export function isOnlyFor(code: CodeFile, chain: Chain, { argument }: Start): boolean {
  const setter = code.file === argument.file && setterOf(code, chain);
  if (!setter) return false;
  const isWithin = chain.start >= argument.start && chain.end <= argument.end;
  let block = code.openAt(setter.start);
  while (code.masked[block] === '{' && /\.(?:apply|also)\s*$/.test(code.leadOf(block))) block = code.openAt(block);
  if (/\b(?:if|else)\b|->|\?(?!\.)/.test(code.leadOf(setter.start))) return false;
  if (isWithin) return block < argument.start;
  return block >= 0 && chain.end < argument.start && code.after(block) > argument.end;
}

/** Kotlin lets a null through to `startActivity`, and none to the left of a dot. */
function mayBeNull(code: CodeFile, argument: Span): boolean {
  const yieldsNull = (text: string): boolean =>
    /getLaunchIntent|getLeanbackLaunch|\?\./.test(text) && !/!!|\?:/.test(text);
  const text = code.masked.slice(argument.start, argument.end);
  if (!code.isKotlin || !isName(code, argument)) return code.isKotlin && yieldsNull(text);
  const declaration = new RegExp(`\\b${text}\\s*:\\s*[\\w.]*Intent\\b\\??|\\bva[lr]\\s+${text}\\s*=\\s*.*`, 'g');
  const [written = ''] = [...code.masked.slice(0, argument.start).matchAll(declaration)].at(-1) ?? [];
  return written.endsWith('Intent?') || yieldsNull(written);
}

/** Where the statement that holds the argument begins, if a statement before it would run just as often. */
function statementAround(code: CodeFile, argument: Span): number | undefined {
  let inner = argument.start;
  for (let open = code.openAt(inner); code.masked[open] === '('; open = code.openAt(inner)) inner = open;
  let start = code.startAfter(lineStart(code.text, inner));
  const continues = (): boolean =>
    /[.?]/.test(code.masked.charAt(start)) || code.masked[code.endBefore(start) - 1] === '=';
  while (start > 0 && continues()) start = code.startAfter(lineStart(code.text, code.endBefore(start)));
  const lead = code.masked.slice(start, argument.start);
  if (/[{};]|->|\?|&&|\|\||\b(?:if|else|while|for|case|default|fun|get)\b/.test(lead)) return undefined;
  const block = code.openAt(start);
  const head = code.masked.slice(Math.max(0, block - 300), block).replace(/^[^]*[;{}]/, '');
  const holdsMembers = /(?<![.:])\b(?:class|object|interface|enum|new)\b/.test(head);
  return code.startsStatement(start) && !holdsMembers && !/\bwhen\b/.test(code.leadOf(block)) ? start : undefined;
}

/** Whether `.addFlags(…)` after an expression would apply to the whole of it. */
function takesSuffix(code: CodeFile, { start, end }: Span): boolean {
  let outline = '';
  for (let at = start; at < end; at = '([{'.includes(code.masked.charAt(at)) ? code.after(at) : at + 1) {
    outline += code.masked.charAt(at);
  }
  const isCast = !code.isKotlin && /^\(\s*[\w(]/.test(outline);
  return !isCast && !/^(?:if|when|try)\b|\sas\b|\?(?!\.)|=/.test(outline);
}

/** Adds flags to the intent that a call is handed. False if the text is not what was read. */
export function addAtArgument(code: CodeFile, { argument }: Start, flags: readonly Flag[]): boolean {
  const open = code.openAt(argument.start);
  const isArgument =
    code.masked[open] === '(' &&
    '(,='.includes(code.masked.charAt(code.endBefore(argument.start) - 1)) &&
    '),'.includes(code.masked.charAt(code.startAfter(argument.end)));
  const takesArray = /(?:startActivities|getActivities|setIntents)\s*$/.test(code.leadOf(open));
  if (!isArgument || takesArray) return false;

  const text = code.text.slice(argument.start, argument.end);
  const call = `${mayBeNull(code, argument) ? '?' : ''}.addFlags(${spelled(code, flags)})`;
  const statement = isName(code, argument) ? statementAround(code, argument) : undefined;
  if (statement !== undefined) {
    code.insert(statement, `${text}${call}${code.isKotlin ? '' : ';'}${code.eol}${code.indentOf(statement)}`);
  } else if (takesSuffix(code, argument)) {
    const lastLine = /(?:\r\n|\r|\n)[ \t]*(?=\??\..*$)/.exec(text)?.[0] ?? '';
    code.insert(argument.end, lastLine + call);
  } else {
    code.insert(argument.start, '(');
    code.insert(argument.end, `)${call}`);
  }
  return true;
}
