import { attempt, InputError } from '../text/input-error';
import { basename, child, resolve } from '../text/paths';
import type { Place } from '../text/span';
import { Android } from './dsl/android';
import { catalogAccessor, parseCatalog } from './dsl/catalog';
import type { Request } from './dsl/dependencies';
import { KotlinExtension } from './dsl/kotlin';
import { Plugins } from './dsl/plugins';
import { Project } from './dsl/project';
import type { Hook, ProjectState } from './dsl/project-state';
import { parseProperties } from './dsl/properties';
import { Registrations } from './dsl/registrations';
import { BUILD_FILES, firstFile, type Inputs } from './inputs';
import type { BuildLogic } from './logic/build-logic';
import { Globals } from './logic/globals';
import { Interpreter } from './script/interpreter';
import { parseScript } from './script/parse-statement';
import { type Closure, type DslObject, type Site, spoil, type Unknown, type Value } from './script/values';
import type { Settings } from './settings';

/** What a module needs of the build that it belongs to. */
export interface Surroundings {
  readonly folder: string;
  readonly inputs: Inputs;
  readonly settings: Settings;
  /** Null if the repository has no plugins of its own. */
  readonly logic: BuildLogic | null;
  locate(path: string): { folder: string } | null;
}

/** Scripts of frameworks and of publishing, which leave the values read here alone. */
const FRAMEWORK_SCRIPT = /node_modules|["']node["']|react-?native|flutterRoot|flutter_tools|expo(?!rt)|sentry|publish/i;

/** One Gradle project, as it stands once its scripts have been followed. */
export class Module implements ProjectState {
  readonly android: Android;
  readonly kotlin: KotlinExtension;
  readonly project: Project;
  readonly properties: ReadonlyMap<string, Value>;
  extra = new Map<string, Value>();
  readonly plugins = new Plugins((id, site) => this.follow(id, site));
  readonly registrations = new Registrations();
  readonly dependencies: Request[] = [];
  hooks: Hook[] = [];
  readonly afterwards: Closure[] = [];
  readonly problems: InputError[] = [];
  /** Set if some of its scripts went unread. */
  gap: Unknown | null = null;
  usesFlutter = false;
  private readonly interpreter: Interpreter;
  private readonly globals: Globals | null;
  private readonly running = new Set<string>();

  constructor(
    readonly build: Surroundings,
    readonly path: string,
    readonly folder: string,
    readonly parent: Module | null,
  ) {
    this.android = new Android(folder, () => this.plugins.role);
    this.kotlin = new KotlinExtension(folder, this.dependencies, this.android);
    this.project = new Project(this);
    this.interpreter = new Interpreter(this.android.stray);
    this.globals = build.logic && new Globals(build.logic, (file) => build.inputs.read(file, parseScript, []));
    this.properties =
      build.inputs.read(child(folder, 'gradle.properties'), parseProperties, this.problems) ?? new Map();
    const restores = parent?.lineage.map((ancestor) => ancestor.checkpoint()) ?? [];
    const failure = attempt(() => this.configure());
    for (const restore of restores) restore();
    if (failure instanceof InputError) {
      this.problems.push(failure);
      this.forgetValues(unread(basename(failure.file ?? folder), null));
      this.android.stray.placeholders.gap = this.gap;
    }
    this.usesFlutter ||= this.plugins.applied.some(({ id }) => id === 'dev.flutter.flutter-gradle-plugin');
    if (this.usesFlutter) this.android.buildTypes.element('profile');
  }

  get root(): Module {
    return this.parent?.root ?? this;
  }

  get gradle(): DslObject {
    return this.build.settings.gradle;
  }

  /** The root first, and this module last. */
  get lineage(): Module[] {
    return [...(this.parent?.lineage ?? []), this];
  }

  ownProperty(name: string): Value | undefined {
    return this.extra.get(name) ?? this.properties.get(name) ?? this.root.properties.get(name);
  }

  property(name: string): Value | undefined {
    return this.ownProperty(name) ?? this.parent?.property(name);
  }

  catalog(name: string): DslObject | undefined {
    const declared = this.build.settings.catalogs.elements.get(name);
    if (!declared) return undefined;
    const { entries, file } = declared;
    return catalogAccessor(
      (key) =>
        entries.get(key) ?? (file ? this.build.inputs.read(file, parseCatalog, this.problems)?.get(key) : undefined),
    );
  }

  folderOf(path: string): string | undefined {
    return this.build.locate(path)?.folder;
  }

  applyScript(path: string | null, site: Site): void {
    this.usesFlutter ||= site.source.includes('flutter_tools');
    if (path !== null && !/^https?:/.test(path)) {
      const file = resolve(this.folder, path);
      if (!file.includes('/node_modules/') || this.folder.includes('/node_modules/')) this.run(file, site.place);
    } else if (!FRAMEWORK_SCRIPT.test(site.source)) this.forgetValues(unread('an applied script', site.place));
  }

  /** Runs a plugin of the repository's own, named by its id or by its class. False if there is none. */
  private follow(id: string, site: Site): boolean {
    const plugin = this.build.logic?.plugin(id) ?? { className: /^[A-Z]\w*$/.test(id) ? id : '' };
    if ('className' in plugin) return this.globals?.applyClass(plugin.className, this.project, site) ?? false;
    this.run(plugin.script, site.place);
    return true;
  }

  /** Modules are read in any order, so what one does to those above it must not reach the next. */
  private checkpoint(): () => void {
    const { extra, hooks } = this;
    this.extra = new Map(extra);
    this.hooks = [...hooks];
    return () => Object.assign(this, { extra, hooks });
  }

  private configure(): void {
    const { interpreter, project } = this;
    const run = (closure: Closure): void => void interpreter.runClosure(closure, project, [project]);
    const above = [this.build.settings.gradle, ...(this.parent?.lineage ?? [])];
    for (const { closure, path, certain } of above.flatMap(({ hooks }) => hooks)) {
      if (path !== null && path !== this.path) continue;
      if (certain) run(closure);
      else interpreter.uncertainly(() => run(closure));
    }
    const file = firstFile(this.build.inputs, this.folder, BUILD_FILES);
    if (file !== undefined) this.run(file, null);
    // Whether these come before the Android plugin reads its settings depends on the order of registration.
    for (const closure of this.afterwards) interpreter.uncertainly(() => run(closure));
  }

  private run(file: string, appliedAt: Place | null): void {
    if (this.running.has(file)) return;
    const { inputs } = this.build;
    const script = inputs.read(file, parseScript, this.problems);
    if (!script?.balanced) this.gap ??= unread(basename(file), appliedAt);
    if (script) {
      this.running.add(file);
      this.interpreter.runScript(script, this.globals ? [this.project, this.globals] : [this.project]);
      this.running.delete(file);
    } else if (inputs.kind(file) !== null) this.forgetValues(unread(basename(file), appliedAt));
  }

  /** For a script that exists but cannot be read: it may have replaced anything set so far. */
  private forgetValues(cause: Unknown): void {
    this.gap = cause;
    for (const name of this.extra.keys()) this.extra.set(name, cause);
    for (const { values, placeholders } of this.android.blocks) {
      for (const setting of values.keys()) if (setting !== 'dimension') values.set(setting, cause);
      if (placeholders.entries.size) spoil(placeholders, cause);
    }
  }
}

function unread(script: string, place: Place | null): Unknown {
  return { kind: 'unknown', note: `${script} may set it, and could not be read in full`, place };
}
