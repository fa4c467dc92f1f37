import type { Cursor } from './cursor';
import { splitParameters } from './parse-parameters';
import type { Node, Primitive } from './syntax';
import { MAX_NESTING, type Token } from './tokens';

const LEVELS = ['?:', '||', '&&', '== != === !==', '< > <= >= in is instanceof', 'to', '.. <<', '+ -', '* / %'];
const PRECEDENCE = new Map(LEVELS.flatMap((level, index) => level.split(' ').map((each) => [each, index + 1])));
const CONTINUES_LINE = new Set(['?:', '||', '&&']);
const CONSTANTS = new Map<string, Primitive>(Object.entries({ true: true, false: false, null: null }));
const CASTS = new Map(Object.entries({ int: 'toInt', Int: 'toInt', Integer: 'toInt', String: 'toString' }));
const SEPARATORS = new Set([';', '->', ':', 'else']);
const GRADLE_TYPE = /^[A-Z]\w*(?:Plugin|Extension)$/;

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

/** The rest of a statement, as one value. */
export function parseValue(cursor: Cursor): Node {
  const value = parseExpression(cursor);
  return hasMore(cursor) ? skipLine(cursor, value.start) : value;
}

export function isSeparator(text: string): boolean {
  return SEPARATORS.has(text);
}

export function hasMore(cursor: Cursor): boolean {
  return !isSeparator(cursor.onLine()?.text ?? ';');
}

export function skipLine(cursor: Cursor, start: number): Node {
  while (cursor.onLine()) cursor.next();
  return cursor.opaque(start);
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
    if (operator === 'is' || operator === 'instanceof') {
      left = cursor.node(left.start, { kind: 'is', value: left, type: cursor.takeType() });
      continue;
    }
    const right = parseBinary(cursor, precedence + 1);
    left = cursor.node(left.start, { kind: 'binary', operator, left, right });
    // Groovy's `as` binds more loosely than arithmetic, so `a + b as int` casts the sum.
    if (!cursor.kotlin && right.kind === 'call' && cursor.at('as', -2)) left = cursor.opaque(left.start);
  }
}

function parsePostfix(cursor: Cursor): Node {
  let node = parsePrimary(cursor);
  let type: string | undefined;
  for (;;) {
    const { start } = node;
    const next = cursor.onLine();
    if (cursor.take('.') || cursor.take('?.')) {
      node = cursor.node(start, { kind: 'member', target: node, key: parseKey(cursor) });
    } else if (next && cursor.take('::')) {
      node = parseReference(cursor, node);
    } else if (cursor.take('*.')) {
      cursor.next();
      node = cursor.opaque(start);
    } else if (next?.kind === 'group' && cursor.take('[')) {
      const [key = cursor.opaque(start)] = parseEnclosed(cursor, next.tokens);
      node = cursor.node(start, { kind: 'member', target: node, key });
    } else if (next?.text === '(' || (cursor.at('{') && (next ?? node.kind === 'name'))) {
      node = parseCall(cursor, node, type);
      type = undefined;
    } else if (next?.text === '++' || next?.text === '--') {
      cursor.next();
      node = cursor.node(start, { kind: 'assign', operator: '=', target: node, value: cursor.opaque(start) });
    } else if (next && cursor.take('as')) {
      cursor.take('?');
      const name = CASTS.get(cursor.takeType());
      if (name) node = cursor.node(start, { kind: 'call', target: node, name, args: [] });
    } else if (!(next && cursor.take('!!'))) {
      const { index } = cursor;
      if (next?.start === node.end) type = cursor.takeTypeArguments();
      if (cursor.index === index) return node;
    }
  }
}

/** `Type::class`, or `String::toInt` as the lambda that it stands for. */
function parseReference(cursor: Cursor, owner: Node): Node {
  const { start } = owner;
  const name = cursor.next()?.text ?? '';
  if (name === 'class')
    return cursor.node(start, {
      kind: 'member',
      target: owner,
      key: cursor.node(start, { kind: 'literal', value: name }),
    });
  const subject = cursor.node(start, { kind: 'name', name: 'it' });
  const isBound = !/^[A-Z]/.test(simpleName(owner) ?? '');
  const call = cursor.node(start, {
    kind: 'call',
    target: isBound ? owner : subject,
    name,
    args: isBound ? [subject] : [],
  });
  return cursor.node(start, { kind: 'closure', parameters: [{ name: 'it' }], body: () => [call] });
}

