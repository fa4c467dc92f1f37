import type { Files } from './files';
import type { Span } from './span';

/** Counted from 0, as in LSP. */
export interface Position {
  line: number;
  character: number;
}

export interface Range {
  start: Position;
  end: Position;
}

const LINE_BREAK = /\r\n|\r|\n/g;

/** Converts between offsets and positions. LF, CRLF and a lone CR each end a line. */
export class Lines {
  private readonly starts: number[] = [0];

  constructor(readonly text: string) {
    for (const match of text.matchAll(LINE_BREAK)) this.starts.push(match.index + match[0].length);
  }

  position(offset: number): Position {
    let low = 0;
    let high = this.starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.startOf(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low, character: offset - this.startOf(low) };
  }

  range(span: Span): Range {
    return { start: this.position(span.start), end: this.position(span.end) };
  }

  offset(position: Position): number {
    return this.startOf(position.line) + Math.min(position.character, this.content(position.line).length);
  }

  content(line: number): string {
    return this.text.slice(this.startOf(line), this.startOf(line + 1)).replace(/[\r\n]+$/, '');
  }

  private startOf(line: number): number {
    return this.starts[line] ?? this.text.length;
  }
}

const linesIn = (_file: string, text: string): Lines => new Lines(text);

/** Empty for a file that is missing or cannot be read. */
export function linesOf(files: Files, file: string): Lines {
  return files.view(file, linesIn) ?? new Lines('');
}

export function lineStart(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  return start;
}

/** The white space before `offset`, or null where other text precedes it on its line. */
export function indentAt(text: string, offset: number): string | null {
  let start = offset;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  return start === 0 || text[start - 1] === '\n' || text[start - 1] === '\r' ? text.slice(start, offset) : null;
}

export function lineEnding(text: string): string {
  return /\r\n|\r|\n/.exec(text)?.[0] ?? '\n';
}
