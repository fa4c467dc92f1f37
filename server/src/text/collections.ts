export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) cached(groups, keyOf(item), (): T[] => []).push(item);
  return groups;
}

export function uniqueBy<T>(items: Iterable<T>, keyOf: (item: T) => unknown): T[] {
  const first = new Map<unknown, T>();
  for (const item of items) cached(first, keyOf(item), () => item);
  return [...first.values()];
}

interface Cache<K, V> {
  has(key: K): boolean;
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

export function cached<K, V>(cache: Cache<K, V>, key: K, compute: () => V): V {
  const known = cache.get(key);
  if (known !== undefined || cache.has(key)) return known as V;
  const value = compute();
  cache.set(key, value);
  return value;
}

/**
 * Remembers a function's result for as long as its argument lives, in a hidden property of that argument. A WeakMap's
 * values survive minor collections, so with one, every edit's whole app was copied twice before it was freed.
 */
export function memoize<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const slot = Symbol();
  return (key) => {
    if (!Object.hasOwn(key, slot)) Object.defineProperty(key, slot, { value: compute(key) });
    return (key as Record<symbol, V>)[slot] as V;
  };
}

export function isOneOf<T extends string>(options: readonly T[], word: string): word is T {
  return (options as readonly string[]).includes(word);
}
