import type { Pattern } from '../manifest/intent-filter';

// Android's PatternMatcher. Neither kind of glob backtracks, which is why `.*\.pdf` misses `a.b.pdf`.

interface Token {
  accepts: (character: string) => boolean;
  /** A character that it is likely to accept. */
  literal: string;
  isAny: boolean;
  least: number;
  most: number;
}

const SIMPLE_TOKEN = /(\\[^]|[^])(\*)?/g;
const ADVANCED_TOKEN = /(\\[^]|\[(?:\\[^]|[^\]\\])+\]|[^])(\*|\+|\{\d+(?:,\d*)?\})?/g;

function inSet(set: string, character: string): boolean {
  const isNegated = set.startsWith('^');
  const ranges = [...set.slice(isNegated ? 1 : 0).matchAll(/\\?([^])(?:-\\?([^]))?/g)];
  return isNegated !== ranges.some(([, low = '', high = low]) => low <= character && character <= high);
}

function bounds(repeat: string | undefined): [least: number, most: number] {
  if (repeat === undefined) return [1, 1];
  if (repeat === '*' || repeat === '+') return [repeat === '+' ? 1 : 0, Infinity];
  const [least = '', most = least] = repeat.slice(1, -1).split(',');
  return [Number(least), most ? Number(most) : Infinity];
}

function tokensOf({ kind, text }: Pattern): Token[] {
  return [...text.matchAll(kind === 'glob' ? SIMPLE_TOKEN : ADVANCED_TOKEN)].map(([, atom = '', repeat]) => {
    const [least, most] = bounds(repeat);
    const isSet = atom.length > 2;
    const literal = isSet ? atom.charAt(1) : atom.slice(-1);
    const isAny = atom === '.';
    const accepts = (character: string): boolean =>
      isAny || (isSet ? inSet(atom.slice(1, -1), character) : character === literal);
    return { accepts, literal, isAny, least, most };
  });
}

/** Its quirks are Android's: an escaped dot matches anything, and only `.*` may be left over when the text ends. */
function matchesSimpleGlob(glob: string, text: string): boolean {
  let rest = glob;
  const take = (syntax: RegExp): string[] => {
    const parts = syntax.exec(rest) ?? [''];
    rest = rest.slice(parts[0].length);
    return parts;
  };
  let at = 0;
  while (rest && at < text.length) {
    const [token, character, star] = take(/^\\?([^]?)(\*)?/);
    if (token === '.*') {
      if (!rest) return true;
      const [, stop = ''] = take(/^\\?([^]?)/);
      at = text.indexOf(stop, at) + 1;
      if (!at) return false;
    } else if (star) {
      while (text[at] === character) at++;
    } else {
      if (character !== '.' && text[at] !== character) return false;
      at++;
    }
  }
  return at === text.length && (rest === '' || rest === '.*');
}

function matchesAdvancedGlob(pattern: Pattern, text: string): boolean {
  let at = 0;
  for (const token of tokensOf(pattern)) {
    const start = at;
    while (at < text.length && at - start < token.most && token.accepts(text.charAt(at))) at++;
    if (at - start < token.least) return false;
  }
  return at === text.length;
}

export function matchesPattern(pattern: Pattern, text: string): boolean {
  if (pattern.kind === 'literal') return text === pattern.text;
  if (pattern.kind === 'prefix') return text.startsWith(pattern.text);
  if (pattern.kind === 'suffix') return text.endsWith(pattern.text);
  return pattern.kind === 'glob' ? matchesSimpleGlob(pattern.text, text) : matchesAdvancedGlob(pattern, text);
}

/** A short text that the pattern is likely to match. */
export function exampleOf(pattern: Pattern): string {
  if (pattern.kind === 'suffix') return `/x${pattern.text}`;
  if (pattern.kind === 'literal' || pattern.kind === 'prefix') return pattern.text;
  const sample = ({ isAny, literal, least }: Token): string =>
    (isAny && least === 0 ? '1' : literal).repeat(Math.min(least, 40) || 1);
  return tokensOf(pattern).map(sample).join('');
}
