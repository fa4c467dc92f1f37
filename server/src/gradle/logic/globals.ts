import { cached } from '../../text/collections';
import { Members } from '../script/members';
import { fileScope } from '../script/scope';
import type { Script } from '../script/syntax';
import type { Closure, DslObject, Site, Value } from '../script/values';
import type { BuildLogic } from './build-logic';

/** The top-level names of the build logic. Each module has its own, so that none sees what another has changed. */
export class Globals implements DslObject {
  readonly kind = 'object';
  private readonly files = new Map<string, Members>();

  constructor(
    private readonly logic: BuildLogic,
    private readonly parse: (file: string) => Script | null,
  ) {}

  /** Imports are not resolved, so a name that two files declare is unknown. */
  get(name: string, site: Site): Value | undefined {
    const [file, another] = this.logic.declarers(name) ?? [];
    return file === undefined || another !== undefined ? undefined : this.membersOf(file).get(name, site);
  }

  functions(name: string): Closure[] {
    return this.logic.declarers(name)?.flatMap((file) => this.membersOf(file).functions(name)) ?? [];
  }

  /** Calls `apply` on a new instance of a plugin's class. False if there is no such class. */
  applyClass(className: string, project: DslObject, site: Site): boolean {
    const name = className.replace(/.*\./, '');
    if (!this.logic.mayMatter(name)) return true;
    const declared = this.get(name, site);
    if (declared?.kind !== 'object') return false;
    const [apply] = (declared.construct?.([], site) ?? declared).functions?.('apply') ?? [];
    if (apply) site.run(apply, null, [project]);
    return apply !== undefined;
  }

  private membersOf(file: string): Members {
    return cached(this.files, file, () => {
      const members = new Members();
      const script = this.parse(file);
      if (script) members.add(script.body, fileScope(script, [this]));
      return members;
    });
  }
}
