import type { Code } from '../code';
import type { CallerKind } from '../start';
import type { Classes } from './classes';
import type { Functions, KnownFunction } from './functions';

/** The app's own `startActivity(Intent)` methods that may add flags on the way to the platform's. */
export class Overrides {
  /** The classes that have one. */
  private readonly owners: string[];

  constructor(
    private readonly classes: Classes,
    functions: Functions,
  ) {
    const all = [...functions.named('startActivity'), ...functions.named('startActivityForResult')];
    this.owners = all.flatMap((known) =>
      known.owner !== null && this.isOverride(known) && mayChangeFlags(known) ? [known.owner] : [],
    );
  }

  /** Whether it stands in for the platform's method, rather than being a helper of the same name. */
  isOverride({ fact, owner }: KnownFunction): boolean {
    const isContext = owner !== null && this.classes.kindOf(owner) !== 'other';
    return (
      isContext &&
      !fact.isStatic &&
      /^startActivity(?:ForResult)?$/.test(fact.name) &&
      fact.parameters[0]?.type === 'Intent'
    );
  }

  /** Whether a context of this type may be an instance of a class that has one. */
  mayIntercept(type: string | null): boolean {
    if (!this.owners.length) return false;
    if (type === null) return true;
    const kind = this.classes.kindOf(type);
    // A fragment starts through its activity.
    if (kind === 'fragment' && this.existIn('activity')) return true;
    if (!this.classes.get(type)) return kind === 'other' || this.existIn(kind);
    const lineage = this.classes.lineage(type);
    return this.owners.some((owner) => lineage.includes(owner) || this.classes.lineage(owner).includes(type));
  }

  private existIn(kind: CallerKind): boolean {
    return this.owners.some((owner) => this.classes.kindOf(owner) === kind);
  }
}

/** Whether it sets flags, or hands its intent to anything but another start. */
function mayChangeFlags({ fact }: KnownFunction): boolean {
  const intent = fact.parameters[0]?.name;
  const changes = (node: unknown): boolean => {
    if (typeof node !== 'object' || node === null) return false;
    const code = node as Code;
    if (
      (code.kind === 'name' || code.kind === 'member' || code.kind === 'call') &&
      /^(?:flags|(?:add|set|remove)Flags)$/.test(code.name)
    )
      return true;
    const handsOn =
      code.kind === 'call' && code.args.some(({ value }) => value.kind === 'name' && value.name === intent);
    return (handsOn && !code.name.startsWith('startActivity')) || Object.values(node).some(changes);
  };
  return changes(fact.body);
}
