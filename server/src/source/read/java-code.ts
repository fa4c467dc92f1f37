import { NOTHING, type CallCode, type Code, type JumpCode, type Parameter, type SwitchCase } from '../code';
import { simpleName, type FunctionCode } from '../facts';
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

/** Reads a member of a class. A field is read as a function that returns its value. */
export function javaMember(node: Node): FunctionCode {
  if (node.type === 'method_declaration' || node.type === 'constructor_declaration') return javaFunction(node);
  if (node.type !== 'field_declaration') return plainCode(javaCode(node));
  return plainCode(returning(javaCode(declarators(node)[0]?.childForFieldName('value'))));
}

function javaCode(node: Node | null | undefined): Code {
  if (!node) return NOTHING;
  const field = (name: string): Code => javaCode(node.childForFieldName(name));
  switch (node.type) {
    case 'identifier':
      return { kind: 'name', name: node.text, ...spanOf(node) };
    case 'method_invocation':
      return call(node, node.childForFieldName('object'), node.childForFieldName('name'));
    case 'object_creation_expression':
      return creation(node);
    case 'field_access':
      return fieldAccess(node);
    case 'this':
    case 'super':
      return { kind: 'this', label: null, isSuper: node.type === 'super' };
    case 'class_literal':
      return { kind: 'class', name: typeName(node.firstNamedChild) ?? '', ...spanOf(node) };
    case 'decimal_integer_literal':
    case 'hex_integer_literal':
    case 'octal_integer_literal':
    case 'binary_integer_literal':
      return numberCode(node);
    case 'string_literal':
      return { kind: 'string', text: node.text.slice(1, -1), ...spanOf(node) };
    case 'true':
    case 'false':
      return { kind: 'boolean', value: node.type === 'true' };
    case 'array_creation_expression':
      return field('value');
    case 'array_initializer':
      return { kind: 'array', parts: convertParts(node) };
    case 'method_reference':
      return { kind: 'reference', object: javaCode(node.firstNamedChild), name: node.children.at(-1)?.text ?? '' };
    case 'null_literal':
      return { kind: 'null' };
    case 'block':
    case 'constructor_body':
      return { kind: 'block', parts: convertParts(node) };
    case 'expression_statement':
    case 'parenthesized_expression':
      return javaCode(partsOf(node)[0]);
    case 'cast_expression':
      return { kind: 'cast', value: field('value'), type: typeName(node.childForFieldName('type')) };
    case 'unary_expression':
      return unary(node, field('operand'));
    case 'binary_expression':
      return binary(operatorOf(node), field('left'), field('right'));
    case 'assignment_expression':
      return assignment(field('left'), operatorOf(node), field('right'));
    case 'local_variable_declaration':
    case 'field_declaration':
      return { kind: 'sequence', parts: declarators(node).map((declarator) => declaration(node, declarator)) };
    case 'instanceof_expression':
      return typeTest(node, field('left'));
    case 'lambda_expression':
      return lambda(node);
    case 'method_declaration':
    case 'constructor_declaration':
      return { kind: 'declare', name: node.childForFieldName('name')?.text ?? '', type: null, value: lambda(node) };
    case 'class_declaration':
      return objectOf(node.childForFieldName('superclass'), node.childForFieldName('body'));
    case 'if_statement':
    case 'ternary_expression':
      return { kind: 'if', condition: field('condition'), then: field('consequence'), otherwise: field('alternative') };
    case 'switch_expression':
      return switchOn(field('condition'), node.childForFieldName('body'));
    case 'enhanced_for_statement':
      return loop([field('value'), boundVariable(node, 'type'), field('body')]);
    case 'for_statement':
    case 'while_statement':
    case 'do_statement':
    case 'labeled_statement':
      return loop(convertParts(node));
    case 'try_statement':
    case 'try_with_resources_statement':
      return tryCatch(node);
    case 'return_statement':
      return jump('return', convertParts(node)[0]);
    case 'yield_statement':
      return jump('break', convertParts(node)[0]);
    case 'break_statement':
      return labelledJump('break', node);
    case 'continue_statement':
      return labelledJump('continue', node);
    case 'throw_statement':
      return jump('throw');
    default:
      return { kind: 'other', parts: convertParts(node) };
  }
}

function convertParts(node: Node): Code[] {
  return partsOf(node).map(javaCode);
}

function operatorOf(node: Node): string {
  return node.childForFieldName('operator')?.type ?? '';
}

function jump(to: JumpCode['to'], value: Code | null = null): Code {
  return { kind: 'jump', to, label: null, value };
}

function labelledJump(to: JumpCode['to'], node: Node): Code {
  return { kind: 'jump', to, label: childOfType(node, 'identifier')?.text ?? null, value: null };
}

function loop(parts: Code[]): Code {
  return { kind: 'loop', body: { kind: 'block', parts } };
}

function call(node: Node, receiver: Node | null, name: Node | null): CallCode {
  const list = node.childForFieldName('arguments');
  const result = callCode(receiver && javaCode(receiver), simpleName(typeName(name) ?? ''), spanOf(name ?? node));
  if (list) result.args = partsOf(list).map((part) => ({ name: null, value: javaCode(part), ...spanOf(part) }));
  return result;
}

