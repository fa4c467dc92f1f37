import { indentAt } from '../text/lines';
import { nearest } from '../text/suggest';
import { Cursor, LimitExceeded, NAME_PATTERN } from './cursor';
import { Entities } from './entities';
import { bindNamespaces, readStartTag } from './start-tag';
import type { XmlComment, XmlElement } from './tree';

export const MAX_NESTING = 100;
const MAX_ELEMENTS = 100_000;
const OPENS_TAG = new RegExp(`<${NAME_PATTERN}`, 'y');
// eslint-disable-next-line no-control-regex -- these are the characters that XML forbids
const FORBIDDEN = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/;
const pseudoAttribute = (name: string, value: string): string => `\\s+${name}\\s*=\\s*(?:"${value}"|'${value}')`;
const DECLARATION = new RegExp(
  `^<\\?xml${pseudoAttribute('version', '1\\.\\d+')}(?:${pseudoAttribute('encoding', '[A-Za-z][\\w.-]*')})?` +
    `(?:${pseudoAttribute('standalone', '(?:yes|no)')})?\\s*\\?>$`,
);

export type Token = { open: XmlElement } | { close: XmlElement } | { text: string };

/**
 * Finds what fast-xml-parser does not: attribute ranges and syntax errors. It also repairs half-typed text,
 * so that its tokens always nest.
 */
export class Scanner {
  readonly cursor: Cursor;
  readonly tokens: Token[] = [];
  readonly elements: XmlElement[] = [];
  readonly comments: XmlComment[] = [];
  private readonly entities: Entities;
  private readonly open: XmlElement[] = [];

  /** With `byIndentation`, an element that is still open ends where one indented no deeper begins. */
  constructor(
    text: string,
    private readonly byIndentation: boolean,
  ) {
    this.cursor = new Cursor(text);
    this.entities = new Entities(this.cursor);
  }

  /** Whether any element was left open, so that its extent had to be guessed. */
  guessed = false;

  scan(): this {
    const { cursor } = this;
    const forbidden = cursor.text.search(FORBIDDEN);
    if (forbidden >= 0) cursor.error(forbidden, forbidden + 1, 'XML does not allow this control character.');
    cursor.skip('\ufeff');
    const firstOffset = cursor.at;

    while (!cursor.done) {
      OPENS_TAG.lastIndex = cursor.at;
      if (!cursor.sees('<')) this.readText();
      else if (OPENS_TAG.test(cursor.text)) this.readElement();
      else if (cursor.sees('</')) this.readEndTag();
      else if (cursor.sees('<!--')) this.readComment();
      else if (cursor.sees('<?')) this.readInstruction(firstOffset);
      else if (cursor.sees('<![CDATA[') && this.open.length) this.readCdata();
      else if (cursor.sees('<!DOCTYPE') && !this.elements.length) this.entities.readDoctype();
      else this.skipToNextTag(1, 'Expected an element name after <.');
    }
    while (this.open.length) this.abandon(cursor.at);
    if (!this.elements.length && !cursor.errors.length) cursor.error(0, 0, 'The file has no root element.');
    return this;
  }

  private skipToNextTag(markLength: number, message: string): void {
    const { cursor } = this;
    cursor.error(cursor.at, cursor.at + markLength, message);
    cursor.at = cursor.find('<', cursor.at + 1);
  }

  private readText(): void {
    const { cursor } = this;
    cursor.space();
    const start = cursor.at;
    cursor.at = cursor.find('<');
    if (cursor.at === start) return;
    const raw = cursor.text.slice(start, cursor.at);
    if (!this.open.length) {
      cursor.error(start, start + Math.max(1, raw.trimEnd().length), 'Text is not allowed outside the root element.');
      return;
    }
    const stray = raw.indexOf(']]>');
    if (stray >= 0) cursor.error(start + stray, start + stray + 3, ']]> ends no CDATA section.');
    this.tokens.push({ text: this.entities.expand(raw, start) ?? raw });
  }

  private readCdata(): void {
    const { cursor } = this;
    const end = cursor.find(']]>');
    if (end === cursor.text.length) return this.skipToNextTag(9, 'This CDATA section is never closed.');
    this.tokens.push({ text: cursor.text.slice(cursor.at + 9, end) });
    cursor.at = end + 3;
  }

