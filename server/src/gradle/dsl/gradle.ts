import { closureIn, type DslObject, type Site, type Value } from '../script/values';
import { accessProperty, extraProperties, isExtra, type Properties, writeExtra } from './extra';
import type { Hook } from './project-state';

/** The `gradle` object, through which the settings script hands values and blocks to the projects. */
export class Gradle implements DslObject, Properties {
  readonly kind = 'object';
  /** A null path takes in the root project too. */
  readonly hooks: Hook[] = [];
  /** False once the settings have been read. */
  takesHooks = true;
  private readonly extra = new Map<string, Value>();

  read(name: string): Value | undefined {
    return this.extra.get(name);
  }

  write(name: string, value: Value, site: Site): void {
    writeExtra(this.extra, name, this.read(name), value, site);
  }

  get(name: string): Value | undefined {
    if (name === 'lifecycle' || name === 'extensions') return this;
    return isExtra(name) ? extraProperties(this) : this.read(name);
  }

  set(name: string, value: Value, site: Site): boolean {
    if (this.extra.has(name)) this.write(name, value, site);
    return this.extra.has(name);
  }

  call(name: string, args: Value[], site: Site): Value | undefined {
    const closure = closureIn(args);
    if (!closure || !this.takesHooks || !/^(?:allprojects|beforeProject|rootProject)$/.test(name))
      return accessProperty(this, name, args, site);
    this.hooks.push({ closure, path: name === 'rootProject' ? ':' : null, certain: site.certain });
    return this;
  }
}
