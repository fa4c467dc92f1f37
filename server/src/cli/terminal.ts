import { readFileSync } from 'node:fs';
import { causeOf, disk } from '../host/disk';
import { readInProcess } from '../host/read-facts';
import { CONFIG_SCHEMA } from '../lint/catalog';
import { CodeIndex } from '../lint/code-index';
import { Files } from '../text/files';
import { Workspace } from '../project/workspace';
import { decode } from '../text/encoding';
import { InputError } from '../text/input-error';
import { linesOf, type Lines } from '../text/lines';
import { normalize, relative, resolve } from '../text/paths';
import type { Place } from '../text/span';
import { wantsColour, writeOut } from './output';
import { Progress } from './progress';

export const EXIT = { clean: 0, found: 1, unusable: 2 } as const;
export const STANDARD_INPUT = '<stdin>';

const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, blue: 34, cyan: 36 } as const;
export type Colour = keyof typeof CODES;

/** A user's text must not steer the terminal. */
export function plain(text: string): string {
  // eslint-disable-next-line no-control-regex -- these are what steers it
  return text.replace(/[\0-\x08\x0b-\x1f\x7f-\x9f]/g, '\uFFFD');
}

export interface Point {
  line: number;
  column: number;
}

/** One run of the command: its folder, its files and its output. */
export class Terminal {
  readonly cwd = normalize(process.cwd());
  readonly workspace = new Workspace(new Files(disk), CONFIG_SCHEMA);
  readonly code = new CodeIndex(this.workspace.files, readInProcess);
  readonly progress = new Progress();
  /** Whether some input could not be used. */
  hasFailed = false;
  private readonly said = new Set<string>();
  private readonly isColoured = wantsColour();

  absolute(path: string): string {
    return resolve(this.cwd, path);
  }

  shown(file: string): string {
    return file === STANDARD_INPUT ? file : relative(this.cwd, file);
  }

  linesOf(file: string): Lines {
    return linesOf(this.workspace.files, file);
  }

  /** Counted from 1. */
  rangeOf(place: Place): { start: Point; end: Point } {
    const point = (offset: number): Point => {
      const { line, character } = this.linesOf(place.file).position(offset);
      return { line: line + 1, column: character + 1 };
    };
    return { start: point(place.start), end: point(place.end) };
  }

  where(place: Place): string {
    const { line, column } = this.rangeOf(place).start;
    return `${this.shown(place.file)}:${line}:${column}`;
  }

  /** To be called after files have been written. */
  reload(written: readonly string[]): void {
    this.workspace.files.forgetAll();
    this.code.changed(written);
    this.code.forgetListings();
    this.workspace.changed();
  }

  readInput(): string {
    try {
      return decode(STANDARD_INPUT, readFileSync(0));
    } catch (error) {
      throw error instanceof InputError
        ? error
        : new InputError(STANDARD_INPUT, `It cannot be read: ${causeOf(error)}.`);
    }
  }

  paint(colour: Colour, text: string): string {
    return this.isColoured ? `\x1b[${CODES[colour]}m${plain(text)}\x1b[0m` : plain(text);
  }

  print(lines: readonly string[]): void {
    this.progress.clear();
    if (lines.length) writeOut(`${lines.join('\n')}\n`);
  }

  printJson(value: unknown): void {
    this.print([JSON.stringify(value, null, 2)]);
  }

  /** Says something once, on standard error. */
  note(what: InputError | string): void {
    const where = typeof what === 'string' || !what.file ? 'backstack' : this.shown(what.file);
    const text =
      typeof what === 'string' ? `${where}: ${what}` : `${where}${what.line ? `:${what.line}` : ''}: ${what.message}`;
    if (this.said.has(text)) return;
    this.progress.clear();
    process.stderr.write(`${plain(text)}\n`);
    this.said.add(text);
  }

  fail(error: InputError): undefined {
    this.hasFailed = true;
    this.note(error);
  }

  exitCode(hasFound: boolean): number {
    return this.hasFailed ? EXIT.unusable : hasFound ? EXIT.found : EXIT.clean;
  }
}
