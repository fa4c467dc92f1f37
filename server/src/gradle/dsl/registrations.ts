import { type DslObject, textOf, type Value } from '../script/values';
import { Container } from './container';
import { idOf } from './plugins';

class Registration implements DslObject {
  readonly kind = 'object';
  id: string | null = null;
  className: string | null = null;

  set(name: string, value: Value): boolean {
    if (name === 'id') this.id = idOf(value);
    if (name === 'implementationClass') this.className = textOf(value);
    return true;
  }

  call(name: string, [value]: Value[]): Value | undefined {
    return value && (name === 'id' || name === 'implementationClass') && this.set(name, value) ? this : undefined;
  }
}

/** The `gradlePlugin { }` block, in which a build of plugins gives each class its id. */
export class Registrations implements DslObject {
  readonly kind = 'object';
  private readonly plugins = new Container(() => new Registration(), new Registration());

  /** Either part is null if it is unknown. */
  get all(): { id: string | null; className: string | null }[] {
    const { elements, any } = this.plugins;
    return [...elements.values(), ...((any.id ?? any.className) === null ? [] : [any])];
  }

  get(name: string): Value | undefined {
    return name === 'plugins' ? this.plugins : undefined;
  }
}
