import { readName } from './dispatch';
import { inOrder, invoke } from './functions';
import { Members } from './members';
import { innerScope } from './scope';
import type { Construction, NodeOf } from './syntax';
import { type Closure, type DslObject, type Scope, type Site, textOf, type Value } from './values';

const MAX_ANCESTORS = 10;

/** What the name of a class or of an `object` stands for. */
export function declaredClass(node: NodeOf<'class'>, scope: Scope, site: Site): DslObject {
  const declared = new Class(node, scope);
  return node.isObject ? declared.construct([], site, false) : declared;
}

class Class implements DslObject {
  readonly kind = 'object';
  private readonly statics = new Members();
  /** Its instances see its companion and its entries. */
  private readonly scope: Scope;
  private entries: Map<string, Members> | undefined;

  constructor(
    private readonly node: NodeOf<'class'>,
    outer: Scope,
  ) {
    this.scope = innerScope(outer, this);
    this.statics.add(node.body(), this.scope);
  }

  get(name: string, site: Site): Value | undefined {
    const { entries } = this.node;
    if (name === 'entries' && entries.length) return { kind: 'list', items: [...this.entriesAt(site).values()] };
    if (entries.some((entry) => entry.name === name)) return this.entriesAt(site).get(name);
    return this.statics.get(name, site) ?? this.companion(site)?.get?.(name, site);
  }

  call(name: string, args: Value[], site: Site): Value | undefined {
    if (name === 'values') return this.get('entries', site);
    if (name === 'valueOf') return this.entriesAt(site).get(textOf(args[0]) ?? '');
    return invoke(this.companion(site)?.functions?.(name) ?? [], null, args, site);
  }

  functions(name: string): Closure[] {
    return this.statics.functions(name);
  }

  construct(args: Value[], site: Site, hasNamed = site.hasNamed): Members {
    const instance = new Members();
    this.initialise(instance, args, hasNamed, site, 0);
    return instance;
  }

  private initialise(instance: Members, args: Value[], hasNamed: boolean, site: Site, depth: number): void {
    const { name, parameters, base, body } = this.node;
    const scope = instance.add(body(), this.scope);
    inOrder(parameters, args, hasNamed, scope, site).forEach((value, index) =>
      instance.values.set(parameters[index]?.name ?? '', value),
    );
    const parent = base && depth < MAX_ANCESTORS ? readName(base.name, this.scope, site) : null;
    if (base && parent instanceof Class)
      parent.initialise(instance, argumentsOf(base, scope, site), base.hasNamed, site, depth + 1);
    // Java and Groovy name a constructor after its class.
    invoke(instance.functions(name), null, args, site);
  }

  private companion(site: Site): DslObject | undefined {
    const companion = this.statics.get('Companion', site);
    return companion?.kind === 'object' ? companion : undefined;
  }

  private entriesAt(site: Site): Map<string, Members> {
    if (this.entries) return this.entries;
    const entries = (this.entries = new Map<string, Members>());
    for (const entry of this.node.entries) {
      const instance = this.construct(argumentsOf(entry, this.scope, site), site, entry.hasNamed);
      instance.constant = entry.name;
      instance.values.set('name', site.scalar(entry.name)).set('ordinal', site.scalar(entries.size));
      entries.set(entry.name, instance);
    }
    return entries;
  }
}

function argumentsOf({ args }: Construction, scope: Scope, site: Site): Value[] {
  return args.map((arg) => site.evaluate(arg, scope));
}
