import type { Node } from 'web-tree-sitter';
import type { ClassUse, Parameter } from '../facts';
import {
  NOTHING,
  assignment,
  branchOn,
  childOfType,
  dottedName,
  numberCode,
  partsOf,
  typeName,
  unknownBody,
  type CallCode,
  type Code,
  type FunctionCode,
} from './syntax';

export function kotlinCode(node: Node | null | undefined): Code {
  if (!node) return NOTHING;
  switch (node.type) {
    case 'identifier':
      return identifier(node);
    case 'call_expression':
      return call(node);
    case 'navigation_expression':
      return navigation(node);
    case 'this_expression':
    case 'super_expression':
      return { kind: 'this', label: node.text.split('@')[1] ?? null, isSuper: node.type === 'super_expression' };
    case 'number_literal':
      return numberCode(node);
    case 'string_literal':
      return stringCode(node);
    case 'block':
      return { kind: 'block', parts: convertParts(node) };
    case 'parenthesized_expression':
    case 'annotated_expression':
    case 'labeled_expression':
    case 'annotated_lambda':
    case 'property_delegate':
      return kotlinCode(partsOf(node).at(-1));
    case 'unary_expression':
      return unary(node);
    case 'as_expression':
      return { kind: 'cast', value: kotlinCode(node.firstNamedChild), type: typeName(node.lastNamedChild) };
    case 'infix_expression':
    case 'binary_expression':
      return binary(node);
    case 'is_expression':
      return { kind: 'sequence', parts: [kotlinCode(node.firstNamedChild), NOTHING] };
    case 'assignment': {
      const [target, value] = convertParts(node);
      return assignment(target ?? NOTHING, node.childForFieldName('operator')?.type ?? '', value ?? NOTHING);
    }
    case 'property_declaration':
    case 'when_subject':
      return declaration(node);
    case 'variable_declaration':
      return { kind: 'declare', ...variable(node), value: NOTHING };
    case 'lambda_literal':
      return lambda(node);
    case 'function_declaration':
    case 'anonymous_function':
      return localFunction(node);
    case 'object_literal':
    case 'class_declaration':
      return {
        kind: 'object',
        supertypes: childOfType(node, 'delegation_specifiers')?.text ?? '',
        members: childOfType(node, 'class_body')?.namedChildren.map(kotlinCode) ?? [],
      };
    case 'if_expression': {
      const [condition, then, otherwise] = convertParts(node);
      return branchOn(condition ?? NOTHING, [then ?? NOTHING, otherwise ?? NOTHING]);
    }
    case 'when_expression':
      return when(node);
    case 'for_statement':
    case 'while_statement':
    case 'do_while_statement':
      return { kind: 'loop', body: { kind: 'block', parts: convertParts(node) } };
    case 'try_expression':
      return tryCatch(node);
    case 'return_expression': {
      const parts = partsOf(node);
      const label = node.firstChild?.type === 'return@' ? (parts.shift()?.text ?? null) : null;
      return { kind: 'jump', to: 'return', label, value: parts[0] ? kotlinCode(parts[0]) : null };
    }
    case 'throw_expression':
      return { kind: 'jump', to: 'throw', label: null, value: null };
    case 'user_type':
    case 'nullable_type':
    case 'modifiers':
      return NOTHING;
    default:
      return { kind: 'other', parts: convertParts(node) };
  }
}

function convertParts(node: Node): Code[] {
  return partsOf(node).map(kotlinCode);
}

/** The grammar reads several keywords as names. */
function identifier(node: Node): Code {
  const name = node.text;
  if (name === 'null') return { kind: 'null' };
  if (name === 'break' || name === 'continue') return { kind: 'jump', to: name, label: null, value: null };
  return { kind: 'name', name, span: { start: node.startIndex, end: node.startIndex + name.length } };
}

