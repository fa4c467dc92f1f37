import { groupBy, memoize } from '../../text/collections';
import { invoke } from './functions';
import { innerScope } from './scope';
import type { Node, NodeOf } from './syntax';
import { afterWrite, type Closure, type DslObject, NOTHING, type Scope, type Site, type Value } from './values';

interface Layer {
  declarations: Map<string, NodeOf<'declare'>[]>;
  scope: Scope;
}

const declarationsOf = memoize((body: Node[]) =>
  groupBy(
    body.filter((node) => node.kind === 'declare'),
    ({ name }) => name,
  ),
);

/** What a source file, an `object` or an instance of a class declares. Each value is worked out on first use. */
export class Members implements DslObject {
  readonly kind = 'object';
  readonly values = new Map<string, Value>();
  constant?: string;
  /** A class, and then those that it extends. */
  private readonly layers: Layer[] = [];

  /** Returns the scope of the added members. */
  add(body: Node[], outer: Scope): Scope {
    const scope = innerScope(outer, this);
    const next = this.layers.push({ declarations: declarationsOf(body), scope });
    const inherited: DslObject = { kind: 'object', functions: (name) => this.functions(name, next) };
    scope.variables.set('super', { value: inherited, uncertainty: 0 });
    return scope;
  }

  get(name: string, site: Site): Value | undefined {
    const known = this.values.get(name);
    if (known) return known;
    const layer = this.layers.find(({ declarations }) => declarations.has(name));
    const [declared, another] = layer?.declarations.get(name) ?? [];
    if (!layer || !declared || another) return undefined;
    const { value: node } = declared;
    if (node.kind === 'closure' && node.isGetter) return invoke(this.functions(name), null, [], site);
    // Values that refer to each other must not recurse.
    this.values.set(name, NOTHING);
    const value = site.evaluate(node, layer.scope);
    this.values.set(name, value);
    return value;
  }

  set(name: string, value: Value, site: Site): boolean {
    const isOwn = this.values.has(name) || this.layers.some(({ declarations }) => declarations.has(name));
    if (isOwn) this.values.set(name, afterWrite(undefined, value, site));
    return isOwn;
  }

  functions(name: string, from = 0): Closure[] {
    const layer = this.layers.find(({ declarations }, index) => index >= from && declarations.has(name));
    if (!layer) return [];
    return (layer.declarations.get(name) ?? []).flatMap(({ value: node }): Closure[] =>
      node.kind === 'closure' && node.name !== undefined ? [{ kind: 'closure', node, scope: layer.scope }] : [],
    );
  }
}
