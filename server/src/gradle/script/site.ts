import { type Place, placeIn, type Span } from '../../text/span';
import type { Interpreter } from './interpreter';
import type { Primitive, Script } from './syntax';
import type { Closure, DslObject, Site, Unknown, Value } from './values';

const MAX_TEXT_LENGTH = 10_000;
const MAX_QUOTE_LENGTH = 60;

export class ExpressionSite implements Site {
  constructor(
    private readonly interpreter: Interpreter,
    private readonly script: Script,
    private readonly span: Span,
  ) {}

  get place(): Place {
    return placeIn(this.script.file, this.span);
  }

  get source(): string {
    return this.script.text.slice(this.span.start, this.span.end);
  }

  get certain(): boolean {
    return this.interpreter.certain;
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

  run(closure: Closure, receiver: DslObject | null, args: Value[]): Value {
    return this.interpreter.runClosure(closure, receiver, args);
  }

  uncertainly(work: () => void): void {
    this.interpreter.uncertainly(work);
  }
}
