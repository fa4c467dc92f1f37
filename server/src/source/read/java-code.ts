import type { Node } from 'web-tree-sitter';
import { simpleName, type Parameter } from '../facts';
import {
  NOTHING,
  assignment,
  branchOn,
  childOfType,
  methodCall,
  numberCode,
  partsOf,
  spanOf,
  typeName,
  unknownBody,
  type CallCode,
  type Code,
  type FunctionCode,
  type JumpCode,
} from './syntax';

export function javaCode(node: Node | null | undefined): Code {
  if (!node) return NOTHING;
  const field = (name: string): Code => javaCode(node.childForFieldName(name));
  switch (node.type) {
    case 'identifier':
      return { kind: 'name', name: node.text, span: spanOf(node) };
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
      return { kind: 'class', name: typeName(node.firstNamedChild) ?? '' };
    case 'decimal_integer_literal':
    case 'hex_integer_literal':
    case 'octal_integer_literal':
    case 'binary_integer_literal':
      return numberCode(node);
    case 'string_literal':
      return { kind: 'string', text: node.text.slice(1, -1) };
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
      return { kind: 'sequence', parts: [field('left'), boundVariable(node, 'right'), NOTHING] };
    case 'lambda_expression':
    case 'method_declaration':
    case 'constructor_declaration': {
      const { parameters, body } = javaFunction(node);
      return { kind: 'lambda', parameters, body, isKotlinLiteral: false };
    }
    case 'class_declaration':
      return objectOf(node.childForFieldName('superclass'), node.childForFieldName('body'));
    case 'if_statement':
    case 'ternary_expression':
      return branchOn(field('condition'), [field('consequence'), field('alternative')]);
    case 'switch_expression':
      return { kind: 'sequence', parts: [field('condition'), cases(node.childForFieldName('body'))] };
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
  return {
    kind: 'call',
    receiver: receiver && javaCode(receiver),
    name: simpleName(typeName(name) ?? ''),
    span: spanOf(name ?? node),
    args: list ? convertParts(list).map((value) => ({ name: null, value })) : [],
    typeArgs: [],
    isSafe: false,
  };
}

function creation(node: Node): Code {
  const type = node.childForFieldName('type');
  const constructed = call(node, null, type);
  const body = childOfType(node, 'class_body');
  return body ? { kind: 'other', parts: [constructed, objectOf(type, body)] } : constructed;
}

function objectOf(supertype: Node | null, body: Node | null): Code {
  return { kind: 'object', supertypes: supertype?.text ?? '', members: body ? convertParts(body) : [] };
}

function fieldAccess(node: Node): Code {
  const object = node.childForFieldName('object');
  const field = node.childForFieldName('field');
  if (!object || !field) return NOTHING;
  if (field.type === 'this') return { kind: 'this', label: simpleName(object.text), isSuper: false };
  return { kind: 'member', object: javaCode(object), name: field.text, span: spanOf(field) };
}

function unary(node: Node, operand: Code): Code {
  const operator = operatorOf(node);
  if (operator === '-' && operand.kind === 'number') return { ...operand, value: -operand.value };
  return operator === '~' ? methodCall(operand, 'inv', spanOf(node)) : { kind: 'other', parts: [operand] };
}

function binary(operator: string, left: Code, right: Code): Code {
  if (operator === '|') return { kind: 'operation', operator: 'or', left, right };
  if (operator === '&') return { kind: 'operation', operator: 'and', left, right };
  if (operator === '&&' || operator === '||') {
    return { kind: 'sequence', parts: [left, { kind: 'branch', arms: [right, NOTHING] }] };
  }
  return { kind: 'sequence', parts: [left, right, NOTHING] };
}

export function declarators(node: Node): Node[] {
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

function cases(block: Node | null): Code {
  const groups = block ? partsOf(block) : [];
  return {
    kind: 'switch',
    hasDefault: groups.some((group) => childOfType(group, 'switch_label')?.text === 'default'),
    cases: groups.map((group) => {
      const statements = partsOf(group).filter((part) => part.type !== 'switch_label');
      const parts = statements.map(javaCode);
      if (group.type === 'switch_rule') return jump('break', parts[0]);
      return { kind: 'sequence', parts };
    }),
  };
}

function tryCatch(node: Node): Code {
  const blocks = (type: string): Code[] =>
    node.namedChildren.filter((clause) => clause.type === type).map((clause) => javaCode(childOfType(clause, 'block')));
  const body: Code = {
    kind: 'sequence',
    parts: ['resources', 'body'].map((name) => javaCode(node.childForFieldName(name))),
  };
  return {
    kind: 'sequence',
    parts: [{ kind: 'try', body, handlers: blocks('catch_clause') }, ...blocks('finally_clause')],
  };
}

function parameterOf(node: Node): Parameter {
  if (node.type === 'identifier') return { name: node.text, type: null, arity: 'required' };
  if (node.type === 'spread_parameter') return { name: declarators(node)[0]?.text ?? '', type: null, arity: 'many' };
  const name = node.childForFieldName('name')?.text ?? '';
  return { name, type: typeName(node.childForFieldName('type')), arity: 'required' };
}

/** Reads a method, a constructor or a lambda. */
export function javaFunction(node: Node): FunctionCode {
  const list = node.childForFieldName('parameters');
  const parameters = (!list ? [] : list.type === 'identifier' ? [list] : partsOf(list)).map(parameterOf);
  const body = node.childForFieldName('body');
  return {
    parameters,
    typeParameters: [],
    extended: null,
    body: body ? javaCode(body) : unknownBody(parameters),
  };
}
