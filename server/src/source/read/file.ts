import type { Node } from 'web-tree-sitter';
import { cached } from '../../text/collections';
import type { ClassFact, FileFacts, FunctionFact } from '../facts';
import { readFunction } from './function';
import { creations, launcherContracts, registrableClasses, relevantOffsets, taskRootChecks } from './mentions';
import type { FileScope } from './run';
import type { ClassOutline, MemberOutline, Outline } from './syntax';

export function readFile(file: string, text: string, root: Node, outline: Outline): FileFacts {
  const classes = new Map(outline.classes.map((declared) => [declared, classFact(declared)]));
  const classAt = (offset: number): ClassFact | undefined => {
    const found = outline.classes.findLast(({ span }) => span.start <= offset && offset < span.end);
    return found && classes.get(found);
  };
  for (const { name, owner } of outline.members) {
    if (name && owner) classes.get(owner)?.methods.push(name);
  }
  for (const { name, offset } of creations(root, text)) classAt(offset)?.creates.push(name);
  for (const { offset } of taskRootChecks(root, text)) {
    const checker = classAt(offset);
    if (checker) checker.consultsTaskRoot = true;
  }
  return {
    file,
    packageName: outline.packageName,
    imports: outline.imports,
    wildcards: outline.wildcards,
    classes: [...classes.values()],
    functions: readFunctions(fileScope(file, text, outline), relevantMembers(text, outline.members)),
    registrable: registrableClasses(text),
  };
}

function classFact({ name, outer, superclass, isInterface }: ClassOutline): ClassFact {
  return {
    name,
    outer: outer?.name ?? null,
    superclass,
    isInterface,
    methods: [],
    consultsTaskRoot: false,
    creates: [],
  };
}

function fileScope(file: string, text: string, outline: Outline): FileScope {
  const fields = new Map<ClassOutline, Map<string, string | null>>();
  return {
    file,
    isKotlin: !file.endsWith('.java'),
    imports: outline.imports,
    contracts: launcherContracts(text),
    isNegativeConstant: (name) => /^\w+$/.test(name) && new RegExp(`\\b${name}\\s*(?::\\s*Int\\s*)?=\\s*-`).test(text),
    fieldsOf: (owner) => cached(fields, owner, () => new Map(owner.fields.flatMap((read) => read()))),
  };
}

/** Those with a relevant word in them, and their overloads, which a call could be mistaken for. */
function relevantMembers(text: string, members: MemberOutline[]): MemberOutline[] {
  const offsets = relevantOffsets(text);
  let next = 0;
  const relevant = new Set(
    members.filter(({ node }) => {
      while ((offsets[next] ?? Infinity) < node.startIndex) next++;
      return (offsets[next] ?? Infinity) < node.endIndex;
    }),
  );
  const names = new Set(Array.from(relevant, (member) => member.name));
  return members.filter((member) => relevant.has(member) || (member.name !== '' && names.has(member.name)));
}

function readFunctions(scope: FileScope, members: MemberOutline[]): FunctionFact[] {
  return members.flatMap((member) => {
    try {
      return [readFunction(scope, member)];
    } catch (error) {
      // Nesting too deep for the stack costs this function only.
      if (error instanceof RangeError) return [];
      throw error;
    }
  });
}
