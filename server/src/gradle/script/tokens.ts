import { InputError } from '../../text/input-error';
import type { Span } from '../../text/span';

interface Base extends Span {
  /** A word, a symbol, or a group's opening bracket. Empty for a string. */
  text: string;
  startsLine: boolean;
}

export type Token =
  | (Base & { kind: 'word' | 'number' | 'symbol' })
  | (Base & { kind: 'string'; parts: (string | Token[])[] })
  | (Base & { kind: 'group'; tokens: Token[] });

export const MAX_NESTING = 100;

const SPACE = /(?:\s+|\/\/.*|\/\*[^]*?(?:\*\/|$)|^#!.*){1,1000}/y;
const WORD = /[\w$\u00c0-\u1fff\u3040-\ud7ff]+|`[^`\r\n]+`/y;
const NUMBER = /\d\w*(?:\.\d\w*)*/y;
const SYMBOL = /\?[.:]|[=!]==?|[-+*/<>]=|->|&&|\|\||<[<%]|\+\+|--|!!|::|\.\.|\*\.|[^]/y;
const PLAIN_TEXT = /[^\\$'"/\r\n]+/y;
const GROOVY_REFERENCE = /[A-Za-z_]\w*(?:\.[A-Za-z_]\w*){0,20}/y;
const KOTLIN_REFERENCE = /[A-Za-z_]\w*/y;
const ESCAPE = /\\(?:u[\da-fA-F]{4}|\r\n|[^])?/y;
const CLOSERS: Partial<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
const ESCAPED: Partial<Record<string, string>> = { n: '\n', r: '\r', t: '\t', '\n': '', '\r': '', '\r\n': '' };

/** Splits Groovy or Kotlin into tokens, nested by bracket, so that a block can be passed over unparsed. */
export class Tokenizer {
  /** False once a bracket or a string turns out to lack its other end. */
  balanced = true;
  private offset = 0;

  constructor(
    private readonly file: string,
    private readonly text: string,
    private readonly kotlin: boolean,
  ) {}

  tokens(closer = '', depth = 0): Token[] {
    if (depth > MAX_NESTING) throw new InputError(this.file, `It is nested more than ${MAX_NESTING} levels deep.`);
    const tokens: Token[] = [];
    for (;;) {
      let startsLine = false;
      for (let space = this.take(SPACE); space; space = this.take(SPACE)) startsLine ||= /[\r\n]/.test(space);
      const next = this.text.charAt(this.offset);
      if (next === closer || !next) {
        this.balanced &&= next === closer;
        this.offset += next.length;
        return tokens;
      }
      tokens.push(this.token(next, startsLine, tokens.at(-1), depth));
    }
  }

  private token(first: string, startsLine: boolean, previous: Token | undefined, depth: number): Token {
    const start = this.offset;
    const closer = CLOSERS[first];
    if (closer) {
      this.offset++;
      const tokens = this.tokens(closer, depth + 1);
      return { kind: 'group', text: first, tokens, start, end: this.offset, startsLine };
    }
    const isSlashy = first === '/' && !this.kotlin && (!previous || previous.kind === 'symbol');
    if (first === '"' || first === "'" || isSlashy) {
      const parts = this.stringParts(first, depth);
      const base = { text: '', start, end: this.offset, startsLine };
      return parts ? { kind: 'string', parts, ...base } : { kind: 'symbol', ...base };
    }
    if (')]}'.includes(first)) this.balanced = false;
    const number = first <= '9' ? this.take(NUMBER) : '';
    const word = number ? '' : this.take(WORD);
    const text = number || (first === '`' ? word.slice(1, -1) : word) || this.take(SYMBOL);
    return { kind: number ? 'number' : word ? 'word' : 'symbol', text, start, end: this.offset, startsLine };
  }

  /** Null if the string is not closed. */
  private stringParts(mark: string, depth: number): (string | Token[])[] | null {
    const quote = this.text.startsWith(mark.repeat(3), this.offset) ? mark.repeat(3) : mark;
    const isRaw = mark === '/' || (this.kotlin && quote.length === 3);
    const parts: (string | Token[])[] = [];
    this.offset += quote.length;
    // A raw string may end in quotes of its own.
    while (!this.text.startsWith(quote, this.offset) || (isRaw && this.text.startsWith('""""', this.offset))) {
      const next = this.text.charAt(this.offset);
      if (!next || (quote.length === 1 && '\r\n'.includes(next))) {
        this.balanced = false;
        return null;
      }
      if (next === '$' && mark !== "'") parts.push(this.interpolation(depth));
      else if (next === '\\' && !(isRaw && this.kotlin)) parts.push(isRaw ? this.take(ESCAPE) : this.escaped());
      else parts.push(this.take(PLAIN_TEXT) || this.take(/\r\n?|[^]/y).replace(/\r\n?/, '\n'));
    }
    this.offset += quote.length;
    return parts;
  }

  private escaped(): string {
    const code = this.take(ESCAPE).slice(1);
    return code.length === 5 ? String.fromCharCode(parseInt(code.slice(1), 16)) : (ESCAPED[code] ?? code);
  }

  private interpolation(depth: number): string | Token[] {
    if (this.text[++this.offset] === '{') {
      this.offset++;
      return this.tokens('}', depth + 1);
    }
    let end = this.offset;
    const reference = this.take(this.kotlin ? KOTLIN_REFERENCE : GROOVY_REFERENCE);
    if (!reference) return '$';
    return reference.split(/(\.)/).map((text): Token => {
      const start = end;
      end += text.length;
      return { kind: text === '.' ? 'symbol' : 'word', text, start, end, startsLine: false };
    });
  }

  private take(pattern: RegExp): string {
    const start = this.offset;
    pattern.lastIndex = start;
    if (!pattern.test(this.text)) return '';
    this.offset = pattern.lastIndex;
    return this.text.slice(start, this.offset);
  }
}
