import type { ScreenCode } from '../../source/screen';
import type { Span } from '../../text/span';
import type { CodeFile } from './code-file';
import { onCreate } from './snippets';

/** Lines to go before and after `super.onCreate`. */
export interface Prologue {
  before: string[];
  after: string[];
}

/** Where a class's header ends, and its body if it has one. */
function classAt(code: CodeFile, name: Span): { headerEnd: number; body: Span | undefined } {
  let end = name.end;
  for (let at = code.startAfter(end); at < code.masked.length; at = code.startAfter(end)) {
    const next = code.masked.charAt(at);
    if (next === '{') return { headerEnd: end, body: { start: at, end: code.after(at) } };
    const continues = ':,('.includes(next) || ':,'.includes(code.masked.charAt(end - 1));
    if (';}'.includes(next) || (code.isKotlin && !continues && /[\r\n]/.test(code.text.slice(end, at)))) break;
    end = next === '(' ? code.after(at) : at + 1;
  }
  return { headerEnd: end, body: undefined };
}

/** The matches of a pattern that lie directly in a block. */
function directlyIn(code: CodeFile, block: Span, pattern: RegExp): Span[] {
  return [...code.masked.slice(block.start, block.end).matchAll(pattern)]
    .map(({ 0: all, index }) => ({ start: block.start + index, end: block.start + index + all.length }))
    .filter(({ start }) => code.openAt(start) === block.start);
}

function ownMethod(code: CodeFile, body: Span | undefined, name: string): Span | undefined {
  const head = new RegExp(`\\b(?:fun|void)\\s+${name}\\s*\\([^,()]*(?:\\([^()]*\\)[^,()]*)?,?\\s*\\)`, 'g');
  return body && directlyIn(code, body, head)[0];
}

function extend(code: CodeFile, head: Span, { before, after }: Prologue): boolean {
  const open = code.startAfter(head.end);
  if (code.masked[open] !== '{') return false;
  const block = { start: open, end: code.after(open) };
  const [call] = directlyIn(code, block, /\bsuper(?:<[\w.]+>)?\.onCreate\s*\(/g);
  if (!call || code.leadOf(call.start).trim() || !code.startsStatement(call.start)) return false;
  const indent = code.indentOf(call.start);
  const close = code.after(call.end - 1);
  const end = code.endOfLine(close + Number(code.masked[close] === ';'));
  if (!/^[ \t]*[\r\n]/.test(code.text.slice(end))) return false;
  if (before.length) code.insert(code.endOfLine(open + 1), code.laidOut(indent, before));
  if (after.length) code.insert(end, code.laidOut(indent, after));
  return true;
}

/**
 * Adds to the class's own `onCreate`, or gives it one. False where a base class of the app's has done its work before
 * the new lines would run, or the method has a shape that they do not fit.
 */
export function addToOnCreate(code: CodeFile, { place, foreignBase }: ScreenCode, prologue: Prologue): boolean {
  if (!/\bclass\s+$/.test(code.leadOf(place.start))) return false;
  const { headerEnd, body } = classAt(code, place);
  const head = ownMethod(code, body, 'onCreate');
  if (head) return extend(code, head, prologue);
  const base = foreignBase?.replace(/.*\./, '');
  if (!base || !code.masked.slice(place.end, headerEnd).split(/\W+/).includes(base)) return false;

  const outer = code.indentOf(place.start);
  const method = code.laidOut(outer + code.unit, onCreate(code, prologue.before, prologue.after));
  const closing = code.eol + outer;
  if (!body) code.insert(headerEnd, ` {${method}${closing}}`);
  else {
    const members = code.text.slice(body.start + 1, body.end - 1).trimEnd();
    const start = body.start + 1 + members.length;
    code.replace({ start, end: body.end - 1 }, (members ? code.eol : '') + method + closing);
  }
  return true;
}

/** Whether `onDestroy` may use what an `onCreate` that returns early has not set up. */
export function cleansUp(code: CodeFile, { place }: ScreenCode): boolean {
  const { body } = classAt(code, place);
  return !!ownMethod(code, body, 'onDestroy') && (!code.isKotlin || /\blateinit\b|!!/.test(code.masked));
}
