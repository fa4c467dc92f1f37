import { simpleName, type ContextFact } from '../facts';
import type { Start } from '../start';
import type { Classes, Scope } from './classes';
import type { Functions } from './functions';

/** Bases of inner classes that are known to have no `startActivity` of their own. */
const PLAIN_BASE = /^(?:Handler|Thread|Binder|AsyncTask|TimerTask|CountDownTimer|Stub|\w*(?:Callback|Listener))$/;

/** Decides what a start is made on. An error rests on 'non-activity', so any doubt makes that 'unknown'. */
export class Contexts {
  /** The classes that override `startActivity(Intent)`, and so may add flags to any start made on them. */
  private readonly overriders: Set<string | null>;
  private readonly constructed: Set<string>;

  constructor(
    private readonly classes: Classes,
    functions: Functions,
  ) {
    const overrides = [...functions.named('startActivity'), ...functions.named('startActivityForResult')].filter(
      ({ fact }) => !fact.isStatic && fact.parameters[0]?.type === 'Intent' && fact.changesParameter,
    );
    this.overriders = new Set(overrides.map(({ owner }) => owner));
    this.constructed = new Set(classes.all().flatMap((fact) => fact.creates));
  }

  resolve(context: ContextFact, scope: Scope): Start['context'] {
    switch (context.kind) {
      case 'typed': {
        const kind = this.classes.kindOf(this.classes.resolve(context.type, scope) ?? context.type);
        return kind === 'activity' || kind === 'fragment' ? 'activity' : 'unknown';
      }
      case 'this':
        return this.ofThis(context.classes, context.isSure);
      case 'received':
        return scope.owner !== null && this.isManifestReceiver(scope.owner) ? 'non-activity' : 'unknown';
      default:
        return context.kind;
    }
  }

  /** Whether the start goes through the app's own `startActivity`, which changes the intent. */
  isIntercepted(context: ContextFact, scope: Scope): boolean {
    if (!this.overriders.size) return false;
    if (context.kind === 'non-activity' || context.kind === 'received') {
      return [...this.overriders].some((name) => name !== null && this.classes.kindOf(name) === 'application');
    }
    const typed = context.kind === 'typed' ? this.classes.resolve(context.type, scope) : null;
    const receivers = context.kind === 'this' ? context.classes : typed === null ? [] : [typed];
    return receivers.some((name) => this.classes.lineage(name).some((base) => this.overriders.has(base)));
  }

  private ofThis(names: readonly string[], isSure: boolean): Start['context'] {
    const [name, ...outer] = names;
    if (name === undefined) return 'unknown';
    const kind = this.classes.kindOf(name);
    if (kind === 'activity' || kind === 'fragment') return 'activity';
    if (kind === 'service' || kind === 'application') return isSure ? 'non-activity' : 'unknown';
    const root = this.classes.lineage(name).at(-1) ?? name;
    const isPlain = kind === 'receiver' || this.classes.get(root) !== undefined || PLAIN_BASE.test(simpleName(root));
    return this.ofThis(outer, isSure && isPlain);
  }

  /** A receiver that code registers is handed the context that registered it, which may be an activity. */
  private isManifestReceiver(name: string): boolean {
    if (this.classes.kindOf(name) !== 'receiver' || this.classes.get(name)?.outer !== null) return false;
    return !this.classes
      .all()
      .some((fact) => this.constructed.has(simpleName(fact.name)) && this.classes.lineage(fact.name).includes(name));
  }
}
