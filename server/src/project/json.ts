import type { Node, ParseError } from 'jsonc-parser';
import type { Span } from '../text/span';
import { jsonc } from '../text/on-demand';

export interface Json {
  root: Node | undefined;
  /** The first thing that is wrong with it, as a sentence. */
  error: (Span & { message: string }) | undefined;
}

/** Comments and trailing commas pass. Never throws. */
export function parseJson(text: string): Json {
  const errors: ParseError[] = [];
  let root: Node | undefined;
  try {
    root = jsonc().parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  } catch {
    return { root, error: { start: 0, end: 0, message: 'This JSON is nested too deeply to read.' } };
  }
  const [first] = errors;
  if (!first) return { root, error: undefined };
  const words = jsonc()
    .printParseErrorCode(first.error)
    .replace(/\B[A-Z]/g, ' $&');
  return { root, error: { ...spanOf(first), message: `This is not valid JSON: ${words.toLowerCase()}.` } };
}

export function spanOf({ offset, length }: { offset: number; length: number }): Span {
  return { start: offset, end: offset + length };
}

export function entriesOf(node: Node | undefined): { key: Node; value: Node }[] {
  const properties = node?.type === 'object' ? (node.children ?? []) : [];
  return properties.flatMap(({ children: [key, value] = [] }) => (key && value ? [{ key, value }] : []));
}

/** Of a repeated key the last counts, as in JavaScript. */
export function at(node: Node | undefined, ...path: string[]): Node | undefined {
  return path.reduce((parent, name) => entriesOf(parent).findLast(({ key }) => key.value === name)?.value, node);
}

/** The key that a value stands under. */
export function keyOf(node: Node | undefined): Node | undefined {
  return node?.parent?.type === 'property' ? node.parent.children?.[0] : undefined;
}

/** An array's items; anything else counts as a list of one. */
export function itemsOf(node: Node | undefined): Node[] {
  return node?.type === 'array' ? (node.children ?? []) : node ? [node] : [];
}

/** Of a string or a number. */
export function textOf(node: Node | undefined): string | null {
  return node?.type === 'string' || node?.type === 'number' ? String(node.value) : null;
}
