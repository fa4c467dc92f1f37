import { isOneOf } from '../text/collections';
import { InputError } from '../text/input-error';
import { listOf, quote } from '../text/prose';
import { didYouMean } from '../text/suggest';
import type { Terminal } from './terminal';

export interface Option {
  help: string;
  /** What follows it, such as `FILE`; or the words to choose from. Absent on a switch. */
  takes?: string | readonly string[];
}

export interface Call {
  paths: string[];
  /** A switch has the empty string. */
  options: ReadonlyMap<string, string>;
}

export interface Command {
  name: string;
  operands: string;
  summary: string;
  options: Record<string, Option>;
  run(terminal: Terminal, call: Call): Promise<number> | number;
}

export function misuse(message: string): InputError {
  return new InputError(null, message);
}

export function parseCall({ name: command, options: known }: Command, words: readonly string[]): Call {
  const paths: string[] = [];
  const options = new Map<string, string>();
  const rest = [...words];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (word === '--') paths.push(...rest.splice(0));
    else if (word === '-' || !word.startsWith('-')) paths.push(word);
    else {
      const [, name = '', inline] = /^([^=]*)(?:=(.*))?$/s.exec(word) ?? [];
      const option = known[name];
      if (!option) {
        throw misuse(
          `Unknown option ${quote(name)}.${didYouMean(name, Object.keys(known))} See backstack ${command} --help.`,
        );
      }
      options.set(name, valueOf(name, option, inline ?? (option.takes && rest.shift())));
    }
  }
  return { paths, options };
}

function valueOf(name: string, { takes }: Option, value: string | undefined): string {
  if (!takes && value !== undefined) throw misuse(`${name} takes no value.`);
  if (!takes) return '';
  const wanted = typeof takes === 'string' ? takes : listOf(takes, 'or');
  if (!value || value.startsWith('--')) throw misuse(`${name} needs a value: ${wanted}.`);
  if (typeof takes !== 'string' && !isOneOf(takes, value))
    throw misuse(`${name} must be ${wanted}, not ${quote(value)}.`);
  return value;
}

export function onlyPath({ name, operands }: Command, { paths: [path, extra] }: Call): string {
  if (path === undefined || extra !== undefined) throw misuse(`Write: backstack ${name} ${operands}`);
  return path;
}

export function columns(rows: readonly (readonly [string, string])[]): string[] {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`.trimEnd());
}

export function helpFor({ name, operands, summary, options }: Command): string[] {
  const rows = Object.entries(options).map(([option, { takes = '', help }]): [string, string] => [
    `${option} ${typeof takes === 'string' ? takes : takes.join('|')}`,
    help,
  ]);
  return [`Usage: backstack ${name} ${operands}`, '', summary, ...(rows.length ? ['', ...columns(rows)] : [])];
}

export const TEXT_OR_JSON: Record<string, Option> = { '--format': { takes: ['text', 'json'], help: 'Default: text' } };
export const VARIANT: Record<string, Option> = {
  '--variant': { takes: 'NAME', help: 'The build variant. Default: main and defaultConfig alone' },
};
