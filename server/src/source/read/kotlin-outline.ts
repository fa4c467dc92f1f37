import type { Span } from '../../text/span';
import type { ClassFact } from '../facts';
import { afterGroup, flatten, matchAt } from './mask';
import { MAX_NESTING, addClass, initializer, qualifiedType, type Outline } from './outline';

const BOUNDARY = /[\n;({[]/g;
const SPACE = /\s*/y;
const MODIFIER =
  /@[\w.:]+|(?:public|private|protected|internal|open|abstract|final|override|sealed|data|enum|annotation|inner|value|inline|suspend|operator|infix|tailrec|external|const|lateinit|expect|actual|fun(?=\s+interface))\b/y;
const KEYWORD =
  /(?:fun(?!\s*\()|va[lr]|class|interface|companion\s+object|object(?=\s+\w)|init(?=\s*\{)|constructor(?=\s*\()|typealias)\b/y;
const PROPERTY = /^va[lr]\s+(?:<[^=]*?>\s*)?(?:[\w.<>?*, ]+\.)?(\w+)\s*(?::\s*([\w.]+)(?![\w.(]))?/d;
/** The type in `= Type(…)` or `by inject<Type>()`. */
const EVIDENT_TYPE = /^(?:=\s*([A-Z]\w*)\([^()]*\)|by \w+<([\w.]+)>\(\))$/;
const PARAMETER = /(\w+)\s*:\s*([\w.]+)?/;

interface Declaration extends Span {
  keyword: string;
  modifiers: string;
  /** The offsets of its first round and curly brackets, or -1. */
  round: number;
  curly: number;
}

export function outlineKotlin(masked: string, outline: Outline): void {
  addDeclarations(masked, outline, { start: 0, end: masked.length }, null, true, 0);
}

function afterSpace(masked: string, from: number): number {
  return from + (matchAt(SPACE, masked, from)?.[0].length ?? 0);
}

function afterModifiers(masked: string, from: number): number {
  let at = from;
  for (let match; (match = matchAt(MODIFIER, masked, at));) {
    at += match[0].length;
    at = afterSpace(masked, masked[at] === '(' ? afterGroup(masked, at) : at);
  }
  return at;
}

/** A declaration begins a line or follows a semicolon, and runs until the next one. */
function declarationsIn(masked: string, body: Span): Declaration[] {
  let current: Declaration = { ...body, keyword: '', modifiers: '', round: -1, curly: -1 };
  const found = [current];
  for (let at = body.start, mayBegin = true; at < body.end;) {
    if (mayBegin) {
      const first = afterSpace(masked, at);
      at = afterModifiers(masked, first);
      const keyword = at < body.end ? matchAt(KEYWORD, masked, at)?.[0] : undefined;
      const isPrimary = keyword === 'constructor' && current.keyword === 'class' && current.round + current.curly < -1;
      if (keyword !== undefined && !isPrimary) {
        current.end = first;
        current = { start: at, end: body.end, keyword, modifiers: masked.slice(first, at), round: -1, curly: -1 };
        found.push(current);
      }
    }
    const match = matchAt(BOUNDARY, masked, at);
    if (!match || match.index >= body.end) break;
    const [mark] = match;
    if (mark === '(' && current.round < 0) current.round = match.index;
    if (mark === '{' && current.curly < 0) current.curly = match.index;
    mayBegin = mark !== '(' && mark !== '[';
    at = mark === '\n' || mark === ';' ? match.index + 1 : afterGroup(masked, match.index);
  }
  return found;
}

function addDeclarations(
  masked: string,
  outline: Outline,
  body: Span,
  owner: ClassFact | null,
  isStatic: boolean,
  depth: number,
): void {
  for (const declaration of declarationsIn(masked, body)) {
    const { keyword, modifiers, start, round, curly } = declaration;
    const text = masked.slice(start, declaration.end).trimEnd();
    const base = { ...initializer(owner, start, start + text.length), isStatic };
    const named = (role: 'function' | 'property', name: string, at: number): void => {
      const span = { start: at, end: at + name.length };
      outline.members.push({ ...base, role, name, span, isOverride: modifiers.includes('override') });
    };
    if (keyword === 'fun') {
      const head = masked.slice(start, Math.max(round, start)).trimEnd();
      const name = /\b\w+$/.exec(head)?.[0] ?? '';
      named('function', name, start + head.length - name.length);
    } else if (keyword === 'val' || keyword === 'var') {
      const match = PROPERTY.exec(text.slice(0, 300));
      const [head = '', name = '', declared] = match ?? [];
      const [, constructed, injected] = EVIDENT_TYPE.exec(text.slice(head.length)) ?? [];
      const type = qualifiedType(declared ?? constructed ?? injected ?? null, modifiers);
      outline.fields.push({ name, owner: owner?.name ?? null, type, isFinal: keyword === 'val', position: null });
      if (/[={]|\bby\b/.test(text)) named('property', name, start + (match?.indices?.[1]?.[0] ?? 0));
    } else if (keyword === 'init' || keyword === 'constructor') {
      outline.members.push({ ...base, role: keyword === 'init' ? 'initializer' : 'constructor' });
    } else if (keyword === '') {
      if (owner && text) outline.members.push({ ...base, isEntries: true });
    } else if (keyword !== 'typealias' && depth < MAX_NESTING) {
      const isCompanion = keyword.startsWith('companion');
      const inner = isCompanion ? owner : addHeader(masked, outline, declaration, owner);
      if (curly < 0) continue;
      const after = afterGroup(masked, curly);
      const inside = { start: curly + 1, end: masked[after - 1] === '}' ? after - 1 : after };
      addDeclarations(masked, outline, inside, inner, isCompanion, depth + 1);
    }
  }
}

function addHeader(masked: string, outline: Outline, declaration: Declaration, outer: ClassFact | null): ClassFact {
  const { keyword, round, curly, end } = declaration;
  const start = afterSpace(masked, declaration.start + keyword.length);
  const header = masked.slice(start, curly < 0 ? end : curly);
  const [own = '', inherited = ''] = flatten(header).split(':');
  const bases = inherited.split(',').flatMap((base) => {
    const [, name, call] = /^\s*([\w.]+)\s*(\()?/.exec(base) ?? [];
    return name === undefined ? [] : [{ name, isClass: call !== undefined }];
  });
  const added = addClass(outline, outer, /^\w*/.exec(header)?.[0] ?? '', start, {
    superclass: bases.find(({ isClass }) => isClass)?.name ?? null,
    interfaces: bases.filter(({ isClass }) => !isClass).map(({ name }) => name),
    hasLayout: header.includes('R.layout.'),
  });
  if (!own.includes('(') || round < 0) return added;
  const parameters = flatten(masked.slice(round + 1, afterGroup(masked, round) - 1)).split(',');
  for (const [position, parameter] of parameters.entries()) {
    const [, name, written = null] = PARAMETER.exec(parameter.replace(/@[\w:.]+/g, '')) ?? [];
    const type = qualifiedType(written, parameter);
    if (name !== undefined) outline.fields.push({ name, owner: added.name, type, isFinal: false, position });
  }
  return added;
}
