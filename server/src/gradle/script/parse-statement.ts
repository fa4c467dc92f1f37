import { InputError } from '../../text/input-error';
import { Cursor } from './cursor';
import { parseDeclaration, parameterNames } from './parse-declaration';
import { callOf, isOperator, nested, parseArguments, parseEnclosed, parseExpression } from './parse-expression';
import type { Node, Script } from './syntax';
import { type Token, Tokenizer } from './tokens';

const MAX_SCRIPT_LENGTH = 1_000_000;
const ASSIGNMENTS = new Set(['=', '+=', '-=', '*=', '/=']);
const UNFOLLOWED = new Set(['for', 'while', 'do', 'switch', 'when', 'try', 'catch', 'finally']);
const SEPARATORS = new Set([';', '->', ':', 'else']);

export function parseScript(file: string, text: string): Script {
  if (text.length > MAX_SCRIPT_LENGTH) throw new InputError(file, 'It is larger than 1 MB, the limit for a script.');
  const kotlin = /\.kts?$/.test(file);
  const tokenizer = new Tokenizer(file, text, kotlin);
  const body = parseStatements(new Cursor(tokenizer.tokens(), kotlin, true));
  return { file, text, body, balanced: tokenizer.balanced };
}

/** Most blocks are never run, so each is parsed on first use. */
export function lazyBody(outer: Cursor, tokens: Token[]): () => Node[] {
  let body: Node[] | undefined;
  return () => (body ??= parseStatements(outer.inside(tokens, true)));
}

export function parseClosure(cursor: Cursor): Node {
  const start = cursor.offset;
  const tokens = cursor.takeGroup('{') ?? [];
  const stop = tokens.findIndex((token) => token.kind !== 'word' && !/^[,.:<>(]$/.test(token.text));
  const arrow = tokens[stop]?.text === '->' ? stop : -1;
  const parameters = arrow < 0 ? ['it'] : parameterNames(tokens.slice(0, arrow), cursor.kotlin);
  return cursor.node(start, { kind: 'closure', parameters, body: lazyBody(cursor, tokens.slice(arrow + 1)) });
}

export function parseControl(cursor: Cursor): Node | null {
  const start = cursor.offset;
  const keyword = cursor.peek()?.text ?? '';
  if (keyword !== 'if' && !UNFOLLOWED.has(keyword)) return null;
  cursor.next();
  const head = cursor.takeGroup('(') ?? [];
  const then = nested(cursor, parseBranch);
  if (keyword !== 'if') {
    const name = keyword === 'for' ? head.find((_, index) => /^(?:in|:|=)$/.test(head[index + 1]?.text ?? '')) : null;
    const value = cursor.opaque(start);
    const variable = cursor.node(start, { kind: 'declare', name: name?.text ?? '', value, hoisted: false });
    return cursor.opaque(start, cursor.node(start, { kind: 'block', body: () => [variable, then] }));
  }
  const [condition = cursor.opaque(start)] = parseEnclosed(cursor, head);
  if (cursor.at('else', 1)) cursor.take(';');
  const otherwise = !cursor.at('->', 1) && cursor.take('else') ? nested(cursor, parseBranch) : null;
  return cursor.node(start, { kind: 'if', condition, then, otherwise });
}

function parseBranch(cursor: Cursor): Node {
  const start = cursor.offset;
  const tokens = cursor.takeGroup('{');
  return tokens ? cursor.node(start, { kind: 'block', body: lazyBody(cursor, tokens) }) : parseStatement(cursor);
}

function parseStatements(cursor: Cursor): Node[] {
  const body: Node[] = [];
  for (let token = cursor.peek(); token; token = cursor.peek()) {
    if (SEPARATORS.has(token.text)) cursor.next();
    else body.push(parseBranch(cursor));
  }
  return body;
}

function parseStatement(cursor: Cursor): Node {
  const start = cursor.offset;
  if (cursor.take('import') || cursor.take('package')) return skipLine(cursor, start);
  if (!cursor.kotlin && cursor.take('case')) return parseExpression(cursor);
  if (cursor.take('return')) {
    if (cursor.take('@')) cursor.next();
    return cursor.node(start, { kind: 'return', value: cursor.onLine() ? parseValue(cursor) : null });
  }
  // `task name(type: Copy) { }` names the task with what looks like a call.
  if (cursor.at('task') && cursor.peek(1)?.kind === 'word' && cursor.take('task')) return skipLine(cursor, start);
  const special = parseControl(cursor) ?? parseDeclaration(cursor);
  if (special) return special;
  const target = parseExpression(cursor);
  const operator = cursor.onLine()?.text ?? '';
  if (!ASSIGNMENTS.has(operator)) return parseCommands(cursor, target);
  cursor.next();
  return cursor.node(start, { kind: 'assign', operator, target, value: parseValue(cursor) });
}

/** The rest of a statement, as one value. */
export function parseValue(cursor: Cursor): Node {
  const value = parseExpression(cursor);
  return hasMore(cursor) ? skipLine(cursor, value.start) : value;
}

/** Calls without parentheses: `minSdk 21`, `id 'x' version '1' apply false`. */
function parseCommands(cursor: Cursor, head: Node): Node {
  let node = head;
  while (hasMore(cursor) && !isOperator(cursor.peek()?.text ?? '')) {
    if (node.kind === 'call' && cursor.peek()?.kind === 'word') {
      const key = cursor.node(cursor.offset, { kind: 'literal', value: cursor.next()?.text ?? '' });
      node = cursor.node(head.start, { kind: 'member', target: node, key });
    } else if (node.kind === 'name' || node.kind === 'member') {
      const start = cursor.offset;
      const args = parseArguments(cursor);
      const isGarbled = hasMore(cursor) && cursor.peek()?.kind !== 'word';
      node = callOf(cursor, node, isGarbled ? [skipLine(cursor, start)] : args);
    } else break;
  }
  return node;
}

function hasMore(cursor: Cursor): boolean {
  return !SEPARATORS.has(cursor.onLine()?.text ?? ';');
}

function skipLine(cursor: Cursor, start: number): Node {
  while (cursor.onLine()) cursor.next();
  return cursor.opaque(start);
}
