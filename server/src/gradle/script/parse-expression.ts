import type { Cursor } from './cursor';
import { parseClosure, parseControl } from './parse-statement';
import type { Node, Primitive } from './syntax';
import { MAX_NESTING, type Token } from './tokens';

const LEVELS = ['?:', '||', '&&', '== != === !==', '< > <= >= in is instanceof', 'to', '.. <<', '+ -', '* / %'];
const PRECEDENCE = new Map(LEVELS.flatMap((level, index) => level.split(' ').map((each) => [each, index + 1])));
const CONTINUES_LINE = new Set(['?:', '||', '&&']);
const CONSTANTS = new Map<string, Primitive>(Object.entries({ true: true, false: false, null: null }));
const CASTS = new Map(Object.entries({ int: 'toInt', Int: 'toInt', Integer: 'toInt', String: 'toString' }));

export function isOperator(text: string): boolean {
  return PRECEDENCE.has(text) || text === 'as' || text === '?';
}

export function parseExpression(cursor: Cursor): Node {
  const condition = parseBinary(cursor, 1);
  if (!cursor.take('?')) return condition;
  const then = nested(cursor, parseExpression);
  const otherwise = cursor.take(':') ? nested(cursor, parseExpression) : cursor.opaque(then.start);
  return cursor.node(condition.start, { kind: 'if', condition, then, otherwise });
}

/** Recursion goes through here, so that no input can exhaust the stack. */
export function nested(cursor: Cursor, parse: (cursor: Cursor) => Node): Node {
  if (cursor.depth > 3 * MAX_NESTING) return cursor.opaque(cursor.next()?.start ?? cursor.offset);
  cursor.depth++;
  const node = parse(cursor);
  cursor.depth--;
  return node;
}

/** Named arguments become one map: the first argument in Groovy, and in Kotlin the last, so that the others keep their places. */
export function parseArguments(cursor: Cursor): Node[] {
  const start = cursor.offset;
  const args: Node[] = [];
  const entries: [Node, Node][] = [];
  while (cursor.peek()) {
    const isNamed = cursor.peek()?.kind === 'word' && cursor.at(cursor.kotlin ? '=' : ':', 1);
    const first = isNamed ? parseKey(cursor) : nested(cursor, parseExpression);
    if (cursor.take(':') || (isNamed && cursor.take('='))) entries.push([first, nested(cursor, parseExpression)]);
    else args.push(first);
    if (!cursor.take(',')) break;
  }
  if (!entries.length) return args;
  return args.toSpliced(cursor.kotlin ? args.length : 0, 0, cursor.node(start, { kind: 'map', entries }));
}

/** Everything between two brackets. What is only partly understood counts as not understood. */
export function parseEnclosed(outer: Cursor, tokens: Token[]): Node[] {
  const cursor = outer.inside(tokens);
  const args = parseArguments(cursor);
  return cursor.peek() ? [cursor.opaque(tokens[0]?.start ?? 0)] : args;
}

function parseBinary(cursor: Cursor, lowest: number): Node {
  let left = parsePostfix(cursor);
  for (;;) {
    const operator = cursor.peek()?.text ?? '';
    const precedence = PRECEDENCE.get(operator) ?? 0;
    if (precedence < lowest || !(cursor.onLine() ?? CONTINUES_LINE.has(operator))) return left;
    cursor.next();
    const right = parseBinary(cursor, precedence + 1);
    left = cursor.node(left.start, { kind: 'binary', operator, left, right });
    // Groovy's `as` binds more loosely than arithmetic, so `a + b as int` casts the sum.
    if (!cursor.kotlin && right.kind === 'call' && cursor.at('as', -2)) left = cursor.opaque(left.start);
  }
}

