import { cached } from '../text/collections';
import type { Cursor } from './cursor';
import type { Entities } from './entities';
import { ANDROID, TOOLS, type XmlAttribute, type XmlElement } from './tree';

const QUALIFIED_NAME = /^[^:]+(?::[^:0-9.-][^:]*)?$/;
const STRAY = /[^\s<>]+?(?=[\s<>]|\/>|$)|[^]/y;
const BARE_VALUE = /[^\s<>/]*/y;
const HALF_TYPED_VALUE = /[^\s<>]*?(?=[\s<>]|\/>|$)/y;
const NO_PREFIXES = new Map([['xml', 'http://www.w3.org/XML/1998/namespace']]);
const CONVENTIONAL = new Map([
  ['android', ANDROID],
  ['tools', TOOLS],
]);

/** Reads from a `<` to the end of its tag. A tag that lacks its `>` ends before the next `<`. */
export function readStartTag(cursor: Cursor, entities: Entities): { element: XmlElement; selfClosing: boolean } {
  const errorsBefore = cursor.errors.length;
  const start = cursor.at++;
  const name = cursor.name();
  const nameSpan = { start: start + 1, end: cursor.at };
  const attributes: XmlAttribute[] = [];
  let selfClosing = false;

  for (;;) {
    const spaced = cursor.space();
    if (cursor.skip('>') || (selfClosing = cursor.skip('/>'))) break;
    if (cursor.done || cursor.sees('<')) {
      if (cursor.errors.length === errorsBefore) cursor.error(start, nameSpan.end, `<${name}> lacks its closing >.`);
      break;
    }
    const attribute = readAttribute(cursor, entities);
    if (!attribute) continue;
    if (!spaced) cursor.error(attribute.start, attribute.nameSpan.end, `A space is missing before ${attribute.name}.`);
    cursor.countDetail();
    attributes.push(attribute);
  }

  const element: XmlElement = {
    name,
    nameSpan,
    start,
    end: cursor.at,
    tagEnd: cursor.at,
    intact: cursor.errors.length === errorsBefore,
    attributes,
    prefixes: NO_PREFIXES,
    parent: null,
    children: [],
    text: '',
  };
  return { element, selfClosing };
}

function readAttribute(cursor: Cursor, entities: Entities): XmlAttribute | null {
  const start = cursor.at;
  const name = cursor.name();
  if (!name) {
    const stray = cursor.take(STRAY);
    cursor.error(start, cursor.at, `Expected an attribute, > or />, but found ${JSON.stringify(stray.slice(0, 20))}.`);
    return null;
  }
  const nameSpan = { start, end: cursor.at };
  const attribute = (value: string | null, valueStart: number, valueEnd: number): XmlAttribute => ({
    name,
    local: name.slice(name.indexOf(':') + 1),
    namespace: null,
    value,
    start,
    end: cursor.at,
    nameSpan,
    valueSpan: { start: valueStart, end: valueEnd },
  });
  const valueless = (end: number): XmlAttribute => {
    cursor.at = end;
    cursor.error(start, end, `${name} has no value. Write ${name}="…".`);
    return attribute(null, end, end);
  };

  cursor.space();
  if (!cursor.skip('=')) return valueless(nameSpan.end);
  const afterEquals = cursor.at;
  const spaced = cursor.space();
  const mark = cursor.text[cursor.at];
  if (mark !== '"' && mark !== "'") {
    if (spaced || !cursor.take(BARE_VALUE)) return valueless(afterEquals);
    cursor.error(afterEquals, cursor.at, `The value of ${name} needs straight quotes around it.`);
    return attribute(null, afterEquals, cursor.at);
  }

  const valueStart = ++cursor.at;
  const close = cursor.find(mark);
  const raw = cursor.text.slice(valueStart, close);
  if (isRunaway(raw, cursor.text[close + 1]) || close === cursor.text.length) {
    cursor.take(HALF_TYPED_VALUE);
    cursor.error(valueStart - 1, cursor.at, `The value of ${name} lacks its closing quote.`);
    return attribute(null, valueStart, cursor.at);
  }
  cursor.at = close + 1;
  const bracket = raw.indexOf('<');
  if (bracket >= 0)
    cursor.error(valueStart + bracket, valueStart + bracket + 1, 'A literal < must be written as &lt;.');
  return attribute(entities.expand(raw.replace(/\r\n|[\t\r\n]/g, ' '), valueStart), valueStart, close);
}

/** Whether the quote that seems to end a value really opens a later one. */
function isRunaway(raw: string, next: string | undefined): boolean {
  const endsWell = next === undefined || ' \t\r\n/>'.includes(next);
  return raw.includes('<') ? !endsWell || /[\r\n]/.test(raw) : !endsWell && raw.endsWith('=');
}

/** Gives each attribute its namespace, now that the element's parent is known. */
export function bindNamespaces(cursor: Cursor, element: XmlElement, parent: XmlElement | undefined): void {
  const declarations = element.attributes.filter((attribute) => attribute.name.startsWith('xmlns:'));
  const inherited = parent?.prefixes ?? NO_PREFIXES;
  const own = declarations.map(({ local, value }) => [local, value?.trim() ?? ''] as const);
  element.prefixes = own.length ? new Map([...inherited, ...own]) : inherited;
  for (const { name, value, start, end } of declarations) {
    if (value?.trim() === '') cursor.error(start, end, `${name} needs a namespace.`);
  }

  const namespaceOf = ({ name, nameSpan }: XmlElement | XmlAttribute): string | null => {
    const colon = name.indexOf(':');
    if (colon < 0) return null;
    const prefix = name.slice(0, colon);
    const namespace = prefix === 'xmlns' ? prefix : element.prefixes.get(prefix);
    if (!QUALIFIED_NAME.test(name)) {
      if (element.intact) cursor.error(nameSpan.start, nameSpan.end, `${name} is not a valid name.`);
    } else if (namespace === undefined) {
      const message = `The prefix "${prefix}" is not declared. Add xmlns:${prefix}="…" to the root element.`;
      const isReported = cursor.errors.some((error) => error.message === message);
      if (!isReported) cursor.error(nameSpan.start, nameSpan.end, message);
      // The conventional meaning keeps the rest of the file readable meanwhile.
      return CONVENTIONAL.get(prefix) ?? prefix;
    }
    return namespace || (CONVENTIONAL.get(prefix) ?? prefix);
  };

  namespaceOf(element);
  const seen = new Map<string, XmlAttribute[]>();
  for (const attribute of element.attributes) {
    attribute.namespace = namespaceOf(attribute);
    const namesakes = cached(seen, attribute.local, (): XmlAttribute[] => []);
    if (namesakes.some(({ namespace }) => namespace === attribute.namespace)) {
      cursor.error(attribute.start, attribute.nameSpan.end, `${attribute.name} is given twice.`);
    } else namesakes.push(attribute);
  }
}
