import { simpleName, type ContextFact, type FileFacts } from '../facts';
import type { Start } from '../start';
import type { Classes, Scope } from './classes';

/** Bases of inner classes that are known to have no `startActivity` of their own. */
const PLAIN_BASE = /^(?:Handler|Thread|Binder|AsyncTask|TimerTask|CountDownTimer|Stub|\w*(?:Callback|Listener))$/;

/** Decides what a start is made on. An error rests on 'non-activity', so any doubt makes that 'unknown'. */
export class Contexts {
  private readonly registrable: Set<string>;

  constructor(
    private readonly classes: Classes,
    files: readonly FileFacts[],
  ) {
    this.registrable = new Set(files.flatMap((file) => file.registrable));
  }

  resolve(context: ContextFact, scope: Scope): Start['context'] {
    switch (context.kind) {
      case 'typed':
        return this.ofType(this.classes.resolve(context.type, scope) ?? context.type);
      case 'this':
        return this.ofThis(context.classes, context.isSure);
      case 'received':
        return scope.owner !== null && this.isManifestReceiver(scope.owner) ? 'non-activity' : 'unknown';
      default:
        return context.kind;
    }
  }

  private ofType(type: string): Start['context'] {
    const kind = this.classes.kindOf(type);
    if (kind === 'activity' || kind === 'fragment') return 'activity';
    // A library's `RoutingService` may be no context at all.
    const isCertain = this.classes.get(type) !== undefined || type.startsWith('android.app.');
    return isCertain && (kind === 'service' || kind === 'application') ? 'non-activity' : 'unknown';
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
    const family = [name, ...this.classes.heirsOf(name).map((heir) => heir.name)];
    return !family.some((each) => this.registrable.has(simpleName(each)));
  }
}
