import type { Node } from 'web-tree-sitter';
import { qualify, simpleName } from '../facts';
import { kotlinCode, kotlinFunction, variable } from './kotlin-code';
import {
  childOfType,
  emptyOutline,
  initializer,
  partsOf,
  spanOf,
  typeName,
  type ClassOutline,
  type FunctionCode,
  type Outline,
} from './syntax';

/** The type in `= Type(…)` or `by inject<Type>()`. */
const EVIDENT_TYPE = /^(?:([A-Z]\w*)\([^()]*\)|by \w+<([\w.]+)>\(\))$/;

export function outlineKotlin(root: Node): Outline {
  const outline = emptyOutline();
  addDeclarations(outline, root, null, true);
  return outline;
}

function addDeclarations(outline: Outline, parent: Node, enclosing: ClassOutline | null, isStatic: boolean): void {
  let owner = enclosing;
  const isBroken = parent.type === 'ERROR';
  const nodes = isBroken ? parent.children : parent.namedChildren;
  for (const [index, node] of nodes.entries()) {
    const addMember = (name: string, code: () => FunctionCode): void => {
      outline.members.push({ name, owner, isStatic: isStatic && owner === enclosing, node, code });
    };
    switch (node.type) {
      case 'package_header':
        outline.packageName = childOfType(node, 'qualified_identifier')?.text.replaceAll('`', '') ?? '';
        break;
      case 'import':
        addImport(outline, node.text.replaceAll('`', ''));
        break;
      case 'class_declaration':
      case 'object_declaration':
        addBody(outline, node, addClass(outline, node.namedChildren, node, owner), false);
        break;
      case 'class':
        // An error leaves a class's header and members side by side. What follows the first header is taken as its.
        if (owner === enclosing) owner = addClass(outline, nodes.slice(index + 1, index + 6), parent, owner);
        break;
      case 'companion_object':
        addBody(outline, node, owner, true);
        break;
      case 'function_declaration':
        addMember(node.childForFieldName('name')?.text ?? '', () => kotlinFunction(node));
        break;
      case 'secondary_constructor':
      case 'anonymous_initializer':
        addMember('', () => kotlinFunction(node));
        break;
      case 'property_declaration':
        owner?.fields.push(() => fieldOf(node));
        addMember('', () => propertyCode(node));
        break;
      case 'ERROR':
        addDeclarations(outline, node, owner, isStatic && owner === enclosing);
        break;
      case 'line_comment':
      case 'block_comment':
        break;
      default:
        addMember('', () => initializer(kotlinCode(node)));
    }
  }
}

function addImport(outline: Outline, text: string): void {
  const [, name, star, alias] = /^import\s+(\w+(?:\.\w+)*)(\.\*)?(?:\s+as\s+(\w+))?/.exec(text) ?? [];
  if (name === undefined) return;
  if (star) outline.wildcards.push(name);
  else outline.imports.set(alias ?? simpleName(name), name);
}

function addClass(outline: Outline, header: Node[], whole: Node, outer: ClassOutline | null): ClassOutline {
  const part = (type: string): Node | undefined => header.find((node) => node.type === type);
  const supertypes = part('delegation_specifiers')?.namedChildren ?? [];
  const invoked = supertypes.map((supertype) => childOfType(supertype, 'constructor_invocation')).find(Boolean);
  const parameters = (): Node[] => childOfType(part('primary_constructor'), 'class_parameters')?.namedChildren ?? [];
  const added: ClassOutline = {
    name: qualify(outer?.name ?? outline.packageName, part('identifier')?.text ?? ''),
    outer,
    superclass: typeName(invoked?.firstNamedChild),
    isInterface: part('identifier')?.previousSibling?.type === 'interface',
    span: spanOf(whole),
    fields: [
      () =>
        parameters()
          .map(variable)
          .map(({ name, type }) => [name, type]),
    ],
  };
  outline.classes.push(added);
  return added;
}

function addBody(outline: Outline, declaration: Node, owner: ClassOutline | null, isStatic: boolean): void {
  for (const part of declaration.namedChildren) {
    if (/class_body$|^ERROR$/.test(part.type)) addDeclarations(outline, part, owner, isStatic);
  }
}

function fieldOf(property: Node): [string, string | null][] {
  const declared = childOfType(property, 'variable_declaration');
  if (!declared) return [];
  const { name, type } = variable(declared);
  const [, constructed, injected] = EVIDENT_TYPE.exec(property.lastNamedChild?.text ?? '') ?? [];
  return [[name, type ?? constructed ?? injected ?? null]];
}

function propertyCode(property: Node): FunctionCode {
  const parts = partsOf(property);
  const index = parts.findIndex((part) => part.type === 'variable_declaration');
  const values = parts
    .slice(index + 1)
    .map((part) => (part.type === 'getter' || part.type === 'setter' ? kotlinFunction(part).body : kotlinCode(part)));
  const extended = parts.slice(0, Math.max(index, 0)).find((part) => part.type === 'user_type');
  return { ...initializer({ kind: 'branch', arms: values }), extended: typeName(extended) };
}
