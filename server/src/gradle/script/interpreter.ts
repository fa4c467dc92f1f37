import { InputError } from '../../text/input-error';
import { declaredClass } from './classes';
import {
  callBare,
  callExtension,
  callOn,
  readMember,
  readName,
  runUnfollowed,
  writeMember,
  writeName,
} from './dispatch';
import { liveStatements } from './idle';
import { INERT, isIrrelevant } from './irrelevant';
import { callMethod, toInteger } from './methods';
import { applyOperator, combineTruths, concatenate, listOf } from './operators';
import { fileScope, findVariable, innerScope } from './scope';
import { ExpressionSite, type Runner } from './site';
import type { Node, NodeOf, Script } from './syntax';
import { afterWrite, emptyMap, isNull, NOTHING, spoil, textOf, truthOf } from './values';
import type { Closure, DslObject, Scope, Site, Value } from './values';

const MAX_STEPS = 100_000;
const MAX_DEPTH = 400;
const QUALIFIED_CLASS = /^(?:com|org|net|io|dev|app|[a-z]{2})(?:\.[a-z]\w*)+\.([A-Z]\w*)$/;

interface Frame {
  uncertainty: number;
  result: Value | null;
  returned: boolean;
}

/** Follows a script as far as its text settles what happens. Both sides of any other condition run, uncertainly. */
export class Interpreter implements Runner {
  private uncertainty = 0;
  private steps = 0;
  private depth = 0;
  /** The functions that are running, each with the uncertainty at which it was first entered. */
  private readonly active = new Map<Node, { uncertainty: number; isRepeated: boolean }>();
  private frame: Frame = { uncertainty: 0, result: null, returned: false };

  /** `stray` receives what a script does to objects that are not modelled. */
  constructor(private readonly stray: DslObject) {}

  get certain(): boolean {
    return this.uncertainty === 0;
  }

  uncertainly(work: () => void): void {
    this.uncertainty++;
    work();
    this.uncertainty--;
  }

  /** `receivers` are innermost first. Throws an InputError past a limit. */
  runScript(script: Script, receivers: DslObject[]): void {
    this.runFrame(script.body, fileScope(script, receivers));
  }

  /** Recursion under a condition that is not settled would never end, so one more round stands for all. */
  runClosure(closure: Closure, receiver: Value | null, args: Value[], caller?: Site): Value {
    const { node } = closure;
    const entered = this.active.get(node);
    if (!entered) {
      this.active.set(node, { uncertainty: this.uncertainty, isRepeated: false });
      const result = this.enter(closure, receiver, args, caller);
      this.active.delete(node);
      return result;
    }
    // In Kotlin, what looks like recursion is mostly a call of a library's overload.
    const isSettled = this.uncertainty === entered.uncertainty && !closure.scope.script.kotlin;
    if (isSettled) return this.enter(closure, receiver, args, caller);
    if (!entered.isRepeated) {
      entered.isRepeated = true;
      this.uncertainly(() => this.enter(closure, receiver, [], caller));
    }
    return caller?.unknown() ?? NOTHING;
  }

  private enter({ node, scope: outer }: Closure, receiver: Value | null, args: Value[], caller?: Site): Value {
    const scope = innerScope(outer, receiver);
    node.parameters.forEach(({ name, receiverArity }, index) => {
      const arg = args[index] ?? NOTHING;
      this.declare(
        name,
        arg.kind === 'closure' && receiverArity !== undefined ? { ...arg, receiverArity } : arg,
        scope,
      );
    });
    if (receiver && node.name !== undefined) this.declare(`this@${node.name}`, receiver, scope);
    if (node.typeParameter !== undefined && caller?.type !== undefined)
      this.declare(`<${node.typeParameter}>`, caller.scalar(caller.type), scope);
    return this.runFrame(node.body(), scope);
  }

  private runFrame(body: Node[], scope: Scope): Value {
    const { frame: outer, uncertainty } = this;
    const frame: Frame = (this.frame = { uncertainty, result: null, returned: false });
    const last = this.runBody(body, scope);
    this.frame = outer;
    this.uncertainty = uncertainty;
    return frame.result ?? last;
  }

  private runBody(statements: Node[], scope: Scope): Value {
    const body = liveStatements(statements);
    for (const node of body) if (node.kind === 'declare' && node.hoisted) this.evaluate(node, scope);
    let last = NOTHING;
    for (const node of body) if (!this.frame.returned) last = this.evaluate(node, scope);
    return last;
  }

  private declare(name: string, value: Value, scope: Scope): void {
    scope.variables.set(name, { value, uncertainty: this.uncertainty });
  }

  evaluate(node: Node, scope: Scope): Value {
    if (++this.steps > MAX_STEPS || ++this.depth > MAX_DEPTH)
      throw new InputError(scope.script.file, `It takes over ${MAX_STEPS} steps or ${MAX_DEPTH} levels to follow.`);
    const value = this.valueOf(node, scope, new ExpressionSite(this, scope, node));
    this.depth--;
    return value;
  }

