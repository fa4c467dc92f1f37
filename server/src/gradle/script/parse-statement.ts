import { InputError } from '../../text/input-error';
import { Cursor, type Grammar } from './cursor';
import { parseDeclaration, skipAnnotations } from './parse-declaration';
import { callOf, hasMore, isOperator, isSeparator, nested, parseArguments } from './parse-expression';
import { parseEnclosed, parseExpression, parseValue, skipLine } from './parse-expression';
import type { Node, Script } from './syntax';
import { type Token, Tokenizer } from './tokens';

const MAX_SCRIPT_LENGTH = 1_000_000;
const ASSIGNMENTS = new Set(['=', '+=', '-=', '*=', '/=']);
const UNFOLLOWED = new Set(['for', 'while', 'do', 'switch', 'when', 'try', 'catch', 'finally']);
const MAX_WHEN_BRANCHES = 50;
const GRAMMAR: Grammar = { statements: parseStatements, control: parseControl };

export function parseScript(file: string, text: string): Script {
  if (text.length > MAX_SCRIPT_LENGTH) throw new InputError(file, 'It is larger than 1 MB, the limit for a script.');
  const kotlin = /\.kts?$/.test(file);
  const tokenizer = new Tokenizer(file, text, kotlin);
  const body = parseStatements(new Cursor(GRAMMAR, tokenizer.tokens(), kotlin, true));
  return { file, text, kotlin, body, balanced: tokenizer.balanced };
}

function parseControl(cursor: Cursor): Node | null {
  const start = cursor.offset;
  const keyword = cursor.peek()?.text ?? '';
  if (keyword !== 'if' && !UNFOLLOWED.has(keyword)) return null;
  cursor.next();
  const head = cursor.takeGroup('(') ?? [];
  const block = cursor.peek();
  const then = nested(cursor, parseBranch);
  if (keyword === 'when' && block?.kind === 'group') {
    let body: Node[] | undefined;
    const parse = (): Node => parseWhen(cursor.inside(block.tokens, true), head) ?? cursor.opaque(start, then);
    return cursor.node(start, { kind: 'block', body: () => (body ??= [parse()]) });
  }
  if (keyword === 'for') return parseFor(cursor, start, head, then, block?.kind === 'group' ? block.tokens : null);
  if (keyword !== 'if') return cursor.opaque(start, then);
  const [condition = cursor.opaque(start)] = parseEnclosed(cursor, head);
  if (cursor.at('else', 1)) cursor.take(';');
  const otherwise = !cursor.at('->', 1) && cursor.take('else') ? nested(cursor, parseBranch) : null;
  return cursor.node(start, { kind: 'if', condition, then, otherwise });
}

/** A loop that may be left early is not unrolled. */
function parseFor(cursor: Cursor, start: number, head: Token[], body: Node, tokens: Token[] | null): Node {
  const at = head.findIndex(({ text }) => /^(?:in|:|=)$/.test(text));
  const each = cursor.node(start, {
    kind: 'closure',
    parameters: [{ name: head[at - 1]?.text ?? '' }],
    body: () => [body],
  });
  const isPlain = at > 0 && head[at]?.text !== '=' && tokens !== null && !mayLeave(tokens);
  const [items = cursor.opaque(start)] = isPlain ? parseEnclosed(cursor, head.slice(at + 1)) : [];
  return cursor.node(start, { kind: 'for', items, each });
}

function mayLeave(tokens: Token[]): boolean {
  return tokens.some((token) =>
    token.kind === 'group' ? mayLeave(token.tokens) : /^(?:break|continue|return)$/.test(token.text),
  );
}

/** Kotlin's `when`, as a chain of conditions. Null if some branch is not understood. */
function parseWhen(cursor: Cursor, head: Token[]): Node | null {
  const [subject] = parseEnclosed(cursor, head);
  const branches: { condition: Node; then: Node }[] = [];
  const parseTest = (): Node => {
    const start = cursor.offset;
    if (cursor.take('else')) return cursor.node(start, { kind: 'literal', value: true });
    if (subject && cursor.take('is'))
      return cursor.node(start, { kind: 'is', value: subject, type: cursor.takeType() });
    const right = parseExpression(cursor);
    return subject ? cursor.node(start, { kind: 'binary', operator: '==', left: subject, right }) : right;
  };
  while (cursor.peek()) {
    const tests = [parseTest()];
    while (cursor.take(',') && !cursor.at('->')) tests.push(parseTest());
    if (!cursor.take('->') || branches.length + tests.length > MAX_WHEN_BRANCHES) return null;
    const then = parseBranch(cursor);
    branches.push(...tests.map((condition) => ({ condition, then })));
    cursor.take(';');
  }
  return branches.reduceRight<Node | null>(
    (otherwise, branch) => cursor.node(branch.condition.start, { kind: 'if', ...branch, otherwise }),
    null,
  );
}

function parseBranch(cursor: Cursor): Node {
  const start = cursor.offset;
  const tokens = cursor.takeGroup('{');
  return tokens ? cursor.node(start, { kind: 'block', body: cursor.lazyBody(tokens) }) : parseStatement(cursor);
}

function parseStatements(cursor: Cursor): Node[] {
  const body: Node[] = [];
  for (let token = cursor.peek(); token; token = cursor.peek()) {
    if (isSeparator(token.text)) cursor.next();
    else body.push(parseBranch(cursor));
  }
  return body;
}

function parseStatement(cursor: Cursor): Node {
  skipAnnotations(cursor);
  const start = cursor.offset;
  if (cursor.take('import')) return parseImport(cursor, start);
  if (cursor.take('package') || cursor.take('throw')) return skipLine(cursor, start);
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

/** Classes are found by their simple names. An imported member of one, such as `Levels.MIN`, is declared. */
function parseImport(cursor: Cursor, start: number): Node {
  const { index } = cursor;
  const skipped = skipLine(cursor, start);
  const line = cursor.tokens.slice(index, cursor.index);
  const alias = line.at(-2)?.text === 'as' ? line.splice(-2)[1] : undefined;
  const first = line.findIndex(({ text }) => /^[A-Z]/.test(text));
  const last = line.at(-1);
  if (first < 0 || last?.kind !== 'word' || (last === line[first] && !alias)) return skipped;
  const [value = skipped] = parseEnclosed(cursor, line.slice(first));
  return cursor.node(start, { kind: 'declare', name: (alias ?? last).text, value, hoisted: false });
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
