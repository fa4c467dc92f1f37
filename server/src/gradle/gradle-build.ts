import { cached, groupBy, memoize } from '../text/collections';
import { ancestors, basename, dirname, relative } from '../text/paths';
import type { Files } from '../text/files';
import { BUILD_FILES, firstFile, Inputs, MODULE_MARKS, SETTINGS_FILES } from './inputs';
import { BuildLogic, type LogicModule } from './logic/build-logic';
import { Module, type Surroundings } from './module';
import { Settings } from './settings';

const MAX_PATH_DEPTH = 20;
const MAX_SEARCH_DEPTH = 4;

export interface Location {
  path: string;
  folder: string;
}

const buildsOf = memoize<Files, Map<string, GradleBuild>>(() => new Map());

/** The build that the module in `folder` belongs to. It is kept until one of the files that it has read changes. */
export function gradleBuildOf(files: Files, folder: string): GradleBuild {
  const root =
    ancestors(folder).find((each) => firstFile(files, each, SETTINGS_FILES)) ??
    (firstFile(files, dirname(folder), BUILD_FILES) ? dirname(folder) : folder);
  return gradleBuildAt(files, root);
}

export function gradleBuildAt(files: Files, root: string): GradleBuild {
  const builds = buildsOf(files);
  if (!builds.get(root)?.inputs.areCurrent) builds.delete(root);
  return cached(builds, root, () => new GradleBuild(new Inputs(files), root));
}

/** A root project and those below it, each read on first use. */
export class GradleBuild implements Surroundings {
  readonly settings: Settings;
  readonly logic: BuildLogic | null;
  private readonly modules = new Map<string, Module>();
  private readonly locations = new Map<string, Location | null>();
  private listedPaths: Map<string, string[]> | undefined;
  private pathsByFolder: Map<string | null | undefined, string[]> | undefined;
  private unlisted: Map<string, string[]> | undefined;

  constructor(
    readonly inputs: Inputs,
    readonly folder: string,
    /** A build of plugins is read for its registrations alone. */
    isLogic = false,
  ) {
    this.settings = new Settings(inputs, folder);
    const { logicFolders } = this.settings;
    const modules = (): (LogicModule | null)[] =>
      [...new Set(logicFolders)].flatMap((each) => logicModulesIn(inputs, each));
    this.logic = logicFolders.length && !isLogic ? new BuildLogic(inputs, modules) : null;
  }

  moduleIn(folder: string): Module {
    if (folder === this.folder) return this.module({ path: ':', folder });
    this.pathsByFolder ??= groupBy(this.settings.folders.keys(), (path) => this.settings.folders.get(path));
    const listed = this.pathsByFolder.get(folder)?.[0];
    return this.module({ path: listed ?? `:${relative(this.folder, folder).replaceAll('/', ':')}`, folder });
  }

  module({ path, folder }: Location): Module {
    return cached(this.modules, `${path} ${folder}`, () => new Module(this, path, folder, this.parentOf(path)));
  }

  /** Takes a path as `project()` spells it, or as a type-safe accessor does. */
  locate(spelling: string): Location | null {
    return cached(this.locations, spelling, () => {
      const { folders, isComplete } = this.settings;
      const accessor = accessorOf(spelling);
      this.listedPaths ??= groupBy(folders.keys(), accessorOf);
      const path = folders.has(spelling) ? spelling : (this.listedPaths.get(accessor)?.[0] ?? spelling);
      const folder = folders.has(path) ? folders.get(path) : this.settings.defaultFolder(path);
      if (folder && this.isModule(folder)) return { path, folder };
      if (isComplete || folders.has(path)) return null;
      const named = this.unlistedFolders().get(accessor.replace(/.*:/, '')) ?? [];
      const isAtPath = (each: string): boolean => accessorOf(each.replaceAll('/', ':')).endsWith(accessor);
      const [only, another] = named.length > 1 ? named.filter(isAtPath) : named;
      return only !== undefined && another === undefined ? { path, folder: only } : null;
    });
  }

  moduleFolders(): string[] {
    const listed = [this.folder, ...this.settings.folders.values()].flatMap((folder) => folder ?? []);
    const all = new Set([...listed, ...(this.settings.isComplete ? [] : [...this.unlistedFolders().values()].flat())]);
    return [...all].filter((folder) => this.isModule(folder));
  }

  private isModule(folder: string): boolean {
    return firstFile(this.inputs, folder, MODULE_MARKS) !== undefined;
  }

  private parentOf(path: string): Module | null {
    if (path === ':') return null;
    const parent = path.slice(0, path.lastIndexOf(':'));
    if (parent.length < 2 || path.includes('..') || path.split(':').length > MAX_PATH_DEPTH)
      return this.moduleIn(this.folder);
    const folder = this.settings.folders.get(parent) ?? this.settings.defaultFolder(parent);
    return this.module({ path: parent, folder });
  }

  /** For settings that include whatever they find: the modules some folders below the root, by name. */
  private unlistedFolders(): Map<string, string[]> {
    const below = (folder: string): string[] =>
      this.inputs.list(folder, 'folder').filter((each) => !/\/(?:node_modules|build|buildSrc|src)$/.test(each));
    const modulesUnder = (folder: string, depth: number): string[] =>
      below(folder).flatMap((each) => (this.isModule(each) ? [each] : depth > 1 ? modulesUnder(each, depth - 1) : []));
    return (this.unlisted ??= groupBy(modulesUnder(this.folder, MAX_SEARCH_DEPTH), (folder) =>
      accessorOf(basename(folder)),
    ));
  }
}

/** An included build may hold libraries instead, so only the modules that speak of plugins count. */
function logicModulesIn(inputs: Inputs, root: string | null): (LogicModule | null)[] {
  if (root === null || inputs.kind(root) !== 'folder') return [null];
  const build = new GradleBuild(inputs, root, true);
  const holdsLogic = (folder: string): boolean => {
    const file = firstFile(inputs, folder, BUILD_FILES);
    return basename(root) === 'buildSrc' || (file !== undefined && inputs.read(file, buildsPlugins, []) === true);
  };
  return [...new Set([root, ...build.moduleFolders()])]
    .filter(holdsLogic)
    .map((folder) => ({ folder, registrations: build.moduleIn(folder).registrations.all }));
}

function buildsPlugins(_: string, text: string): boolean {
  return /kotlin[-.]?dsl|(?:java|groovy)-gradle-plugin|gradleApi\(|\bgradlePlugin ?(?:\{|\.plugins)/i.test(text);
}

function accessorOf(path: string): string {
  return path.replace(/[-_]/g, '').toLowerCase();
}