function parsePostfix(cursor: Cursor): Node {
  let node = parsePrimary(cursor);
  for (;;) {
    const { start } = node;
    const next = cursor.onLine();
    if (cursor.take('.') || cursor.take('?.')) {
      node = cursor.node(start, { kind: 'member', target: node, key: parseKey(cursor) });
    } else if (cursor.take('*.') || cursor.take('::')) {
      cursor.next();
      node = cursor.opaque(start);
    } else if (next?.kind === 'group' && cursor.take('[')) {
      const [key = cursor.opaque(start)] = parseEnclosed(cursor, next.tokens);
      node = cursor.node(start, { kind: 'member', target: node, key });
    } else if (next?.text === '(' || (cursor.at('{') && (next ?? node.kind === 'name'))) {
      node = parseCall(cursor, node);
    } else if (next?.text === '++' || next?.text === '--') {
      cursor.next();
      node = cursor.node(start, { kind: 'assign', operator: '=', target: node, value: cursor.opaque(start) });
    } else if (next && cursor.take('as')) {
      cursor.take('?');
      const name = CASTS.get(cursor.takeType());
      if (name) node = cursor.node(start, { kind: 'call', target: node, name, args: [] });
    } else if (!(next && cursor.take('!!'))) {
      const { index } = cursor;
      if (next?.start === node.end) cursor.skipTypeArguments();
      if (cursor.index === index) return node;
    }
  }
}

function parseCall(cursor: Cursor, callee: Node): Node {
  const args = parseEnclosed(cursor, cursor.takeGroup('(') ?? []);
  if (cursor.at('{')) args.push(parseClosure(cursor));
  return callOf(cursor, callee, args);
}

export function callOf(cursor: Cursor, callee: Node, args: Node[]): Node {
  const call = (target: Node | null, name: string): Node =>
    cursor.node(callee.start, { kind: 'call', target, name, args });
  if (callee.kind === 'name') return call(null, callee.name);
  if (callee.kind === 'literal') return call(null, String(callee.value));
  if (callee.kind !== 'member' || callee.key.kind !== 'literal') return call(callee, 'call');
  const [value] = args;
  // Gradle's lazy properties: `x.set(1)` means `x = 1`.
  if (callee.key.value === 'set' && value && args.length === 1)
    return cursor.node(callee.start, { kind: 'assign', operator: '=', target: callee.target, value });
  return call(callee.target, String(callee.key.value));
}

function parseKey(cursor: Cursor): Node {
  const token = cursor.peek();
  if (token?.kind !== 'word') return parsePrimary(cursor);
  cursor.next();
  return cursor.node(token.start, { kind: 'literal', value: token.text });
}

function parsePrimary(cursor: Cursor): Node {
  if (cursor.at('{')) return parseClosure(cursor);
  const control = parseControl(cursor);
  if (control) return control;
  const start = cursor.offset;
  const token = cursor.next();
  switch (token?.kind) {
    case 'number':
      if (!/^(?:0|[1-9]\d{0,9})$/.test(token.text)) return cursor.opaque(start);
      return cursor.node(start, { kind: 'literal', value: Number(token.text) });
    case 'string': {
      if (token.parts.every((part) => typeof part === 'string'))
        return cursor.node(start, { kind: 'literal', value: token.parts.join('') });
      const parts = token.parts.map((part) =>
        typeof part === 'string' ? part : (parseEnclosed(cursor, part)[0] ?? ''),
      );
      return cursor.node(start, { kind: 'template', parts });
    }
    case 'word': {
      if (token.text === 'new') return cursor.node(start, { kind: 'name', name: cursor.takeType() });
      const value = CONSTANTS.get(token.text);
      return cursor.node(start, value === undefined ? { kind: 'name', name: token.text } : { kind: 'literal', value });
    }
    case 'group': {
      if (token.tokens.length === 1 && token.tokens[0]?.text === ':')
        return cursor.node(start, { kind: 'map', entries: [] });
      const items = parseEnclosed(cursor, token.tokens);
      const [first = cursor.opaque(start)] = items;
      if (token.text === '(' || (first.kind === 'map' && items.length === 1 && token.tokens.length > 2))
        return cursor.node(start, { ...first });
      return cursor.node(start, { kind: 'list', items });
    }
    default: {
      if (token?.text !== '!') return cursor.opaque(start);
      const left = nested(cursor, parsePostfix);
      return cursor.node(start, { kind: 'binary', operator: '!', left, right: left });
    }
  }
}
