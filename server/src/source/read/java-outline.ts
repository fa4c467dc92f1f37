import type { Node } from 'web-tree-sitter';
import { qualify, simpleName } from '../facts';
import { declarators, javaCode, javaFunction } from './java-code';
import { childOfType, emptyOutline, initializer, spanOf, typeName, type ClassOutline, type Outline } from './syntax';

export function outlineJava(root: Node): Outline {
  const outline = emptyOutline();
  addDeclarations(outline, root, null);
  return outline;
}

function addDeclarations(outline: Outline, parent: Node | null, owner: ClassOutline | null): void {
  for (const node of parent?.namedChildren ?? []) {
    switch (node.type) {
      case 'package_declaration':
        outline.packageName = /package\s+([\w.]+)/.exec(node.text)?.[1] ?? '';
        break;
      case 'import_declaration':
        addImport(outline, node.text);
        break;
      case 'class_declaration':
      case 'interface_declaration':
      case 'enum_declaration':
      case 'record_declaration':
        addDeclarations(outline, node.childForFieldName('body'), addClass(outline, node, owner));
        break;
      case 'enum_body_declarations':
      case 'ERROR':
        addDeclarations(outline, node, owner);
        break;
      case 'method_declaration':
      case 'constructor_declaration': {
        const name = node.type === 'method_declaration' ? (node.childForFieldName('name')?.text ?? '') : '';
        const isStatic = /\bstatic\b/.test(childOfType(node, 'modifiers')?.text ?? '');
        outline.members.push({ name, owner, isStatic, node, code: () => javaFunction(node) });
        break;
      }
      case 'line_comment':
      case 'block_comment':
        break;
      default:
        if (node.type === 'field_declaration') owner?.fields.push(() => fieldsOf(node));
        outline.members.push({ name: '', owner, isStatic: false, node, code: () => initializer(javaCode(node)) });
    }
  }
}

function addImport(outline: Outline, text: string): void {
  const [, name, star] = /^import\s+(?:static\s+)?([\w$]+(?:\.[\w$]+)*)(\.\*)?/.exec(text) ?? [];
  if (name === undefined) return;
  if (star) outline.wildcards.push(name);
  else outline.imports.set(simpleName(name), name);
}

function addClass(outline: Outline, node: Node, outer: ClassOutline | null): ClassOutline {
  const added: ClassOutline = {
    name: qualify(outer?.name ?? outline.packageName, node.childForFieldName('name')?.text ?? ''),
    outer,
    superclass: typeName(node.childForFieldName('superclass')?.lastNamedChild),
    isInterface: node.type === 'interface_declaration',
    span: spanOf(node),
    fields: [],
  };
  outline.classes.push(added);
  return added;
}

function fieldsOf(node: Node): [string, string | null][] {
  const type = typeName(node.childForFieldName('type'));
  return declarators(node).map((declarator) => [declarator.childForFieldName('name')?.text ?? '', type]);
}
