import type { Closure, DslObject, Site, Value } from '../script/values';
import type { Android } from './android';
import type { Request } from './dependencies';
import type { KotlinExtension } from './kotlin';
import type { Plugins } from './plugins';

/** A closure that is run on other projects: on one of them, or for a null path on all below. */
export interface Hook {
  closure: Closure;
  path: string | null;
  certain: boolean;
}

/** What a module's scripts read and change through Gradle's Project. */
export interface ProjectState {
  readonly path: string;
  readonly folder: string;
  readonly parent: ProjectState | null;
  readonly root: ProjectState;
  readonly project: DslObject;
  readonly gradle: DslObject;
  readonly android: Android;
  readonly kotlin: KotlinExtension;
  readonly plugins: Plugins;
  /** What `gradlePlugin { }` registers. */
  readonly registrations: DslObject;
  readonly dependencies: Request[];
  readonly properties: ReadonlyMap<string, Value>;
  readonly extra: Map<string, Value>;
  readonly hooks: Hook[];
  readonly afterwards: Closure[];
  ownProperty(name: string): Value | undefined;
  property(name: string): Value | undefined;
  /** Undefined if there is no version catalog of this name. */
  catalog(name: string): DslObject | undefined;
  folderOf(path: string): string | undefined;
  /** `apply from:`. The path is null if it is unknown. */
  applyScript(path: string | null, site: Site): void;
}
