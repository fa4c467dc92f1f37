import { cached, groupBy } from '../../text/collections';
import type { FieldFact, FileFacts } from '../facts';
import type { Classes, Scope } from './classes';
import { Visible, type Functions, type KnownFunction } from './functions';

export interface KnownField extends Scope {
  fact: FieldFact;
}

/** Finds the field, property or constant that a name means. */
export class Fields {
  private readonly byName: Map<string, KnownField[]>;
  private readonly byOwner: Map<string | null, KnownField[]>;
  private readonly members = new Map<string, Map<string, KnownField[]>>();
  private readonly visible = new Visible((name) => this.byName.get(name) ?? []);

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

  /** Whether a name may mean any field at all. */
  has(scope: Scope, name: string): boolean {
    return this.byName.has(name) || (scope.file.imports.has(name) && this.visible.from(scope, name).length > 0);
  }

  member(type: string, name: string): KnownField | undefined {
    if (!this.byName.has(name)) return undefined;
    const all = (): KnownField[] => this.classes.supertypes(type).flatMap((holder) => this.of(holder));
    return cached(this.members, type, () => groupBy(all(), ({ fact }) => fact.name)).get(name)?.[0];
  }

  /** One that is declared at the top level, or imported. */
  global(name: string, scope: Scope): KnownField | undefined {
    return this.has(scope, name) ? this.visible.from(scope, name)[0]?.[0] : undefined;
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