  private valueOf(node: Node, scope: Scope, site: Site): Value {
    switch (node.kind) {
      case 'literal':
        return site.scalar(node.value);
      case 'template':
        return concatenate(
          node.parts.map((part) => (typeof part === 'string' ? site.scalar(part) : this.evaluate(part, scope))),
          site,
        );
      case 'list':
        return listOf(
          node.items.map((item) => this.evaluate(item, scope)),
          site,
        );
      case 'map': {
        const map = emptyMap();
        for (const [key, value] of node.entries) {
          const name = textOf(this.evaluate(key, scope));
          if (name === null) spoil(map, site.unknown());
          else map.entries.set(name, this.evaluate(value, scope));
        }
        return map;
      }
      case 'name':
        return orInert(readName(node.name, scope, site), node.name);
      case 'member':
        return this.member(node, scope, site);
      case 'call':
        return this.call(node, scope, site);
      case 'closure':
        return { kind: 'closure', node, scope, receiverArity: node.receiverArity };
      case 'class':
        return declaredClass(node, scope, site);
      case 'is': {
        const value = this.evaluate(node.value, scope);
        const isA = value.kind === 'object' ? value.isA?.(node.type) : undefined;
        return isA === undefined ? site.unknown() : site.scalar(isA);
      }
      case 'for': {
        const [items, each] = [this.evaluate(node.items, scope), this.evaluate(node.each, scope)];
        if (items.kind !== 'list' || !callMethod(items, 'each', [each], site))
          runUnfollowed('each', [each], this.stray, site);
        return NOTHING;
      }
      case 'binary':
        return this.binary(node, scope, site);
      case 'assign':
        return this.assign(node, scope, site);
      case 'declare': {
        const declared = node.hoisted ? scope.variables.get(node.name)?.value : undefined;
        if (declared && node.value.kind === 'class') return NOTHING;
        const isOverloaded = isAnother(declared, node.value);
        this.declare(node.name, isOverloaded ? site.unknown() : this.evaluate(node.value, scope), scope);
        return NOTHING;
      }
      case 'if': {
        const truth = truthOf(this.evaluate(node.condition, scope));
        const branches = [node.then, node.otherwise];
        const taken = branches[truth ? 0 : 1];
        if (truth !== null) return taken ? this.evaluate(taken, scope) : NOTHING;
        for (const branch of branches) if (branch) this.uncertainly(() => this.evaluate(branch, scope));
        return afterWrite(undefined, NOTHING, site, false);
      }
      case 'block':
        return this.runBody(node.body(), innerScope(scope));
      case 'return':
        return this.leave(node.value ? this.evaluate(node.value, scope) : NOTHING, site);
      case 'opaque':
        for (const inner of node.inner) this.uncertainly(() => this.evaluate(inner, scope));
        return site.unknown();
    }
  }

  private leave(value: Value, site: Site): Value {
    const { frame } = this;
    frame.returned = this.uncertainty === frame.uncertainty;
    // Whatever follows a return that may have happened may not happen.
    if (!frame.returned) this.uncertainty++;
    return (frame.result = afterWrite(undefined, value, site, frame.returned));
  }

  private member(node: NodeOf<'member'>, scope: Scope, site: Site): Value {
    const target = this.evaluate(node.target, scope);
    if (target === INERT) return INERT;
    const name = node.key.kind === 'literal' ? String(node.key.value) : textOf(this.evaluate(node.key, scope));
    if (name === null) return site.unknown();
    const qualified = target.kind === 'unknown' ? QUALIFIED_CLASS.exec(site.source)?.[1] : undefined;
    if (qualified !== undefined) return readName(qualified, scope, site);
    return orInert(readMember(target, name, this.stray, site), name);
  }

  private call(node: NodeOf<'call'>, scope: Scope, site: Site): Value {
    const owner = node.target?.kind === 'name' ? node.target.name : '';
    if (isIrrelevant(node.name)) return INERT;
    let target = node.target && this.evaluate(node.target, scope);
    if (target === INERT) return INERT;
    // `staging.initWith(debug)` declares the build type too.
    if (owner && node.name === 'initWith' && target?.kind === 'unknown')
      target = callBare('maybeCreate', [site.scalar(owner)], scope, site) ?? target;
    const args = node.args.map((arg) => this.evaluate(arg, scope));
    if (owner === 'Integer' && /^(?:parseInt|valueOf)$/.test(node.name)) return toInteger(args[0]) ?? site.unknown();
    const result = target
      ? (callOn(target, node.name, args, this.stray, site) ??
        callExtension(target.kind === 'unknown' ? this.stray : target, node.name, args, site))
      : callBare(node.name, args, scope, site);
    if (result) return result;
    runUnfollowed(node.name, args, this.stray, site);
    return site.unknown();
  }

  private binary({ operator, left: first, right: second }: NodeOf<'binary'>, scope: Scope, site: Site): Value {
    const left = this.evaluate(first, scope);
    const truth = truthOf(left);
    if (operator === '!') return truth === null ? left : site.scalar(!truth);
    if (operator === '?:') {
      if (left.kind !== 'scalar') return left;
      const isAbsent = scope.script.kotlin ? isNull(left) : !truth;
      return isAbsent ? this.evaluate(second, scope) : left;
    }
    const right = this.evaluate(second, scope);
    if (operator === '&&' || operator === '||') return combineTruths(operator === '||', left, right, site);
    if (operator === '<<') return callMethod(left, left.kind === 'map' ? 'putAll' : 'add', [right], site) ?? NOTHING;
    return applyOperator(operator, left, right, site);
  }

  private assign({ operator, target, value: source }: NodeOf<'assign'>, scope: Scope, site: Site): Value {
    let value = this.evaluate(source, scope);
    if (operator !== '=') value = applyOperator(operator.charAt(0), this.evaluate(target, scope), value, site);
    if (target.kind === 'member') {
      writeMember(this.evaluate(target.target, scope), this.evaluate(target.key, scope), value, this.stray, site);
    } else if (target.kind === 'name') {
      const variable = findVariable(scope, target.name);
      if (variable) variable.value = afterWrite(variable.value, value, site, variable.uncertainty === this.uncertainty);
      else writeName(target.name, value, scope, site);
    }
    return value;
  }
}

function orInert(value: Value, name: string): Value {
  return value.kind === 'unknown' && isIrrelevant(name) ? INERT : value;
}

function isAnother(declared: Value | undefined, node: Node): boolean {
  return declared !== undefined && (declared.kind !== 'closure' || declared.node !== node);
}
