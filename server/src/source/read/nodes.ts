import type { Span } from '../../text/span';
import { NOTHING, type CallCode, type Code, type Parameter } from '../code';
import type { FunctionCode } from '../facts';
import type { Node } from './syntax';

// What the two languages' converters share.

/** The name under which the subject of a `when` or a `switch` is kept. */
export const SUBJECT: Code & { name: string } = { kind: 'name', name: '<subject>', start: 0, end: 0 };

const RUNTIME_FAILURE = /\b(?:Throwable|(?:Runtime|AndroidRuntime|UnsupportedOperation)?Exception)\b/;

export function spanOf(node: Node): Span {
  return { start: node.startIndex, end: node.endIndex };
}

function isCode({ type }: Node): boolean {
  return type !== 'line_comment' && type !== 'block_comment';
}

/** The named children, less comments. */
export function partsOf(node: Node): Node[] {
  return node.namedChildren.filter(isCode);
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
  return { kind: 'number', value: /^0\d/.test(digits) ? parseInt(digits, 8) : Number(digits), ...spanOf(node) };
}

export function callCode(receiver: Code | null, name: string, { start, end }: Span): CallCode {
  return { kind: 'call', receiver, name, start, end, args: [], typeArgs: [], isSafe: false };
}

export function plainParameter(name: string, type: string | null): Parameter {
  return { name, type, isVariadic: false, fallback: null };
}

export function plainCode(body: Code): FunctionCode {
  return { parameters: [], typeParameters: [], extended: null, body };
}

export function returning(value: Code | null): Code {
  return { kind: 'jump', to: 'return', label: null, value };
}

export function not(value: Code): Code {
  return { kind: 'not', value };
}

export function anyOf(tests: readonly Code[]): Code {
  return tests.length ? tests.reduce((left, right) => ({ kind: 'logic', operator: '||', left, right })) : NOTHING;
}

/** The operators that both languages spell alike; undefined for any other. */
export function operation(operator: string, left: Code, right: Code): Code | undefined {
  switch (operator) {
    case '&&':
    case '||':
      return { kind: 'logic', operator, left, right };
    case '==':
    case '<':
    case '>':
      return { kind: 'compare', operator, left, right };
    case '!=':
      return not({ kind: 'compare', operator: '==', left, right });
    case '>=':
      return not({ kind: 'compare', operator: '<', left, right });
    case '<=':
      return not({ kind: 'compare', operator: '>', left, right });
    case '|':
    case 'or':
      return { kind: 'bits', operator: 'or', left, right };
    case '&':
    case 'and':
      return { kind: 'bits', operator: 'and', left, right };
    case '+':
      return { kind: 'bits', operator, left, right };
    default:
      return undefined;
  }
}

export function assignment(target: Code, operator: string, value: Code): Code {
  if (operator === '=') return { kind: 'assign', target, value };
  const combined = operation(operator.slice(0, -1), target, value) ?? { kind: 'other', parts: [value] };
  return { kind: 'assign', target, value: combined };
}

/** A `try`, given the clauses that catch and those that always run. */
export function attempt(body: Code, catches: readonly Node[], finals: readonly Node[], convert: Converter): Code {
  const blockOf = (clause: Node): Code => convert(childOfType(clause, 'block'));
  const catchesRuntime = catches.some((clause) => RUNTIME_FAILURE.test(clause.text.split('{', 1)[0] ?? ''));
  const tried: Code = { kind: 'try', body, handlers: catches.map(blockOf), catchesRuntime };
  return finals.length ? { kind: 'sequence', parts: [tried, ...finals.map(blockOf)] } : tried;
}

type Converter = (node: Node | undefined) => Code;
