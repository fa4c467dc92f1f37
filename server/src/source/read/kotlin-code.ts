import {
  NOTHING,
  RECEIVER_LAMBDA,
  dottedName,
  type Argument,
  type CallCode,
  type ClassCode,
  type Code,
  type Parameter,
} from '../code';
import type { FunctionCode } from '../facts';
import {
  SUBJECT,
  anyOf,
  assignment,
  attempt,
  callCode,
  childOfType,
  not,
  numberCode,
  operation,
  partsOf,
  plainCode,
  plainParameter,
  returning,
  spanOf,
  typeName,
} from './nodes';
import type { Node } from './syntax';

const MODIFIER_AS_NAME =
  /\b(?:open|final|private|override|external|sealed|internal|abstract|inline|lateinit|infix|vararg)(?=[.(?![<]| =)(?<=[\n{;>] *\w+)/g;
const FULL_WIDTH = 0xfee0;

/** The grammar takes a statement that begins with `open` for a declaration, so that name gets a full-width initial. */
export function disguiseModifiers(text: string): string {
  return text.replace(MODIFIER_AS_NAME, (name) => String.fromCharCode(name.charCodeAt(0) + FULL_WIDTH) + name.slice(1));
}

/** Reads a member of a class. */
export function kotlinMember(node: Node): FunctionCode {
  if (node.type === 'property_declaration') return property(node);
  return /^(?:function_declaration|secondary_constructor|anonymous_initializer)$/.test(node.type)
    ? kotlinFunction(node)
    : plainCode(kotlinCode(node));
}

function kotlinCode(node: Node | null | undefined): Code {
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
    case 'parenthesized_expression': {
      const inner = kotlinCode(partsOf(node).at(-1));
      return inner.kind === 'not' ? { kind: 'sequence', parts: [inner] } : inner;
    }
    case 'callable_reference':
      return reference(node);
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
      return typeTest(kotlinCode(node.firstNamedChild), node);
    case 'assignment': {
      const [target, value] = convertParts(node);
      return assignment(target ?? NOTHING, node.childForFieldName('operator')?.type ?? '', value ?? NOTHING);
    }
    case 'property_declaration':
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
      return { kind: 'if', condition: condition ?? NOTHING, then: then ?? NOTHING, otherwise: otherwise ?? NOTHING };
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
      const label = node.text.startsWith('return@') ? (parts.shift()?.text ?? null) : null;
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
  const { text, startIndex: start } = node;
  const name = text.charCodeAt(0) > FULL_WIDTH ? text.normalize('NFKC') : text;
  if (name === 'null') return { kind: 'null' };
  if (name === 'true' || name === 'false') return { kind: 'boolean', value: name === 'true' };
  if (name === 'break' || name === 'continue') return { kind: 'jump', to: name, label: null, value: null };
  return { kind: 'name', name, start, end: start + name.length };
}

function stringCode(node: Node): Code {
  const { text } = node;
  if (!text.includes('$')) return { kind: 'string', text: text.slice(1, -1), ...spanOf(node) };
  const templates = text.includes('${') ? node.namedChildren.filter((part) => part.type === 'interpolation') : [];
  return { kind: 'sequence', parts: [...templates.flatMap(convertParts), UNREAD_TEXT] };
}

const UNREAD_TEXT: Code = { kind: 'cast', value: NOTHING, type: 'String' };

/** The grammar binds `!` tighter than a dot or a call, so it is moved back outside. */
function outsideNot(operand: Code, build: (operand: Code) => Code): Code {
  return operand.kind === 'not' ? not(outsideNot(operand.value, build)) : build(operand);
}

function navigation(node: Node): Code {
  const { children } = node;
  const last = children.at(-1);
  if (!last) return NOTHING;
  const name = last.text;
  return outsideNot(kotlinCode(children[0]), (object) => {
    const owner = name === 'class' ? dottedName(object) : null;
    if (owner !== null) return { kind: 'class', name: owner, ...spanOf(node) };
    if (name !== 'class' && children[1]?.type === '::') return { kind: 'reference', object, name };
    return { kind: 'member', object, name, start: last.startIndex, end: last.startIndex + name.length };
  });
}

function reference(node: Node): Code {
  const [owner = '', name = ''] = node.text.split('::');
  if (name === 'class') return { kind: 'class', name: owner, ...spanOf(node) };
  return { kind: 'reference', object: owner ? { kind: 'name', name: owner, ...spanOf(node) } : null, name };
}

function call(node: Node): Code {
  const [head, ...suffixes] = partsOf(node);
  return outsideNot(kotlinCode(head), (callee) => {
    const result = callOf(callee, head, suffixes[0]?.type === 'annotated_lambda');
    for (const suffix of suffixes) {
      if (suffix.type === 'value_arguments') result.args.push(...partsOf(suffix).map(argument));
      else if (suffix.type === 'type_arguments') result.typeArgs = partsOf(suffix).map(typeArgument);
      else result.args.push({ name: null, value: kotlinCode(suffix), ...spanOf(suffix) });
    }
    return result;
  });
}

function callOf(callee: Code, head: Node | undefined, hasOnlyLambda: boolean): CallCode {
  // The grammar reads `f(a) { }` as a call of `f(a)`.
  if (callee.kind === 'call' && hasOnlyLambda) return callee;
  if (callee.kind === 'name') return callCode(null, callee.name, callee);
  if (callee.kind !== 'member') return callCode(callee, 'invoke', { start: 0, end: 0 });
  const result = callCode(callee.object, callee.name, callee);
  result.isSafe = head?.children[1]?.type === '?.';
  return result;
}

function argument(node: Node): Argument {
  const parts = partsOf(node);
  const value = parts.at(-1);
  const name = parts.length > 1 ? (parts[0]?.text ?? null) : null;
  return { name, value: kotlinCode(value), ...spanOf(value ?? node) };
}

function typeArgument(node: Node): ClassCode {
  return { kind: 'class', name: typeName(node) ?? '', ...spanOf(node) };
}

function unary(node: Node): Code {
  const operand = kotlinCode(partsOf(node)[0]);
  const operator = node.childForFieldName('operator')?.type;
  if (operator === '-' && operand.kind === 'number') return { ...operand, value: -operand.value };
  if (operator === '!') return not(operand);
  return operator === '!!' ? operand : { kind: 'other', parts: [operand] };
}

function binary(node: Node): Code {
  const parts = partsOf(node);
  const left = kotlinCode(parts[0]);
  const right = kotlinCode(parts.at(-1));
  const operator = (parts.length > 2 ? parts[1]?.text : node.childForFieldName('operator')?.type) ?? '';
  const generic = operator === '>' && genericCall(left, right, parts.at(-1) ?? node);
  if (generic) return generic;
  if (operator === '?:') return { kind: 'fallback', value: left, otherwise: right };
  if (operator === 'to') return { kind: 'array', parts: [left, right] };
  // Any other operator may be the app's own code.
  return operation(operator.replace(/^([=!]=)=$/, '$1'), left, right) ?? { kind: 'other', parts: [left, right] };
}

/** The grammar reads `start<A>(b)` and `start<A> { }` as two comparisons. */
function genericCall(left: Code, right: Code, node: Node): Code | undefined {
  if (left.kind !== 'compare' || left.operator !== '<' || !/^[({]/.test(node.text)) return undefined;
  const type = left.right;
  if (type.kind !== 'name' && type.kind !== 'member') return undefined;
  const result = callOf(left.left, undefined, false);
  result.typeArgs = [{ kind: 'class', name: dottedName(type) ?? '', start: type.start, end: type.end }];
  // `(b) { }` has been read as a call of `b`.
  const isCalled =
    right.kind === 'call' &&
    node.type === 'call_expression' &&
    node.firstNamedChild?.type === 'parenthesized_expression';
  const values = isCalled
    ? [kotlinCode(node.firstNamedChild), ...right.args.slice(-1).map(({ value }) => value)]
    : [right];
  result.args = values.map((value) => ({ name: null, value, ...spanOf(node) }));
  return result;
}

function typeTest(value: Code, node: Node): Code {
  const test: Code = { kind: 'is', value, type: typeName(node.lastNamedChild) };
  return node.children.some((child) => child.type === '!is') ? not(test) : test;
}

function variable(node: Node): { name: string; type: string | null } {
  const [name, type] = partsOf(node).filter((part) => part.type !== 'annotation' && part.type !== 'modifiers');
  return {
    name: name?.text ?? '',
    type: typeName(type) ?? (/^[^>]*\.\(/.test(type?.text ?? '') ? RECEIVER_LAMBDA : null),
  };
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
    parameters: names.map(({ name, type }) => plainParameter(name, type)),
    body: { kind: 'block', parts: parts.map(kotlinCode) },
    isKotlinLiteral: true,
  };
}

function localFunction(node: Node): Code {
  const { parameters, body, extended } = kotlinFunction(node);
  const value: Code = { kind: 'lambda', parameters, body: body ?? NOTHING, isKotlinLiteral: false };
  const scoped: Code = extended === null ? value : { kind: 'object', supertypes: 'Context', members: [value] };
  const name = node.childForFieldName('name')?.text;
  return name === undefined ? scoped : { kind: 'declare', name, type: null, value: scoped };
}

function when(node: Node): Code {
  const parts = partsOf(node);
  const subject = parts[0]?.type === 'when_subject' ? partsOf(parts[0]) : [];
  const testOf = (test: Node): Code => {
    if (!subject.length) return kotlinCode(test);
    if (test.type === 'type_test') return typeTest(SUBJECT, test);
    return { kind: 'compare', operator: '==', left: SUBJECT, right: kotlinCode(test) };
  };
  // Without an `else`, a `when` that has a value is exhaustive.
  let chain: Code = { kind: 'null' };
  for (const entry of parts.filter((part) => part.type === 'when_entry').reverse()) {
    const tests = partsOf(entry);
    const then = kotlinCode(tests.pop());
    chain = tests.length ? { kind: 'if', condition: anyOf(tests.map(testOf)), then, otherwise: chain } : then;
  }
  if (!subject.length) return chain;
  const names = [SUBJECT.name, ...subject.slice(0, -1).map((declared) => variable(declared).name)];
  const values = [kotlinCode(subject.at(-1)), SUBJECT];
  const declared = names.map((name, at): Code => ({ kind: 'declare', name, type: null, value: values[at] ?? null }));
  return { kind: 'block', parts: [...declared, chain] };
}

function tryCatch(node: Node): Code {
  const [body, ...clauses] = partsOf(node);
  const ofType = (type: string): Node[] => clauses.filter((clause) => clause.type === type);
  return attempt(kotlinCode(body), ofType('catch_block'), ofType('finally_block'), kotlinCode);
}

function parametersOf(list: Node | undefined): Parameter[] {
  const parameters: Parameter[] = [];
  let isVariadic = false;
  for (const part of list ? partsOf(list) : []) {
    const previous = parameters.at(-1);
    if (part.type === 'parameter') parameters.push({ ...variable(part), isVariadic, fallback: null });
    else if (part.type !== 'parameter_modifiers' && previous) previous.fallback = kotlinCode(part);
    isVariadic = part.type === 'parameter_modifiers' && part.text.includes('vararg');
  }
  return parameters;
}

/** Reads a function, a secondary constructor, a getter or an `init` block. */
function kotlinFunction(node: Node): FunctionCode {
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
    body: body ? bodyCode(body) : null,
  };
}

function bodyCode(body: Node): Code {
  const code = kotlinCode(body);
  return body.type === 'block' ? code : returning(code);
}

/** A property is read as a function that returns its value. */
function property(node: Node): FunctionCode {
  const parts = partsOf(node);
  const index = parts.findIndex((part) => part.type === 'variable_declaration');
  const rest = parts.slice(index + 1);
  const accessor = rest.find((part) => part.type === 'getter');
  const value = rest.find((part) => part.type !== 'getter' && part.type !== 'setter');
  const extended = typeName(
    parts.slice(0, Math.max(index, 0)).find((part) => /^(user|nullable)_type$/.test(part.type)),
  );
  const setters = rest.filter((part) => part.type === 'setter').map(localFunction);
  const body = (accessor && kotlinFunction(accessor).body) ?? returning(kotlinCode(value));
  return { ...plainCode({ kind: 'sequence', parts: [...setters, body] }), extended };
}
