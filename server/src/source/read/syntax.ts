import type { Node } from 'web-tree-sitter';
import type { Span } from '../../text/span';
import type { ClassUse, Parameter } from '../facts';

// The little of Kotlin and Java that matters to an intent, in one form, so that one analysis serves both.

export interface CallCode {
  kind: 'call';
  receiver: Code | null;
  /** A constructor goes by the name of its class. */
  name: string;
  span: Span;
  args: { name: string | null; value: Code }[];
  typeArgs: ClassUse[];
  /** Made with `?.`. */
  isSafe: boolean;
}

export interface LambdaCode {
  kind: 'lambda';
  parameters: Parameter[];
  body: Code;
  /** Only a Kotlin lambda can have a receiver of its own, and only there does `return` leave the function. */
  isKotlinLiteral: boolean;
}

export interface JumpCode {
  kind: 'jump';
  to: 'return' | 'break' | 'continue' | 'throw';
  label: string | null;
  value: Code | null;
}

export type Code =
  | CallCode
  | LambdaCode
  | JumpCode
  | ClassUse
  | { kind: 'name'; name: string; span: Span }
  | { kind: 'member'; object: Code; name: string; span: Span }
  | { kind: 'this'; label: string | null; isSuper: boolean }
  | { kind: 'number'; value: number; span: Span }
  | { kind: 'string'; text: string }
  | { kind: 'null' }
  | { kind: 'operation'; operator: 'or' | 'and'; left: Code; right: Code }
  | { kind: 'cast'; value: Code; type: string | null }
  | { kind: 'declare'; name: string; type: string | null; value: Code | null }
  | { kind: 'assign'; target: Code; value: Code }
  /** A block has a scope of its own; a sequence has not. Both are worth their last part. */
  | { kind: 'block' | 'sequence'; parts: Code[] }
  /** Exactly one arm runs. */
  | { kind: 'branch'; arms: Code[] }
  | { kind: 'fallback'; value: Code; otherwise: Code }
  | { kind: 'switch'; cases: Code[]; hasDefault: boolean }
  | { kind: 'loop'; body: Code }
  | { kind: 'try'; body: Code; handlers: Code[] }
  | { kind: 'object'; supertypes: string; members: Code[] }
  /** Anything else. Its parts run, and an intent among them escapes. */
  | { kind: 'other'; parts: Code[] };

export const NOTHING: Code = { kind: 'other', parts: [] };

export interface FunctionCode {
  parameters: Parameter[];
  typeParameters: string[];
  /** The type that a Kotlin extension extends. */
  extended: string | null;
  body: Code;
}

export interface ClassOutline {
  name: string;
  outer: ClassOutline | null;
  superclass: string | null;
  isInterface: boolean;
  span: Span;
  /** The declared types of its fields by name, read on demand. */
  fields: (() => [name: string, type: string | null][])[];
}

/** A function or an initializer. Its code is converted only if it is wanted, since that is the costly part. */
export interface MemberOutline {
  name: string;
  owner: ClassOutline | null;
  isStatic: boolean;
  node: Node;
  code(): FunctionCode;
}

export interface Outline {
  packageName: string;
  imports: Map<string, string>;
  wildcards: string[];
  classes: ClassOutline[];
  members: MemberOutline[];
}

export function emptyOutline(): Outline {
  return { packageName: '', imports: new Map(), wildcards: [], classes: [], members: [] };
}

export function initializer(body: Code, parameters: Parameter[] = []): FunctionCode {
  return { parameters, typeParameters: [], extended: null, body };
}

/** The body of an abstract function, which may do anything with its arguments and return anything. */
export function unknownBody(parameters: readonly Parameter[]): Code {
  const parts = parameters.map(({ name }): Code => ({ kind: 'name', name, span: { start: 0, end: 0 } }));
  return { kind: 'jump', to: 'return', label: null, value: { kind: 'other', parts } };
}

export function spanOf(node: Node): Span {
  return { start: node.startIndex, end: node.endIndex };
}

/** The named children, less comments. */
export function partsOf(node: Node): Node[] {
  return node.namedChildren.filter((child) => !child.type.endsWith('_comment'));
}

export function childOfType(node: Node | null | undefined, type: string): Node | undefined {
  return node?.namedChildren.find((child) => child.type === type);
}

/** A type's dotted name, without annotations, type arguments or `?`. An array or a function has none. */
export function typeName(node: Node | null | undefined): string | null {
  return /^(?:@\w+\s+)*([\w.$]+)(?:<.*>)?\??$/s.exec(node?.text ?? '')?.[1] ?? null;
}

export function numberCode(node: Node): Code {
  const digits = node.text.replace(/_|[uUlL]+$/g, '');
  return { kind: 'number', value: /^0\d/.test(digits) ? parseInt(digits, 8) : Number(digits), span: spanOf(node) };
}

export function methodCall(receiver: Code, name: string, span: Span): CallCode {
  return { kind: 'call', receiver, name, span, args: [], typeArgs: [], isSafe: false };
}

/** `a.b.C` for a chain of plain names. */
export function dottedName(code: Code): string | null {
  if (code.kind === 'name') return code.name;
  if (code.kind !== 'member') return null;
  const prefix = dottedName(code.object);
  return prefix === null ? null : `${prefix}.${code.name}`;
}

export function branchOn(condition: Code, arms: Code[]): Code {
  return { kind: 'block', parts: [condition, { kind: 'branch', arms }] };
}

export function assignment(target: Code, operator: string, value: Code): Code {
  if (operator === '=') return { kind: 'assign', target, value };
  const combined: Code =
    operator === '|=' || operator === '&='
      ? { kind: 'operation', operator: operator === '|=' ? 'or' : 'and', left: target, right: value }
      : { kind: 'other', parts: [value] };
  return { kind: 'assign', target, value: combined };
}