function stringCode(node: Node): Code {
  const { text } = node;
  if (!text.includes('$')) return { kind: 'string', text: text.slice(1, -1) };
  const templates = text.includes('${') ? node.namedChildren.filter((part) => part.type === 'interpolation') : [];
  return { kind: 'sequence', parts: [...templates.flatMap(convertParts), NOTHING] };
}

function navigation(node: Node): Code {
  const last = node.lastChild;
  const object = kotlinCode(node.firstChild);
  if (!last) return object;
  const name = last.text;
  const owner = name === 'class' ? dottedName(object) : null;
  if (owner !== null) return { kind: 'class', name: owner };
  if (name !== 'class' && node.child(1)?.type === '::') return { kind: 'other', parts: [object] };
  return { kind: 'member', object, name, span: { start: last.startIndex, end: last.startIndex + name.length } };
}

function call(node: Node): Code {
  const [head, ...suffixes] = partsOf(node);
  const callee = kotlinCode(head);
  const result = callOf(callee, head, suffixes[0]?.type === 'annotated_lambda');
  for (const suffix of suffixes) {
    if (suffix.type === 'value_arguments') result.args.push(...partsOf(suffix).map(argument));
    else if (suffix.type === 'type_arguments') result.typeArgs = partsOf(suffix).map(typeArgument);
    else result.args.push({ name: null, value: kotlinCode(suffix) });
  }
  return result;
}

function callOf(callee: Code, head: Node | undefined, hasOnlyLambda: boolean): CallCode {
  // The grammar reads `f(a) { }` as a call of `f(a)`.
  if (callee.kind === 'call' && hasOnlyLambda) return callee;
  const isNamed = callee.kind === 'name' || callee.kind === 'member';
  return {
    kind: 'call',
    receiver: callee.kind === 'member' ? callee.object : isNamed ? null : callee,
    name: isNamed ? callee.name : 'invoke',
    span: isNamed ? callee.span : { start: 0, end: 0 },
    args: [],
    typeArgs: [],
    isSafe: callee.kind === 'member' && head?.text.endsWith(`?.${callee.name}`) === true,
  };
}

function argument(node: Node): CallCode['args'][number] {
  const parts = partsOf(node);
  return { name: parts.length > 1 ? (parts[0]?.text ?? null) : null, value: kotlinCode(parts.at(-1)) };
}

function typeArgument(node: Node): ClassUse {
  return { kind: 'class', name: typeName(node) ?? '' };
}

function unary(node: Node): Code {
  const operand = kotlinCode(partsOf(node)[0]);
  const operator = node.childForFieldName('operator')?.type;
  if (operator === '-' && operand.kind === 'number') return { ...operand, value: -operand.value };
  // The grammar binds `!` tighter than a dot, so the operand of `!a.b()` must stay `a`.
  return operator === '!!' || operator === '!' ? operand : { kind: 'other', parts: [operand] };
}

function binary(node: Node): Code {
  const parts = partsOf(node);
  const left = kotlinCode(parts[0]);
  const right = kotlinCode(parts.at(-1));
  const operator = parts.length > 2 ? parts[1]?.text : node.childForFieldName('operator')?.type;
  if (operator === 'or' || operator === 'and') return { kind: 'operation', operator, left, right };
  if (operator === '?:') return { kind: 'fallback', value: left, otherwise: right };
  if (operator === '&&' || operator === '||') return branchOn(left, [right, NOTHING]);
  // A comparison only looks at its operands. Any other operator may be the app's own code.
  return /^[=!<>]/.test(operator ?? '')
    ? { kind: 'sequence', parts: [left, right, NOTHING] }
    : { kind: 'other', parts: [left, right] };
}

export function variable(node: Node): { name: string; type: string | null } {
  const [name, type] = partsOf(node).filter((part) => part.type !== 'annotation' && part.type !== 'modifiers');
  return { name: name?.text ?? '', type: typeName(type) };
}

