import { cached, groupBy } from '../../text/collections';
import { qualify, simpleName, type Call, type FileFacts, type FunctionFact } from '../facts';
import type { Classes, Scope } from './classes';

export interface KnownFunction extends Scope {
  fact: FunctionFact;
}

/** Finds the functions that a call may reach. */
export class Functions {
  readonly all: KnownFunction[] = [];
  private readonly byName: Map<string, KnownFunction[]>;
  private readonly callees = new Map<Call, KnownFunction[]>();

  constructor(
    files: readonly FileFacts[],
    private readonly classes: Classes,
  ) {
    for (const file of files) for (const fact of file.functions) this.all.push({ file, owner: fact.owner, fact });
    this.byName = groupBy(this.all, ({ fact }) => fact.name);
  }

  named(name: string): KnownFunction[] {
    return this.byName.get(name) ?? [];
  }

  /** The name under which a called function is declared, which an import may have changed. */
  declaredName(call: Call, { file }: Scope): string {
    const imported = call.receiver.kind === 'type' ? undefined : file.imports.get(call.name);
    return imported === undefined ? call.name : simpleName(imported);
  }

  /** The overloads that fit the call. None if it is to a library, or to a method that a subclass overrides. */
  calledBy(call: Call, scope: Scope): KnownFunction[] {
    return cached(this.callees, call, () => {
      const candidates = this.named(this.declaredName(call, scope));
      const found = candidates.length ? this.lookUp(call, scope, candidates) : [];
      return found.some(({ fact }) => this.isOverridden(fact)) ? [] : found;
    });
  }

  private lookUp(call: Call, scope: Scope, candidates: KnownFunction[]): KnownFunction[] {
    const { receiver } = call;
    const type = receiver.kind === 'type' ? this.classes.resolve(receiver.name, scope) : null;
    const holders = receiver.kind === 'implicit' ? this.classes.enclosing(scope.owner) : type === null ? [] : [type];
    for (const holder of holders.flatMap((name) => this.classes.lineage(name))) {
      const declared = candidates.filter(({ owner }) => owner === holder);
      const members = declared.filter(({ fact }) => accepts(fact, call));
      if (members.length) return members;
      // A member that was not worth reading hides whatever lies further out.
      if (!declared.length && this.classes.get(holder)?.methods.includes(call.name)) return [];
    }
    const visible = candidates.filter(
      ({ fact }) => (receiver.kind === 'implicit' || fact.isExtension) && accepts(fact, call),
    );
    return this.imported(call, scope, visible, type);
  }

  private imported(call: Call, { file }: Scope, candidates: KnownFunction[], type: string | null): KnownFunction[] {
    const holderOf = (known: KnownFunction): string => known.owner ?? known.file.packageName;
    const imported = file.imports.get(call.name)?.replace('.Companion.', '.');
    const tests: ((known: KnownFunction) => boolean)[] = [
      (known) => known.owner === null && known.file === file,
      (known) => qualify(holderOf(known), known.fact.name) === imported,
      (known) => imported === undefined && known.owner === null && holderOf(known) === file.packageName,
      (known) => imported === undefined && file.wildcards.includes(holderOf(known)),
    ];
    for (const test of tests) {
      const found = candidates.filter(test);
      if (found.length) return found;
    }
    // Java calls a top-level Kotlin function through a class named for its file.
    const { receiver } = call;
    if (receiver.kind !== 'type' || !receiver.name.endsWith('Kt')) return [];
    const facade = type ?? qualify(file.packageName, receiver.name);
    // An extension takes its receiver as one more argument, which would shift the others.
    return this.named(call.name).filter(
      ({ owner, fact, file }) =>
        owner === null && (!fact.isExtension || !fact.parameters.length) && facadeOf(file) === facade,
    );
  }

  private isOverridden({ name, owner, isStatic }: FunctionFact): boolean {
    if (isStatic || owner === null) return false;
    if (this.classes.get(owner)?.isInterface) return true;
    return this.classes.heirsOf(owner).some(({ methods }) => methods.includes(name));
  }
}

function facadeOf({ file, packageName }: FileFacts): string {
  return qualify(packageName, file.slice(file.lastIndexOf('/') + 1).replace(/\.kt$/, 'Kt'));
}

function accepts({ parameters }: FunctionFact, { args }: Call): boolean {
  if (args.length > parameters.length && !parameters.some(({ arity }) => arity === 'many')) return false;
  if (args.length < parameters.filter(({ arity }) => arity === 'required').length) return false;
  return args.every(({ name }) => name === null || parameters.some((parameter) => parameter.name === name));
}
