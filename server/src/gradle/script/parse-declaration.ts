import type { Cursor } from './cursor';
import { parseEnclosed, parseValue } from './parse-expression';
import { receiverArityOf, splitAtCommas, splitParameters } from './parse-parameters';
import type { Construction, Node, Parameter } from './syntax';
import type { Token } from './tokens';

const MODIFIERS = new Set(
  `def val var fun final const static private protected public internal lateinit inline abstract open override data
  sealed operator infix enum companion`.split(/\s+/),
);
const DECLARERS = new Set(['val', 'var', 'fun']);
const TYPE_NAME = /^(?:[A-Z]|(?:int|long|boolean|void)$)/;
const CONTAINER_DELEGATES = new Set(['creating', 'getting', 'registering', 'existing']);

/** A variable, a function, a class or a Kotlin `object`. Null, with nothing taken, if the statement is none of them. */
export function parseDeclaration(cursor: Cursor): Node | null {
  const { index, offset: start } = cursor;
  const modifiers: string[] = [];
  while (MODIFIERS.has(cursor.peek()?.text ?? '')) modifiers.push(cursor.next()?.text ?? '');
  const node = parseClass(cursor, start, modifiers) ?? parseMember(cursor, start, modifiers);
  if (!node) cursor.index = index;
  return node;
}

/** Passes over `@Suppress("x")` and `@get:Input`. */
export function skipAnnotations(cursor: Cursor): void {
  while (cursor.at('@') && cursor.peek(1)?.kind === 'word') {
    cursor.next();
    if (cursor.at(':', 1)) cursor.index += 2;
    cursor.takeType();
    if (cursor.onLine()) cursor.takeGroup('(');
  }
}

function parseMember(cursor: Cursor, start: number, modifiers: string[]): Node | null {
  const isDeclared = cursor.kotlin
    ? DECLARERS.has(modifiers.at(-1) ?? '')
    : skipLeadingType(cursor) || modifiers.length > 0;
  if (!isDeclared) return null;
  const typeParameter = cursor.takeTypeArguments();
  if (cursor.peek()?.kind !== 'word') return null;
  const { name, receiverType } = parseName(cursor);
  const written = cursor.onLine() ? cursor.takeGroup('(') : null;
  const typeStart = cursor.index;
  if (cursor.take(':') || cursor.take('throws')) cursor.takeType();
  const receiverArity = receiverArityOf(cursor.tokens.slice(typeStart, cursor.index));
  const declare = (value: Node): Node =>
    cursor.node(start, { kind: 'declare', name, value, hoisted: value.kind === 'closure' && value.name !== undefined });
  const isGetter = !written && cursor.at('get') && cursor.at('(', 1);
  if (isGetter) {
    cursor.index += 2;
    if (cursor.take(':')) cursor.takeType();
  }
  if (written ?? isGetter) {
    const result = cursor.take('=') ? parseValue(cursor) : null;
    const body = result ? () => [result] : cursor.lazyBody(cursor.takeGroup('{') ?? []);
    const parameters = parseParameters(cursor, written ?? []);
    return declare(
      cursor.node(start, { kind: 'closure', name, parameters, receiverType, typeParameter, isGetter, body }),
    );
  }
  if (cursor.take('by')) return declare(delegatedValue(cursor, name, parseValue(cursor)));
  const value = cursor.take('=') ? parseValue(cursor) : cursor.opaque(start);
  return declare(value.kind === 'closure' ? { ...value, receiverArity } : value);
}

/** `name`, or for an extension `Type<T>.name`. */
function parseName(cursor: Cursor): { name: string; receiverType: string | undefined } {
  let receiverType: string | undefined;
  for (;;) {
    const name = cursor.next()?.text ?? '';
    cursor.takeTypeArguments();
    if (!cursor.onLine() || !(cursor.take('.') || cursor.take('?.'))) return { name, receiverType };
    receiverType = name;
  }
}

