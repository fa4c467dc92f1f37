import type { Start } from '../../src/source/start';
import { inJava, inKotlin, startsIn, type Sources } from './app';

/** Each case is written once, in what the two languages share: `NEW(X)` is an intent for X, and `VAL` declares one. */
export const LANGUAGES = [
  {
    name: 'Kotlin',
    code: (text: string): string =>
      text
        .replace(/NEW\((\w+)\)/g, 'Intent(this, $1::class.java)')
        .replace(/\bnew /g, '')
        .replace(/\bVAL /g, 'val '),
    inClass: (body: string, name = 'Main', base = 'Activity', members = ''): Sources =>
      inKotlin(body, `${name} : ${base}()`, members),
    method: (name: string, type: string, body: string): string =>
      `override fun ${name}(${type && `given: ${type}`}) {\n${body}\n}\n`,
  },
  {
    name: 'Java',
    code: (text: string): string =>
      text
        .replace(/NEW\((\w+)\)/g, 'new Intent(this, $1.class)')
        .replace(/\bVAL /g, 'var ')
        .replaceAll(' or ', ' | ')
        .replaceAll(' and ', ' & '),
    inClass: (body: string, name = 'Main', base = 'Activity', members = ''): Sources =>
      inJava(body, `${name} extends ${base}`, members),
    method: (name: string, type: string, body: string): string =>
      `@Override void ${name}(${type && `${type} given`}) {\n${body}\n}\n`,
  },
];

export type Language = (typeof LANGUAGES)[number];

export function startsOfBody(
  { code, inClass }: Language,
  body: string,
  name?: string,
  base?: string,
): Promise<readonly Start[]> {
  return startsIn(inClass(code(body), name, base));
}

/** Main, with one callback, whose parameter is `given`. */
export function withCallback(
  { code, inClass, method }: Language,
  name: string,
  type: string,
  body: string,
  more = '',
): Sources {
  return inClass('', 'Main', 'Activity', method(name, type, code(body)) + more);
}
