import type { Token } from './tokens';

export interface WrittenParameter {
  name: string;
  /** Its default value. Empty if it has none. */
  fallback: Token[];
  isRest: boolean;
  receiverArity: number | undefined;
}

/** The parameters of a function, a constructor or a closure. */
export function splitParameters(tokens: Token[], kotlin: boolean): WrittenParameter[] {
  return splitAtCommas(tokens).map((written) => {
    const equals = written.findIndex(({ text }) => text === '=');
    const head = equals < 0 ? written : written.slice(0, equals);
    const colon = kotlin ? head.findIndex(({ text }) => text === ':') : -1;
    return {
      name: head.at(colon < 0 ? -1 : colon - 1)?.text ?? '',
      fallback: equals < 0 ? [] : written.slice(equals + 1),
      isRest: head.some(({ text }) => text === 'vararg' || text === '..'),
      receiverArity: receiverArityOf(head),
    };
  });
}

/** For a function type with a receiver, how many parameters it has: 1 for `Flavor.(Int) -> Unit`. */
export function receiverArityOf(type: Token[]): number | undefined {
  const list = type.find((token, index) => token.text === '(' && type[index - 1]?.text === '.');
  return list?.kind === 'group' ? splitAtCommas(list.tokens).length : undefined;
}

/** Commas between type arguments do not count. */
export function splitAtCommas(tokens: Token[]): Token[][] {
  const parts: Token[][] = [[]];
  let open = 0;
  for (const token of tokens) {
    if (token.text === '<') open++;
    else if (token.text === '>' && open) open--;
    if (token.text === ',' && !open) parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts.filter((part) => part.length > 0);
}
