import type { StartFact } from '../facts';
import type { CallerKind } from '../start';
import type { Classes, Scope } from './classes';
import type { Functions, KnownFunction } from './functions';

/** The app's own `startActivity(Intent)` methods that may add flags on the way to the platform's. */
export class Overrides {
  private readonly all: KnownFunction[];
  /** The classes that have one as an instance method. */
  private readonly owners: string[];

  constructor(
    private readonly classes: Classes,
    functions: Functions,
  ) {
    this.all = [...functions.named('startActivity'), ...functions.named('startActivityForResult')].filter(
      ({ fact }) => fact.parameters[0]?.type === 'Intent' && fact.changesParameter,
    );
    this.owners = this.all.flatMap(({ fact, owner }) => (fact.isStatic || owner === null ? [] : [owner]));
  }

  mayIntercept({ via, context }: StartFact, scope: Scope): boolean {
    if (!this.all.length || via === 'pending-intent') return false;
    if (this.all.some(({ fact }) => fact.isExtension)) return true;
    switch (context.kind) {
      case 'non-activity':
      case 'received':
        return this.existIn('application');
      case 'activity':
        return this.existIn('activity') || this.existIn('fragment');
      case 'typed':
        return this.applyTo(this.classes.resolve(context.type, scope) ?? context.type);
      case 'this': {
        // Outside a component, a bare call can only be to the app's own function.
        const isInComponent = context.classes.some((name) => this.classes.kindOf(name) !== 'other');
        return !isInComponent || context.classes.some((name) => this.applyTo(name));
      }
      case 'unknown':
        return this.owners.length > 0;
    }
  }

  private existIn(kind: CallerKind): boolean {
    return this.owners.some((owner) => this.classes.kindOf(owner) === kind);
  }

  /** Whether a value of this type may be an instance of a class that has one. */
  private applyTo(type: string): boolean {
    const kind = this.classes.kindOf(type);
    // A fragment starts through its activity.
    if (kind === 'fragment' && this.existIn('activity')) return true;
    if (!this.classes.get(type)) return kind === 'other' ? this.owners.length > 0 : this.existIn(kind);
    const lineage = this.classes.lineage(type);
    return this.owners.some((owner) => lineage.includes(owner) || this.classes.lineage(owner).includes(type));
  }
}
