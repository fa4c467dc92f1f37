import { InputError } from '../../text/input-error';
import { callBare, callExtension, callOn, readMember, readName, writeMember, writeName } from './dispatch';
import { callMethod, toInteger } from './methods';
import { applyOperator, combineTruths, concatenate, listOf } from './operators';
import { Scope } from './scope';
import { ExpressionSite } from './site';
import type { Node, NodeOf, Script } from './syntax';
import { afterWrite, type Closure, type DslObject, emptyMap, type Site, spoil, textOf, truthOf } from './values';
import type { Value } from './values';

const MAX_STEPS = 100_000;
const MAX_DEPTH = 400;
const NOTHING: Value = { kind: 'unknown', note: 'it is given no value', place: null };

/** Blocks that cannot change what a manifest is merged with, or that run only after it has been. */
const IRRELEVANT = new Set(
  `repositories tasks task doLast doFirst signingConfigs compileOptions kotlinOptions compilerOptions buildFeatures lint
  lintOptions testOptions packaging packagingOptions publishing configurations externalNativeBuild buildConfigField
  resValue proguardFiles classpath constraints println logger`.split(/\s+/),
);

interface Frame {
  uncertainty: number;
  result: Value | null;
  returned: boolean;
}

/** Follows a script as far as its text settles what happens. Both sides of any other condition run, uncertainly. */
export class Interpreter {
  private uncertainty = 0;
  private steps = 0;
  private depth = 0;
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

  /** Returns the script's variables. Throws an InputError past a limit. */
  runScript(script: Script, receiver: DslObject): Scope {
    const scope = new Scope(script, null, receiver);
    this.runFrame(script.body, scope);
    return scope;
  }

  runClosure({ node, scope: outer }: Closure, receiver: DslObject | null, args: Value[]): Value {
    const scope = outer.inner(receiver);
    node.parameters.forEach((name, index) => this.declare(name, args[index] ?? NOTHING, scope));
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

  private runBody(body: Node[], scope: Scope): Value {
    for (const node of body) if (node.kind === 'declare' && node.hoisted) this.evaluate(node, scope);
    let last = NOTHING;
    for (const node of body) if (!this.frame.returned) last = this.evaluate(node, scope);
    return last;
  }

  private declare(name: string, value: Value, scope: Scope): void {
    scope.variables.set(name, { value, uncertainty: this.uncertainty });
  }

  private evaluate(node: Node, scope: Scope): Value {
    if (++this.steps > MAX_STEPS || ++this.depth > MAX_DEPTH)
      throw new InputError(scope.script.file, `It takes over ${MAX_STEPS} steps or ${MAX_DEPTH} levels to follow.`);
    const value = this.valueOf(node, scope, new ExpressionSite(this, scope.script, node));
    this.depth--;
    return value;
  }

  private valueOf(node: Node, scope: Scope, site: Site): Value {
    const evaluate = (inner: Node): Value => this.evaluate(inner, scope);
    switch (node.kind) {
      case 'literal':
        return site.scalar(node.value);
      case 'template':
        return concatenate(
          node.parts.map((part) => (typeof part === 'string' ? site.scalar(part) : evaluate(part))),
          site,
        );
      case 'list':
        return listOf(node.items.map(evaluate), site);
      case 'map': {
        const map = emptyMap();
        for (const [key, value] of node.entries) {
          const name = textOf(evaluate(key));
          if (name === null) spoil(map, site.unknown());
          else map.entries.set(name, evaluate(value));
        }
        return map;
      }
      case 'name':
        return readName(node.name, scope, site);
      case 'member':
        return readMember(evaluate(node.target), evaluate(node.key), this.stray, site);
      case 'call':
        return this.call(node, scope, site);
      case 'closure':
        return { kind: 'closure', node, scope };
      case 'binary':
        return this.binary(node, scope, site);
      case 'assign':
        return this.assign(node, scope, site);
      case 'declare': {
        const isOverloaded = node.hoisted && isAnother(scope.variables.get(node.name)?.value, node.value);
        this.declare(node.name, isOverloaded ? site.unknown() : evaluate(node.value), scope);
        return NOTHING;
      }
      case 'if': {
        const truth = truthOf(evaluate(node.condition));
        const branches = [node.then, node.otherwise];
        const taken = branches[truth ? 0 : 1];
        if (truth !== null) return taken ? evaluate(taken) : NOTHING;
        for (const branch of branches) if (branch) this.uncertainly(() => evaluate(branch));
        return afterWrite(undefined, NOTHING, site, false);
      }
      case 'block':
        return this.runBody(node.body(), scope.inner());
      case 'object': {
        const inner = scope.inner();
        this.runBody(node.body(), inner);
        return { kind: 'object', get: (name) => inner.variables.get(name)?.value };
      }
      case 'return':
        return this.leave(node.value ? evaluate(node.value) : NOTHING, site);
      case 'opaque':
        this.uncertainly(() => node.inner.forEach(evaluate));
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

  private call(node: NodeOf<'call'>, scope: Scope, site: Site): Value {
    const owner = node.target?.kind === 'name' ? node.target.name : '';
    if (IRRELEVANT.has(node.name) || IRRELEVANT.has(owner)) return NOTHING;
    let target = node.target && this.evaluate(node.target, scope);
    // `staging.initWith(debug)` declares the build type too.
    if (owner && node.name === 'initWith' && target?.kind === 'unknown')
      target = callBare('maybeCreate', [site.scalar(owner)], scope, site) ?? target;
    if (target === NOTHING && node.target?.kind === 'call') return NOTHING;
    const args = node.args.map((arg) => this.evaluate(arg, scope));
    if (owner === 'Integer' && /^(?:parseInt|valueOf)$/.test(node.name)) return toInteger(args[0]) ?? site.unknown();
    const result = target
      ? (callOn(target, node.name, args, this.stray, site) ??
        callExtension(target.kind === 'object' ? target : this.stray, node.name, args, scope, site))
      : callBare(node.name, args, scope, site);
    if (result) return result;
    for (const arg of args) if (arg.kind === 'closure') this.uncertainly(() => this.runClosure(arg, this.stray, []));
    return site.unknown();
  }

  private binary({ operator, left: first, right: second }: NodeOf<'binary'>, scope: Scope, site: Site): Value {
    const left = this.evaluate(first, scope);
    const truth = truthOf(left);
    if (operator === '!') return truth === null ? left : site.scalar(!truth);
    if (operator === '?:') {
      if (left.kind !== 'scalar') return left;
      const isAbsent = scope.script.file.endsWith('.kts') ? left.value === null : !truth;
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
      const variable = scope.find(target.name);
      if (variable) variable.value = afterWrite(variable.value, value, site, variable.uncertainty === this.uncertainty);
      else writeName(target.name, value, scope, site);
    }
    return value;
  }
}

function isAnother(declared: Value | undefined, node: Node): boolean {
  return declared !== undefined && (declared.kind !== 'closure' || declared.node !== node);
}
