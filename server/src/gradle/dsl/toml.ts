import type { Scalar } from '../script/values';

const TOKEN = /#.*|"(?:[^"\\\r\n]|\\.)*"|'[^'\r\n]*'|[\w-]+|[[\]{}=,\n]/g;

/** A string and the keys that lead to it, from the table's name down. Each item of an array has the array's keys. */
export interface TomlString {
  keys: string[];
  value: Scalar;
}

/** Reads the part of TOML that version catalogs use: strings in tables, inline tables and arrays. */
export function tomlStrings(file: string, text: string): TomlString[] {
  const strings: TomlString[] = [];
  const open: { keys: string[]; isArray: boolean }[] = [];
  let table: string[] = [];
  let keys: string[] = [];
  let isValue = false;
  const path = (): string[] => [...(open.at(-1)?.keys ?? table), ...keys].slice(0, 8);
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const isQuoted = /^["']/.test(token);
    const word = isQuoted ? token.slice(1, -1) : token;
    if (token === '=') isValue = true;
    else if (isQuoted && isValue) {
      const place = { file, start: index + 1, end: index + token.length - 1 };
      if (!word.includes('\\')) strings.push({ keys: path(), value: { kind: 'scalar', value: word, place } });
    } else if (isQuoted || /^[\w-]/.test(token)) {
      if (!isValue) keys.push(word);
    } else if (!token.startsWith('#')) {
      if (isValue && (token === '[' || token === '{')) open.push({ keys: path(), isArray: token === '[' });
      else if (token === ']' && !open.length && !isValue) table = keys;
      else if (token === ']' || token === '}') open.pop();
      keys = [];
      isValue = open.at(-1)?.isArray ?? false;
    }
  }
  return strings;
}