function parseClosure(cursor: Cursor): Node {
  const start = cursor.offset;
  const tokens = cursor.takeGroup('{') ?? [];
  const stop = tokens.findIndex((token) => token.kind !== 'word' && !/^[,.:<>(*]$/.test(token.text));
  const arrow = tokens[stop]?.text === '->' ? stop : -1;
  const parameters = arrow < 0 ? [{ name: 'it' }] : namesIn(tokens.slice(0, arrow), cursor);
  return cursor.node(start, { kind: 'closure', parameters, body: cursor.lazyBody(tokens.slice(arrow + 1)) });
}

/** Java's `x -> …` and `(x, y) -> { … }`. */
function parseLambda(cursor: Cursor): Node {
  const start = cursor.offset;
  const parameters = namesIn(cursor.takeGroup('(') ?? [cursor.next() ?? []].flat(), cursor);
  cursor.take('->');
  const tokens = cursor.takeGroup('{');
  const result = tokens ? [] : [nested(cursor, parseExpression)];
  return cursor.node(start, { kind: 'closure', parameters, body: tokens ? cursor.lazyBody(tokens) : () => result });
}

function namesIn(parameters: Token[], { kotlin }: Cursor): { name: string }[] {
  return splitParameters(parameters, kotlin).map(({ name }) => ({ name }));
}

function parseCall(cursor: Cursor, callee: Node, type: string | undefined): Node {
  const tokens = cursor.takeGroup('(') ?? [];
  const args = parseEnclosed(cursor, tokens);
  if (cursor.at('{')) args.push(parseClosure(cursor));
  const call = callOf(cursor, callee, args);
  if (call.kind === 'call') {
    call.type ??= type;
    call.hasNamed = cursor.kotlin && tokens.some(({ text }) => text === '=');
  }
  return call;
}

function simpleName(node: Node): string | undefined {
  if (node.kind === 'name') return node.name;
  return node.kind === 'member' && node.key.kind === 'literal' ? String(node.key.value) : undefined;
}

/** Groovy names a class bare, so there only those of plugins and extensions are told from values. */
function typeNamedBy(node: Node): string | undefined {
  const literal = node.kind === 'member' && simpleName(node) === 'java' ? node.target : node;
  const name = simpleName(literal);
  if (name === 'class' && literal.kind === 'member') return simpleName(literal.target);
  return name !== undefined && GRADLE_TYPE.test(name) ? name : undefined;
}

export function callOf(cursor: Cursor, callee: Node, args: Node[]): Node {
  const type = args[0] && typeNamedBy(args[0]);
  const call = (target: Node | null, name: string): Node =>
    cursor.node(callee.start, { kind: 'call', target, name, args, type, hasNamed: false });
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
  if (!cursor.kotlin && !cursor.linesMatter && cursor.at('->', 1)) return parseLambda(cursor);
  const control = cursor.grammar.control(cursor);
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
      if (token.text === 'this' && cursor.take('@'))
        return cursor.node(start, { kind: 'name', name: `this@${cursor.next()?.text ?? ''}` });
      const value = CONSTANTS.get(token.text);
      return cursor.node(start, value === undefined ? { kind: 'name', name: token.text } : { kind: 'literal', value });
    }
    case 'group': {
      if (token.tokens.length === 1 && token.tokens[0]?.text === ':')
        return cursor.node(start, { kind: 'map', entries: [] });
      const items = parseEnclosed(cursor, token.tokens);
      const [first = cursor.opaque(start)] = items;
      const isCast = token.text === '(' && !cursor.kotlin && GRADLE_TYPE.test(simpleName(first) ?? '');
      if (isCast && cursor.onLine()?.kind === 'word') return nested(cursor, parsePostfix);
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