function declaration(node: Node): Code {
  const parts = partsOf(node);
  const index = parts.findIndex((part) => part.type === 'variable_declaration');
  const declared = parts[index];
  if (!declared) return { kind: 'other', parts: parts.map(kotlinCode) };
  const value = parts[index + 1];
  return { kind: 'declare', ...variable(declared), value: value ? kotlinCode(value) : null };
}

function lambda(node: Node): Code {
  const parts = partsOf(node);
  const declared = parts[0]?.type === 'lambda_parameters' ? parts.shift() : undefined;
  const names = declared?.descendantsOfType('variable_declaration').map(variable) ?? [{ name: 'it', type: null }];
  return {
    kind: 'lambda',
    parameters: names.map((name) => ({ ...name, arity: 'required' })),
    body: { kind: 'block', parts: parts.map(kotlinCode) },
    isKotlinLiteral: true,
  };
}

function localFunction(node: Node): Code {
  const { parameters, body, extended } = kotlinFunction(node);
  const value: Code = { kind: 'lambda', parameters, body, isKotlinLiteral: false };
  const scoped: Code = extended === null ? value : { kind: 'object', supertypes: 'Context', members: [value] };
  const name = node.childForFieldName('name')?.text;
  return name === undefined ? scoped : { kind: 'declare', name, type: null, value: scoped };
}

function when(node: Node): Code {
  const parts = partsOf(node);
  const entries = parts.filter((part) => part.type === 'when_entry');
  const converted = entries.map(convertParts);
  const arms = converted.map((entry) => entry.at(-1) ?? NOTHING);
  const tests: Code = { kind: 'sequence', parts: converted.flatMap((entry) => entry.slice(0, -1)) };
  if (entries.at(-1)?.firstChild?.type !== 'else') arms.push(NOTHING);
  const subject = parts[0]?.type === 'when_subject' ? kotlinCode(parts[0]) : NOTHING;
  return branchOn({ kind: 'sequence', parts: [subject, { kind: 'branch', arms: [tests, NOTHING] }] }, arms);
}

function tryCatch(node: Node): Code {
  const [body, ...clauses] = partsOf(node);
  const blocks = (type: string): Code[] =>
    clauses.filter((clause) => clause.type === type).map((clause) => kotlinCode(childOfType(clause, 'block')));
  const attempt: Code = { kind: 'try', body: kotlinCode(body), handlers: blocks('catch_block') };
  return { kind: 'sequence', parts: [attempt, ...blocks('finally_block')] };
}

function parametersOf(list: Node | undefined): Parameter[] {
  const parameters: Parameter[] = [];
  let isVararg = false;
  for (const part of list ? partsOf(list) : []) {
    const previous = parameters.at(-1);
    if (part.type === 'parameter') parameters.push({ ...variable(part), arity: isVararg ? 'many' : 'required' });
    else if (part.type !== 'parameter_modifiers' && previous) previous.arity = 'optional';
    isVararg = part.type === 'parameter_modifiers' && part.text.includes('vararg');
  }
  return parameters;
}

/** Reads a function, a secondary constructor, a getter or an `init` block. */
export function kotlinFunction(node: Node): FunctionCode {
  const parts = partsOf(node);
  const listIndex = parts.findIndex((part) => part.type === 'function_value_parameters');
  const extended = parts.slice(0, Math.max(listIndex, 0)).find((part) => /^(user|nullable)_type$/.test(part.type));
  const holder = childOfType(node, 'function_body');
  const body = holder ? partsOf(holder)[0] : childOfType(node, 'block');
  const typeParameters = childOfType(node, 'type_parameters')?.namedChildren ?? [];
  const parameters = parametersOf(parts[listIndex]);
  return {
    parameters,
    typeParameters: typeParameters.map((parameter) => childOfType(parameter, 'identifier')?.text ?? ''),
    extended: extended ? (typeName(extended) ?? '') : null,
    body: body ? bodyCode(body) : unknownBody(parameters),
  };
}

function bodyCode(body: Node): Code {
  const code = kotlinCode(body);
  return body.type === 'block' ? code : { kind: 'jump', to: 'return', label: null, value: code };
}
