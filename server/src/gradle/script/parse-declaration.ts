import type { Cursor } from './cursor';
import { lazyBody, parseValue } from './parse-statement';
import type { Node } from './syntax';
import type { Token } from './tokens';

const MODIFIERS = new Set('def val var fun final const static private public internal lateinit inline'.split(' '));
const TYPE_NAME = /^(?:[A-Z]|(?:int|long|boolean|void)$)/;
const CONTAINER_DELEGATES = new Set(['creating', 'getting', 'registering', 'existing']);

/** A variable, a function or a Kotlin `object`. Null, with nothing taken, if the statement is none of them. */
export function parseDeclaration(cursor: Cursor): Node | null {
  const { index, offset: start } = cursor;
  while (MODIFIERS.has(cursor.peek()?.text ?? '')) cursor.next();
  const isObject = cursor.kotlin && cursor.take('object');
  if (!cursor.kotlin) skipLeadingType(cursor);
  if (cursor.index === index || cursor.peek()?.kind !== 'word') {
    cursor.index = index;
    return null;
  }
  const isExtension = cursor.at('.', 1);
  const name = cursor.takeType();
  const parameters = cursor.onLine() ? cursor.takeGroup('(') : null;
  if (cursor.take(':')) cursor.takeType();
  const declare = (value: Node): Node =>
    cursor.node(start, { kind: 'declare', name, value, hoisted: parameters !== null });
  if (isObject) {
    const body = lazyBody(cursor, cursor.takeGroup('{') ?? []);
    return declare(cursor.node(start, { kind: 'object', body }));
  }
  if (parameters) {
    const result = cursor.take('=') ? parseValue(cursor) : null;
    const body = result ? () => [result] : lazyBody(cursor, cursor.takeGroup('{') ?? []);
    const names = parameterNames(parameters, cursor.kotlin);
    return declare(cursor.node(start, { kind: 'closure', parameters: names, isExtension, body }));
  }
  if (cursor.take('by')) return declare(delegatedValue(cursor, name, parseValue(cursor)));
  return declare(cursor.take('=') ? parseValue(cursor) : cursor.opaque(start));
}

export function parameterNames(tokens: Token[], kotlin: boolean): string[] {
  const endsName = kotlin ? /^[,:]$/ : /^[,=]$/;
  const names: string[] = [];
  let isNamed = false;
  tokens.forEach((token, index) => {
    if (token.text === ',') isNamed = false;
    else if (!isNamed && endsName.test(tokens[index + 1]?.text ?? ',')) {
      names.push(token.text);
      isNamed = true;
    }
  });
  return names;
}

function skipLeadingType(cursor: Cursor): void {
  if (!TYPE_NAME.test(cursor.peek()?.text ?? '')) return;
  const { index } = cursor;
  cursor.takeType();
  if (cursor.onLine()?.kind !== 'word' || cursor.at('as') || cursor.at('in')) cursor.index = index;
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
