import { copyOf, isNull, putAll, type Site, textOf, truthOf, type Value } from './values';

const MAX_ITEMS = 2000;
const MAX_PREFIX = 200;

export function applyOperator(operator: string, left: Value, right: Value, site: Site): Value {
  if (operator === 'to') return { kind: 'list', items: [left, right] };
  if (operator === '+') return add(left, right, site);
  if (operator === '==' || operator === '!=') {
    const equal = areEqual(left, right) ?? areEqual(right, left);
    return equal === undefined ? site.unknown() : site.scalar(equal === (operator === '=='));
  }
  if (left.kind !== 'scalar' || right.kind !== 'scalar') return site.unknown();
  const [a, b] = [left.value, right.value];
  if (typeof a !== 'number' || typeof b !== 'number') return site.unknown();
  const result = new Map(Object.entries({ '-': a - b, '<': a < b, '>': a > b, '<=': a <= b, '>=': a >= b })).get(
    operator,
  );
  return result === undefined ? site.unknown() : site.scalar(result);
}

/** `&&` when `decisive` is false, `||` when it is true: one known side can settle either. */
export function combineTruths(decisive: boolean, left: Value, right: Value, site: Site): Value {
  const truths = [truthOf(left), truthOf(right)];
  if (truths.includes(decisive)) return site.scalar(decisive);
  return truths.includes(null) ? site.unknown() : site.scalar(!decisive);
}

export function concatenate(parts: Value[], site: Site): Value {
  const texts = parts.map(textOf);
  const [only] = parts;
  if (only?.kind === 'scalar' && parts.length === 1) return { ...only, value: String(only.value) };
  if (!texts.includes(null)) return site.scalar(texts.join(''));
  const known = texts.slice(0, texts.indexOf(null));
  const next = parts[known.length];
  const prefix = known.join('') + (next?.kind === 'unknown' ? (next.prefix ?? '') : '');
  return { ...(parts.find((part) => part.kind === 'unknown') ?? site.unknown()), prefix: prefix.slice(0, MAX_PREFIX) };
}

export function listOf(items: Value[], site: Site): Value {
  return items.length > MAX_ITEMS ? site.unknown() : { kind: 'list', items };
}

function areEqual(left: Value, right: Value): boolean | undefined {
  if (left.kind === 'scalar' && right.kind === 'scalar') return left.value === right.value;
  if (left.kind !== 'object') return undefined;
  // Most objects of the model also stand for what may not exist.
  if (isNull(right)) return left.isA || left.constant !== undefined ? false : undefined;
  return left.constant !== undefined && right.kind === 'object' && right.constant !== undefined
    ? left === right
    : undefined;
}

function add(left: Value, right: Value, site: Site): Value {
  if (left.kind === 'list') return listOf([...left.items, ...(right.kind === 'list' ? right.items : [right])], site);
  if (left.kind === 'map') {
    const sum = copyOf(left);
    putAll(sum, right, site);
    return sum;
  }
  if (left.kind === 'scalar' && right.kind === 'scalar' && typeof left.value === 'number')
    if (typeof right.value === 'number') return site.scalar(left.value + right.value);
  return concatenate([left, right], site);
}