function lambda(node: Node): Code {
  const { parameters, body } = javaFunction(node);
  return { kind: 'lambda', parameters, body: body ?? NOTHING, isKotlinLiteral: false };
}

function typeTest(node: Node, value: Code): Code {
  const type = typeName(node.childForFieldName('right'));
  const name = node.childForFieldName('name')?.text;
  if (name === undefined) return { kind: 'is', value, type };
  const bound: Code = { kind: 'is', value: { kind: 'name', name, ...spanOf(node) }, type };
  return { kind: 'sequence', parts: [{ kind: 'declare', name, type: null, value }, bound] };
}

function creation(node: Node): Code {
  const type = node.childForFieldName('type');
  const constructed = call(node, null, type);
  // `new Outer.Inner()` is read as Kotlin writes it.
  const outer = (typeName(type) ?? '').split('.').slice(0, -1);
  for (const name of outer) {
    const { receiver: object, start, end } = constructed;
    constructed.receiver = object ? { kind: 'member', object, name, start, end } : { kind: 'name', name, start, end };
  }
  const body = childOfType(node, 'class_body');
  return body ? { kind: 'sequence', parts: [constructed, objectOf(type, body)] } : constructed;
}

function objectOf(supertype: Node | null, body: Node | null): Code {
  return { kind: 'object', supertypes: supertype?.text ?? '', members: body ? convertParts(body) : [] };
}

function fieldAccess(node: Node): Code {
  const object = node.childForFieldName('object');
  const field = node.childForFieldName('field');
  if (!object || !field) return NOTHING;
  if (field.type === 'this') return { kind: 'this', label: simpleName(object.text), isSuper: false };
  return { kind: 'member', object: javaCode(object), name: field.text, ...spanOf(field) };
}

function unary(node: Node, operand: Code): Code {
  const operator = operatorOf(node);
  if (operator === '-' && operand.kind === 'number') return { ...operand, value: -operand.value };
  if (operator === '!') return not(operand);
  return operator === '~' ? callCode(operand, 'inv', spanOf(node)) : { kind: 'other', parts: [operand] };
}

function binary(operator: string, left: Code, right: Code): Code {
  return operation(operator, left, right) ?? { kind: 'sequence', parts: [left, right, NOTHING] };
}

function declarators(node: Node): Node[] {
  return node.namedChildren.filter((child) => child.type === 'variable_declarator');
}

function declaration(node: Node, declarator: Node): Code {
  const type = typeName(node.childForFieldName('type'));
  const value = declarator.childForFieldName('value');
  const name = declarator.childForFieldName('name')?.text ?? '';
  return { kind: 'declare', name, type: type === 'var' ? null : type, value: value && javaCode(value) };
}

function boundVariable(node: Node, typeField: string): Code {
  const name = node.childForFieldName('name')?.text ?? '';
  return { kind: 'declare', name, type: typeName(node.childForFieldName(typeField)), value: NOTHING };
}

function switchOn(subject: Code, block: Node | null): Code {
  const cases = (block ? partsOf(block) : []).map((group): SwitchCase => {
    const parts = partsOf(group);
    const labels = parts.filter((part) => part.type === 'switch_label');
    const statements = parts.filter((part) => part.type !== 'switch_label').map(javaCode);
    const tests = labels
      .flatMap(convertParts)
      .map((right): Code => ({ kind: 'compare', operator: '==', left: SUBJECT, right }));
    return {
      test: labels.some((label) => label.text === 'default') ? null : anyOf(tests),
      body: group.type === 'switch_rule' ? jump('break', statements[0]) : { kind: 'sequence', parts: statements },
    };
  });
  const declared: Code = { kind: 'declare', name: SUBJECT.name, type: null, value: subject };
  return { kind: 'block', parts: [declared, { kind: 'switch', cases }] };
}

function tryCatch(node: Node): Code {
  const ofType = (type: string): Node[] => node.namedChildren.filter((clause) => clause.type === type);
  const parts = ['resources', 'body'].map((name) => javaCode(node.childForFieldName(name)));
  return attempt({ kind: 'sequence', parts }, ofType('catch_clause'), ofType('finally_clause'), javaCode);
}

function parameterOf(node: Node): Parameter {
  if (node.type === 'identifier') return plainParameter(node.text, null);
  if (node.type === 'spread_parameter')
    return { ...plainParameter(declarators(node)[0]?.text ?? '', null), isVariadic: true };
  return plainParameter(node.childForFieldName('name')?.text ?? '', typeName(node.childForFieldName('type')));
}

/** Reads a method, a constructor or a lambda. */
function javaFunction(node: Node): FunctionCode {
  const list = node.childForFieldName('parameters');
  const parameters = (!list ? [] : list.type === 'identifier' ? [list] : partsOf(list)).map(parameterOf);
  const body = node.childForFieldName('body');
  return {
    parameters,
    typeParameters: [],
    extended: null,
    body: body ? javaCode(body) : null,
  };
}