function parseParameters(cursor: Cursor, tokens: Token[]): Parameter[] {
  return splitParameters(tokens, cursor.kotlin).map(({ fallback, ...parameter }) => ({
    ...parameter,
    fallback: parseEnclosed(cursor, fallback)[0],
  }));
}

function parseClass(cursor: Cursor, start: number, modifiers: string[]): Node | null {
  const isEnum = modifiers.includes('enum');
  const isObject = cursor.kotlin && cursor.take('object');
  if (!isObject && !cursor.take('class') && !cursor.take('interface') && !isEnum) return null;
  const written = cursor.peek()?.kind === 'word' ? cursor.next()?.text : undefined;
  const name = modifiers.includes('companion') ? 'Companion' : written;
  if (name === undefined) return null;
  cursor.takeTypeArguments();
  skipAnnotations(cursor);
  while (cursor.onLine() && MODIFIERS.has(cursor.peek()?.text ?? '')) cursor.next();
  cursor.take('constructor');
  const parameters = parseParameters(cursor, cursor.takeGroup('(') ?? []);
  let base: Construction | null = null;
  while (cursor.take(':') || cursor.take(',') || cursor.take('extends') || cursor.take('implements')) {
    const isExtended = cursor.at('extends', -1);
    const type = cursor.takeType();
    const args = cursor.onLine() ? cursor.takeGroup('(') : null;
    if (args ?? isExtended)
      base = { name: type, args: parseEnclosed(cursor, args ?? []), hasNamed: hasNamed(args ?? []) };
  }
  const tokens = cursor.takeGroup('{') ?? [];
  const semicolon = tokens.findIndex(({ text }) => text === ';');
  const listed = isEnum ? tokens.slice(0, semicolon < 0 ? undefined : semicolon) : [];
  const entries = splitAtCommas(listed).map((entry) => parseEntry(cursor.inside(entry)));
  const body = cursor.lazyBody(tokens.slice(listed.length));
  const value = cursor.node(start, { kind: 'class', name, isObject, parameters, base, entries, body });
  return cursor.node(start, { kind: 'declare', name, value, hoisted: true });
}

function parseEntry(cursor: Cursor): Construction {
  skipAnnotations(cursor);
  const name = cursor.next()?.text ?? '';
  const args = cursor.takeGroup('(') ?? [];
  return { name, args: parseEnclosed(cursor, args), hasNamed: hasNamed(args) };
}

function hasNamed(args: Token[]): boolean {
  return args.some(({ text }) => text === '=');
}

function skipLeadingType(cursor: Cursor): boolean {
  if (!TYPE_NAME.test(cursor.peek()?.text ?? '')) return false;
  const { index } = cursor;
  cursor.takeType();
  if (cursor.onLine()?.kind !== 'word' || cursor.at('as') || cursor.at('in')) cursor.index = index;
  return cursor.index > index;
}

/** Kotlin's `val name by delegate`, in terms of the calls that it stands for. */
function delegatedValue(cursor: Cursor, name: string, delegate: Node): Node {
  const { start } = delegate;
  const key = cursor.node(start, { kind: 'literal', value: name });
  const called = delegate.kind === 'call' || delegate.kind === 'name' ? delegate.name : '';
  const { target, args } = delegate.kind === 'call' ? delegate : { target: null, args: [] };
  if (CONTAINER_DELEGATES.has(called))
    return cursor.node(start, { kind: 'call', target, name: 'maybeCreate', args: [key, ...args] });
  const [initial] = args;
  if (!initial) return cursor.node(start, { kind: 'member', target: delegate, key });
  const value =
    initial.kind === 'closure'
      ? cursor.node(start, { kind: 'call', target: initial, name: 'call', args: [] })
      : initial;
  if (called !== 'extra') return called === 'lazy' ? value : cursor.opaque(start);
  const extra = cursor.node(start, { kind: 'call', target, name: 'getExtra', args: [] });
  const property = cursor.node(start, { kind: 'member', target: extra, key });
  return cursor.node(start, { kind: 'assign', operator: '=', target: property, value });
}
