import type { Span } from '../text/span';

// The little of Kotlin and Java that matters to an intent, in one form, so that one analysis serves both.
// Spans count from their function's `offset`.

export interface Parameter {
  name: string;
  /** As written. `RECEIVER_LAMBDA` for a function type with a receiver. */
  type: string | null;
  isVariadic: boolean;
  fallback: Code | null;
}

export const RECEIVER_LAMBDA = '.()';

export interface Argument extends Span {
  /** Set for a named argument. */
  name: string | null;
  value: Code;
}

export interface CallCode extends Span {
  kind: 'call';
  receiver: Code | null;
  /** A constructor goes by the name of its class. The span is this name's. */
  name: string;
  args: Argument[];
  typeArgs: ClassCode[];
  /** Made with `?.`. */
  isSafe: boolean;
}

export interface ClassCode extends Span {
  kind: 'class';
  name: string;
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

export interface SwitchCase {
  /** Null for `default`. */
  test: Code | null;
  body: Code;
}

export type Comparison = '==' | '<' | '>';

export type Code =
  | CallCode
  | ClassCode
  | LambdaCode
  | JumpCode
  | ({ kind: 'name'; name: string } & Span)
  | ({ kind: 'member'; object: Code; name: string } & Span)
  /** `object::name`. */
  | { kind: 'reference'; object: Code | null; name: string }
  | { kind: 'this'; label: string | null; isSuper: boolean }
  | ({ kind: 'number'; value: number } & Span)
  | ({ kind: 'string'; text: string } & Span)
  | { kind: 'boolean'; value: boolean }
  | { kind: 'null' }
  | { kind: 'bits'; operator: 'or' | 'and' | '+'; left: Code; right: Code }
  | { kind: 'logic'; operator: '&&' | '||'; left: Code; right: Code }
  | { kind: 'compare'; operator: Comparison; left: Code; right: Code }
  | { kind: 'not'; value: Code }
  | { kind: 'is' | 'cast'; value: Code; type: string | null }
  | { kind: 'declare'; name: string; type: string | null; value: Code | null }
  | { kind: 'assign'; target: Code; value: Code }
  /** A block has a scope of its own; a sequence has not. Both are worth their last part. */
  | { kind: 'block' | 'sequence'; parts: Code[] }
  | { kind: 'if'; condition: Code; then: Code; otherwise: Code }
  | { kind: 'fallback'; value: Code; otherwise: Code }
  | { kind: 'switch'; cases: SwitchCase[] }
  | { kind: 'loop'; body: Code }
  | { kind: 'try'; body: Code; handlers: Code[]; catchesRuntime: boolean }
  | { kind: 'object'; supertypes: string; members: Code[] }
  | { kind: 'array'; parts: Code[] }
  /** Anything else. Its parts run, and an intent among them escapes. */
  | { kind: 'other'; parts: Code[] };

export const NOTHING: Code = { kind: 'other', parts: [] };

/** `a.b.C` for a chain of plain names. */
export function dottedName(code: Code): string | null {
  if (code.kind === 'name') return code.name;
  if (code.kind !== 'member') return null;
  const prefix = dottedName(code.object);
  return prefix === null ? null : `${prefix}.${code.name}`;
}
