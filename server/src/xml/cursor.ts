import type { XmlError } from './tree';

const MAX_ERRORS = 100;
const MAX_DETAILS = 200_000;
const LONG_SEARCH = 1000;
const NAME_START = ':A-Z_a-z\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u02FF\\u0370-\\u1FFF\\u2C00-\\uDFFF';
export const NAME_PATTERN = `[${NAME_START}][${NAME_START}0-9.\\u00B7-]*`;
const NAME = new RegExp(NAME_PATTERN, 'y');
const SPACE = /[ \t\r\n]+/y;

/** Stops the reading of a document that is past one of the limits in docs/projects.md. */
export class LimitExceeded extends Error {}

/** A reading position, and the syntax errors met so far. */
export class Cursor {
  at = 0;
  readonly errors: XmlError[] = [];
  private readonly searches = new Map<string, { from: number; found: number }>();
  private details = 0;

  constructor(readonly text: string) {}

  get done(): boolean {
    return this.at >= this.text.length;
  }

  sees(literal: string): boolean {
    return this.text.startsWith(literal, this.at);
  }

  skip(literal: string): boolean {
    const seen = this.sees(literal);
    if (seen) this.at += literal.length;
    return seen;
  }

  /** Takes what a sticky pattern matches here, if anything. */
  take(pattern: RegExp): string {
    const start = (pattern.lastIndex = this.at);
    if (pattern.test(this.text)) this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  name(): string {
    return this.take(NAME);
  }

  space(): boolean {
    return this.take(SPACE) !== '';
  }

  /** Where `literal` next stands, or the end of the text. */
  find(literal: string, from = this.at): number {
    // A file of openers that never close would otherwise be searched to its end once for each.
    const last = this.searches.get(literal);
    if (last && last.from <= from && from <= last.found) return last.found;
    const index = this.text.indexOf(literal, from);
    const found = index < 0 ? this.text.length : index;
    if (found - from > LONG_SEARCH) this.searches.set(literal, { from, found });
    return found;
  }

  error(start: number, end: number, message: string): void {
    if (this.errors.length < MAX_ERRORS) this.errors.push({ start, end: Math.min(end, this.text.length), message });
  }

  /** Counts an attribute or a comment, each of which takes memory. */
  countDetail(): void {
    if (++this.details <= MAX_DETAILS) return;
    throw new LimitExceeded('The file passes the limit of 200,000 attributes and comments.');
  }
}
