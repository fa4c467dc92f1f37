import type { Span } from '../../text/span';
import type { ClassFact } from '../facts';
import { afterGroup, flatten, matchAt } from './mask';
import { MAX_NESTING, addClass, initializer, qualifiedType, type Outline } from './outline';

const MARK = /[;={(]|@[\w.]+\s*\(/g;
const CLASS = /(?<![\w.])(class|interface|enum|record)\s+([\w$]+)/;
const LAST_NAME = /(?<![\w$])[\w$]+$/;
const MODIFIERS = /@[\w.]+(?:\s*\(\))?|\b(?:public|private|protected|static|final|volatile|transient)\b/g;

interface Declaration extends Span {
  /** Where its head ends: at its parameters, its value, its body or its semicolon. */
  headEnd: number;
  /** The offset of its body's brace, or -1. */
  curly: number;
}

export function outlineJava(masked: string, outline: Outline): void {
  addDeclarations(masked, outline, { start: 0, end: masked.length }, null, 0);
}

/** A declaration ends with its body, or if it has none or has a value, with a semicolon. */
function declarationAt(masked: string, start: number, limit: number, isList: boolean): Declaration {
  let headEnd: number | undefined;
  let needsSemicolon = isList;
  for (let at = start, match; (match = matchAt(MARK, masked, at)) && match.index < limit;) {
    const [mark] = match;
    if (!mark.startsWith('@')) headEnd ??= match.index;
    if (mark === '=') needsSemicolon = true;
    at = mark === ';' || mark === '=' ? match.index + 1 : afterGroup(masked, match.index + mark.length - 1);
    if (mark === ';' || (mark === '{' && !needsSemicolon)) {
      return { start, end: at, headEnd: headEnd ?? at, curly: mark === '{' ? match.index : -1 };
    }
  }
  return { start, end: limit, headEnd: headEnd ?? limit, curly: -1 };
}

function addDeclarations(masked: string, outline: Outline, body: Span, owner: ClassFact | null, depth: number): void {
  for (let at = body.start; at < body.end;) {
    const declaration = declarationAt(masked, at, body.end, false);
    at = declaration.end;
    const head = masked.slice(declaration.start, declaration.headEnd).trimEnd();
    const match = CLASS.exec(head);
    if (match && depth < MAX_NESTING) addType(masked, outline, declaration, match, owner, depth);
    else if (!match && owner) addMember(masked, outline, declaration, head, owner);
  }
}

function addType(
  masked: string,
  outline: Outline,
  { start, end, curly }: Declaration,
  match: RegExpExecArray,
  outer: ClassFact | null,
  depth: number,
): void {
  const [, keyword, name = ''] = match;
  const nameStart = start + match.index + match[0].length - name.length;
  const header = flatten(masked.slice(nameStart, curly < 0 ? end : curly));
  const [extended = [], implemented = []] = [/\bextends\s([^]*?)(?=\bimplements\b|$)/, /\bimplements\s([^]*)/].map(
    (pattern) => pattern.exec(header)?.[1]?.match(/[\w.$]+/g) ?? [],
  );
  const added = addClass(outline, outer, name, nameStart, {
    superclass: keyword === 'class' ? (extended.at(0) ?? null) : null,
    interfaces: keyword === 'class' ? implemented : [...extended, ...implemented],
    hasLayout: masked.slice(start, end).includes('super(R.layout.'),
  });
  if (curly < 0) return;
  const body = { start: curly + 1, end: masked[end - 1] === '}' ? end - 1 : end };
  if (keyword === 'enum') {
    const entries = declarationAt(masked, body.start, body.end, true);
    outline.members.push({ ...initializer(added, entries.start, entries.end), isEntries: true });
    body.start = entries.end;
  }
  addDeclarations(masked, outline, body, added, depth + 1);
}

function addMember(masked: string, outline: Outline, declaration: Declaration, head: string, owner: ClassFact): void {
  const { start, end, headEnd } = declaration;
  const mark = masked[headEnd];
  const base = initializer(owner, start + head.length - head.trimStart().length, end);
  if (mark === '{') return void outline.members.push(base);
  const name = LAST_NAME.exec(head)?.[0] ?? '';
  const span = { start: start + head.length - name.length, end: start + head.length };
  const member = { ...base, name, span, isStatic: /\bstatic\b/.test(head), isOverride: head.includes('@Override') };
  if (mark === '(') {
    outline.members.push({ ...member, role: owner.name.split('.').at(-1) === name ? 'constructor' : 'function' });
    return;
  }
  const [written = '', ...names] =
    flatten(head)
      .replace(MODIFIERS, '')
      .match(/[\w.$[\]]+/g) ?? [];
  const type = qualifiedType(written.includes('[') ? null : written, head);
  // An interface's constants are final without saying so, but are named as constants are.
  const isFinal = /\bfinal\b/.test(head) || name === name.toUpperCase();
  for (const each of names) outline.fields.push({ name: each, owner: owner.name, type, isFinal, position: null });
  if (mark === '=') outline.members.push({ ...member, role: 'property' });
}
