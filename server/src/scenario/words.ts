import { isOneOf } from '../text/collections';
import { listOf, quote } from '../text/prose';
import { didYouMean } from '../text/suggest';
import { ScenarioError } from './model';

const WORD = /(?:"(?:\\.|[^"\\])*"|\S)+/g;
const QUOTED = /"((?:\\.|[^"\\])*)"/g;

/** A `#` starts a comment at the line's start or after a space, outside quotes. */
export function withoutComment(line: string): string {
  const comment = [...line.matchAll(WORD)].find(([word]) => word.startsWith('#'));
  return line.slice(0, comment?.index).trimEnd();
}

function unescaped(escape: string): string {
  if (escape.length > 2) return String.fromCharCode(parseInt(escape.slice(2), 16));
  return escape === '\\n' ? '\n' : escape.slice(1);
}

function escaped(character: string): string {
  if (character === '"' || character === '\\') return `\\${character}`;
  return character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

export function unquote(word: string): string {
  return word.replace(QUOTED, (_, inner: string) => inner.replace(/\\(?:u[\da-fA-F]{4}|.)/g, unescaped));
}

export function splitWords(text: string): string[] {
  return (text.match(WORD) ?? []).map(unquote);
}

export function quoted(text: string): string {
  return `"${text.replace(/["\\\r\n\u2028\u2029]/g, escaped)}"`;
}

/** Quotes a word only if it would not survive otherwise. */
export function asWord(text: string): string {
  return /^$|^#|[\s"]/.test(text) ? quoted(text) : text;
}

/** The same for the rest of a line, such as a path, where inner spaces are safe. */
export function asRest(text: string): string {
  return /^$|^\s|\s$|(^|\s)#|["\r\n\u2028\u2029]/.test(text) ? quoted(text) : text;
}

export function oneOf<T extends string>(what: string, options: readonly T[], word: string | undefined): T {
  if (word !== undefined && isOneOf(options, word)) return word;
  const all = ` Use ${listOf(options, 'or')}.`;
  if (word === undefined) throw new ScenarioError(`The ${what} is missing.${all}`);
  throw new ScenarioError(`Unknown ${what} ${quote(word)}.${didYouMean(word, options) || all}`, word);
}

export function needs(word: string | undefined, usage: string): string {
  if (word === undefined) throw new ScenarioError(`Something is missing. Write: ${usage}`);
  return word;
}

export function noMore([extra]: readonly string[], usage: string): void {
  if (extra !== undefined) throw new ScenarioError(`${quote(extra)} is one word too many. Write: ${usage}`, extra);
}
