import type { Flag } from '../../engine/flags';
import type { Start } from '../../source/start';
import { lineStart } from '../../text/lines';
import type { Span } from '../../text/span';
import { constantOf, type CodeFile } from './code-file';
import { setterOf, type Chain } from './flag-chain';

/**
 * What joins one more flag to a chain: a copy of its last joint, if that holds no comment. Given the indentation of a
 * line that is full, it breaks the line.
 */
export function jointOf(code: CodeFile, chain?: Chain, full?: string): string {
  const [before, last] = chain?.terms.slice(-2) ?? [];
  const written = before && last ? code.text.slice(before.end, last.start) : '';
  if (/^\s*(?:or|\|)\s*$/.test(written) && (full === undefined || /[\r\n]/.test(written))) return written;
  const gap = full === undefined ? ' ' : code.eol + full + code.continuation;
  return code.isKotlin ? ` or${gap}` : `${gap}| `;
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

/** A function that may return no intent, in Kotlin or in Java. */
const NULLABLE = /\bfun\s+(?:\w+\.)?(\w+)\([^{}]{0,500}?\)\s*:\s*Intent\?|@Nullable\s[\w\s]{0,40}?\bIntent\s+(\w+)\(/g;

/** Kotlin lets a null through to `startActivity`, and none to the left of a dot. */
function mayBeNull(code: CodeFile, argument: Span, factories: readonly CodeFile[]): boolean {
  const nullable = factories.flatMap(({ masked }) => [...masked.matchAll(NULLABLE)].map((one) => one[1] ?? one[2]));
  const calls = new RegExp(
    `getLaunchIntent|getLeanbackLaunch|\\?\\.${nullable.map((name) => `|\\b${name ?? ''}\\(`).join('')}`,
  );
  const yieldsNull = (text: string): boolean => calls.test(text) && !/!!|\?:/.test(text);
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

/** `receiver.addFlags(…)` as it would begin a line that is indented by `indent`. */
function addition(code: CodeFile, indent: string, receiver: string, flags: readonly Flag[]): string {
  const withJoint = (joint: string): string => `${receiver}addFlags(${spelled(code, flags, joint)})`;
  const plain = withJoint(jointOf(code));
  return code.hasRoomFor(`${indent}${plain};`) ? plain : withJoint(jointOf(code, undefined, indent));
}

/** The start of the annotations and comments that stand on the lines above a statement, and so belong to it. */
function aboveRemarks(code: CodeFile, statement: number): number {
  let start = statement;
  for (let end = code.endBefore(start); end > 0; end = code.endBefore(start)) {
    const nameEnd = code.masked[end - 1] === ')' ? code.openAt(end - 1) : end;
    if (!/^\s*@[\w.]+$/.test(code.leadOf(nameEnd))) break;
    start = code.startAfter(lineStart(code.text, nameEnd));
  }
  const from = code.endOfLine(code.endBefore(start));
  const comments = /(?:^[ \t]*\/\/.*\r?\n)+[ \t]*(?![^])/m.exec(code.text.slice(from, start))?.[0];
  return start - (comments?.trimStart().length ?? 0);
}

/** Puts a statement before another, and with the lines that build the intent if those come last. */
function addStatement(code: CodeFile, next: number, name: string, receiver: string, flags: readonly Flag[]): void {
  const indent = code.indentOf(next);
  const text = addition(code, indent, receiver, flags) + (code.isKotlin ? '' : ';');
  const start = aboveRemarks(code, next);
  const end = code.endOfLine(code.endBefore(start));
  const builds = new RegExp(`^${indent}(?:${name}[.?]|[\\w ]*\\b${name} =)`).test(code.leadOf(end));
  if (builds && /^[\r\n]/.test(code.text.charAt(end))) code.insert(end, code.eol + indent + text);
  else code.insert(start, text + code.eol + indent);
}

/** The end of the last statement in an `apply` block of several lines that ends an expression and is never left early. */
function endOfApply(code: CodeFile, { start, end }: Span): number | undefined {
  if (!code.isKotlin || code.leadOf(end).trim() !== '}') return undefined;
  const open = code.openAt(end - 1);
  const isApply = open > start && /\.apply\s*$/.test(code.leadOf(open));
  return isApply && !/\breturn\b/.test(code.masked.slice(open, end))
    ? code.endOfLine(code.endBefore(end - 1))
    : undefined;
}

/** Puts `.addFlags(…)` after an expression: on a line of its own if the expression's calls are, or if it is too long. */
function addSuffix(code: CodeFile, { start, end }: Span, dot: string, flags: readonly Flag[]): void {
  const inLine = `${dot}addFlags(${spelled(code, flags)})`;
  const own = /[\r\n]([ \t]*)\??\..*$/.exec(code.text.slice(start, end))?.[1];
  if (own === undefined && code.fits({ start: end, end }, inLine)) return code.insert(end, inLine);
  const indent = own ?? code.indentOf(end - 1) + code.continuation;
  code.insert(end, code.eol + indent + addition(code, indent, dot, flags));
}

/** Adds flags to a call's intent, which a function of `factories` may make. False if the text is not what was read. */
export function addAtArgument(
  code: CodeFile,
  { argument }: Start,
  flags: readonly Flag[],
  factories: readonly CodeFile[],
): boolean {
  const open = code.openAt(argument.start);
  const isArgument =
    code.masked[open] === '(' &&
    '(,='.includes(code.masked.charAt(code.endBefore(argument.start) - 1)) &&
    '),'.includes(code.masked.charAt(code.startAfter(argument.end)));
  const takesArray = /(?:startActivities|getActivities|setIntents)\s*$/.test(code.leadOf(open));
  if (!isArgument || takesArray) return false;

  const text = code.text.slice(argument.start, argument.end);
  const dot = mayBeNull(code, argument, factories) ? '?.' : '.';
  const statement = isName(code, argument) ? statementAround(code, argument) : undefined;
  const inApply = endOfApply(code, argument);
  if (statement !== undefined) addStatement(code, statement, text, text + dot, flags);
  else if (!takesSuffix(code, argument)) {
    code.insert(argument.start, '(');
    code.insert(argument.end, `)${dot}addFlags(${spelled(code, flags)})`);
  } else if (inApply === undefined) addSuffix(code, argument, dot, flags);
  else {
    const indent = code.indentOf(argument.end - 1) + code.unit;
    code.insert(inApply, code.eol + indent + addition(code, indent, '', flags));
  }
  return true;
}
