import { XMLParser } from 'fast-xml-parser';
import { LimitExceeded } from './cursor';
import { MAX_NESTING, Scanner, type Token } from './scanner';
import type { XmlDocument, XmlElement } from './tree';

interface ParsedNode {
  '#text'?: string;
  [tag: string]: ParsedNode[] | string | undefined;
}

const parser = new XMLParser({
  preserveOrder: true,
  parseTagValue: false,
  processEntities: false,
  trimValues: false,
  jPath: false,
  maxNestedTags: MAX_NESTING + 1,
});

/** Never throws: a broken document gives its errors, and the tree that its author most likely means. */
export function parseXml(text: string): XmlDocument {
  try {
    const { tokens, elements, comments, cursor } = scan(text);
    link(parser.parse(repairedText(tokens)) as ParsedNode[], null, elements.values());
    const errors = cursor.errors.sort((a, b) => a.start - b.start);
    return { text, root: elements[0] ?? null, elements, comments, errors, limit: null };
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error;
    return { text, root: null, elements: [], comments: [], errors: [], limit: error.message };
  }
}

/** Indentation only decides the nesting of a broken file, and only if it explains the file no worse. */
function scan(text: string): Scanner {
  const strict = new Scanner(text, false).scan();
  if (!strict.guessed) return strict;
  const lenient = new Scanner(text, true).scan();
  return lenient.cursor.errors.length <= strict.cursor.errors.length ? lenient : strict;
}

/** The parser keys nodes by tag name, and refuses names such as `constructor`; a suffix makes all of them safe. */
function repairedText(tokens: readonly Token[]): string {
  let text = '';
  for (const token of tokens) {
    if ('open' in token) text += `<${token.open.name}_>`;
    else if ('close' in token) text += `</${token.close.name}_>`;
    else text += `<![CDATA[${token.text.replaceAll(']]>', ']]]]><![CDATA[>')}]]>`;
  }
  return text;
}

/** Gives the scanned elements, which come in document order, the nesting and text of the parsed tree. */
function link(nodes: ParsedNode[], parent: XmlElement | null, scanned: Iterator<XmlElement>): void {
  for (const node of nodes) {
    if (node['#text'] !== undefined) {
      if (parent) parent.text += node['#text'];
      continue;
    }
    const element = scanned.next().value as XmlElement;
    element.parent = parent;
    parent?.children.push(element);
    link(Object.values(node)[0] as ParsedNode[], element, scanned);
  }
}