  private readComment(): void {
    const { cursor } = this;
    const start = cursor.at;
    const end = cursor.find('-->', start + 4);
    if (end === cursor.text.length) return this.skipToNextTag(4, 'This comment is never closed.');
    const dashes = cursor.find('--', start + 4);
    if (dashes < end) {
      if (cursor.text.startsWith('<!--', dashes - 2)) return this.skipToNextTag(4, 'This comment is never closed.');
      cursor.error(dashes, dashes + 2, 'A comment cannot contain --.');
    }
    cursor.countDetail();
    cursor.at = end + 3;
    this.comments.push({ start, end: cursor.at, text: cursor.text.slice(start + 4, end) });
  }

  private readInstruction(firstOffset: number): void {
    const { cursor } = this;
    const start = cursor.at;
    const end = cursor.find('?>', start + 2) + 2;
    if (end > cursor.text.length) return this.skipToNextTag(2, 'This <? is never closed by ?>.');
    cursor.at += 2;
    const target = cursor.name();
    if (!target || target.includes(':') || !(cursor.space() || cursor.sees('?>'))) {
      cursor.error(start, start + 2, 'Expected a name after <?.');
    } else if (target.toLowerCase() === 'xml' && start !== firstOffset) {
      cursor.error(start, end, 'The XML declaration must be the very first text in the file.');
    } else if (target.toLowerCase() === 'xml' && !DECLARATION.test(cursor.text.slice(start, end))) {
      cursor.error(start, end, 'The XML declaration should read <?xml version="1.0" encoding="utf-8"?>.');
    }
    cursor.at = end;
  }

  private readElement(): void {
    const { cursor, open } = this;
    const { element, selfClosing } = readStartTag(cursor, this.entities);
    while (this.byIndentation && open.length > 1 && this.endsBefore(open.at(-1), element)) this.abandon(element.start);
    if (!open.length && this.elements.length) {
      cursor.error(element.start, element.nameSpan.end, `<${element.name}> stands outside the root element.`);
    }
    if (open.length >= MAX_NESTING) throw new LimitExceeded(`Elements nest past the limit of ${MAX_NESTING} levels.`);
    if (this.elements.length >= MAX_ELEMENTS) throw new LimitExceeded('The file passes the limit of 100,000 elements.');

    bindNamespaces(cursor, element, open.at(-1) ?? this.elements[0]);
    this.elements.push(element);
    this.tokens.push({ open: element });
    if (selfClosing) this.tokens.push({ close: element });
    else open.push(element);
  }

  private endsBefore(current: XmlElement | undefined, next: XmlElement): boolean {
    if (!current) return false;
    if (current.name === next.name) return true;
    const currentIndent = indentAt(this.cursor.text, current.start);
    const nextIndent = indentAt(this.cursor.text, next.start);
    return !!currentIndent && !!nextIndent && nextIndent.length <= currentIndent.length;
  }

  private readEndTag(): void {
    const { cursor, open } = this;
    const start = cursor.at;
    cursor.at += 2;
    const name = cursor.name();
    const nameEnd = cursor.at;
    cursor.space();
    const isComplete = cursor.skip('>');
    if (!isComplete) cursor.error(start, nameEnd, `</${name}> lacks its closing >.`);

    const current = open.at(-1);
    const depth = open.findLastIndex((element) => element.name === name);
    if (depth >= 0) {
      while (open.length > depth + 1) this.abandon(start);
      this.close(cursor.at);
    } else if (current && (current.name.startsWith(name) || nearest(name, [current.name]))) {
      if (isComplete) cursor.error(start, cursor.at, `Expected </${current.name}>.`);
      this.close(cursor.at);
    } else if (isComplete) {
      cursor.error(start, cursor.at, `</${name}> closes no open element.`);
    }
  }

  private abandon(end: number): void {
    const element = this.close(end);
    this.guessed = true;
    if (element?.intact) this.cursor.error(element.start, element.nameSpan.end, `<${element.name}> is never closed.`);
  }

  private close(end: number): XmlElement | undefined {
    const element = this.open.pop();
    if (element) {
      element.end = end;
      this.tokens.push({ close: element });
    }
    return element;
  }
}
