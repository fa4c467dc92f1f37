import { type Place, placeIn } from '../../text/span';
import { findVariable } from './scope';
import type { Node, Primitive } from './syntax';
import { type Closure, type Scope, type Site, textOf, type Unknown, type Value } from './values';

/** What a site needs of the interpreter. */
export interface Runner {
  readonly certain: boolean;
  evaluate(node: Node, scope: Scope): Value;
  runClosure(closure: Closure, receiver: Value | null, args: Value[], caller?: Site): Value;
  uncertainly(work: () => void): void;
}

const MAX_TEXT_LENGTH = 10_000;
const MAX_QUOTE_LENGTH = 60;

export class ExpressionSite implements Site {
  constructor(
    private readonly interpreter: Runner,
    readonly scope: Scope,
    private readonly node: Node,
  ) {}

  get place(): Place {
    return placeIn(this.scope.script.file, this.node);
  }

  get source(): string {
    return this.scope.script.text.slice(this.node.start, this.node.end);
  }

  get certain(): boolean {
    return this.interpreter.certain;
  }

  /** A type parameter stands for the type that its function was called with. */
  get type(): string | undefined {
    const type = this.node.kind === 'call' ? this.node.type : undefined;
    return type && (textOf(findVariable(this.scope, `<${type}>`)?.value) ?? type);
  }

  get hasNamed(): boolean {
    return this.node.kind === 'call' && this.node.hasNamed === true;
  }

  unknown(): Unknown {
    const { source } = this;
    const quote = source && source.length <= MAX_QUOTE_LENGTH && !/[\r\n]/.test(source) ? source : 'its expression';
    return { kind: 'unknown', note: `${quote} is only known when Gradle runs`, place: this.place };
  }

  scalar(value: Primitive): Value {
    if (typeof value === 'string' && value.length > MAX_TEXT_LENGTH) return this.unknown();
    return { kind: 'scalar', value, place: this.place };
  }

  evaluate(node: Node, scope: Scope): Value {
    return this.interpreter.evaluate(node, scope);
  }

  run(closure: Closure, receiver: Value | null, args: Value[]): Value {
    return this.interpreter.runClosure(closure, receiver, args, this);
  }

  uncertainly(work: () => void): void {
    this.interpreter.uncertainly(work);
  }
}
