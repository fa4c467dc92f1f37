import { groupBy } from '../../text/collections';
import type { FieldFact, FileFacts } from '../facts';
import type { Classes, Scope } from './classes';
import { visibleFrom, type Functions, type KnownFunction } from './functions';

export interface KnownField extends Scope {
  fact: FieldFact;
}

/** Finds the field, property or constant that a name means. */
export class Fields {
  private readonly byName: Map<string, KnownField[]>;
  private readonly byOwner: Map<string | null, KnownField[]>;

  constructor(
    files: readonly FileFacts[],
    private readonly classes: Classes,
    private readonly functions: Functions,
  ) {
    const all = files.flatMap((file) => file.fields.map((fact) => ({ file, owner: fact.owner, fact })));
    this.byName = groupBy(all, ({ fact }) => fact.name);
    this.byOwner = groupBy(all, ({ owner }) => owner);
  }

  of(owner: string): KnownField[] {
    return this.byOwner.get(owner) ?? [];
  }

  has(name: string): boolean {
    return this.byName.has(name);
  }

  member(type: string, name: string): KnownField | undefined {
    const named = this.byName.get(name);
    if (!named) return undefined;
    for (const holder of this.classes.supertypes(type)) {
      const found = named.find(({ owner }) => owner === holder);
      if (found) return found;
    }
    return undefined;
  }

  /** One that is declared at the top level, or imported. */
  global(name: string, scope: Scope): KnownField | undefined {
    return visibleFrom(scope, name, (declared) => this.byName.get(declared) ?? [])[0];
  }

  /** The code that gives its value, if that was read and no flavor has other code for it. */
  valueOf({ fact, file }: KnownField): KnownFunction | undefined {
    const [found, rival] = this.functions
      .properties(fact.name)
      .filter(
        (known) =>
          known.owner === fact.owner &&
          known.file.packageName === file.packageName &&
          (fact.owner !== null || known.file === file),
      );
    return rival ? undefined : found;
  }
}
