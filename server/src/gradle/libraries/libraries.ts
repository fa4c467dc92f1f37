import { cached, memoize } from '../../text/collections';
import type { InputError } from '../../text/input-error';
import { basename, dirname } from '../../text/paths';
import type { Dependency, Library } from '../build';
import type { Request } from '../dsl/dependencies';
import { effectiveValues, kindOf } from '../effective';
import type { GradleBuild } from '../gradle-build';
import type { Module } from '../module';
import { itemsOf, textOf } from '../script/values';
import { sourceSetOf } from '../source-sets';
import { completed } from '../stand-ins';
import { isLater } from '../versions';
import { flutterPlugins } from './flutter-plugins';
import { nodePackages } from './node-packages';
import { dependenciesOfPackage } from './package-dependencies';
import type { LinkedPackage } from './packages';

const MAX_MODULES = 5000;
const INSTALLED = /\/(?:node_modules|\.pub-cache|Pub\/Cache|flutter\/packages|hosted\/pub\.[\w.-]+)\//i;

export interface Libraries {
  libraries: Library[];
  dependencies: Dependency[];
  allLibrariesFound: boolean;
  conditionalLibraries: string[];
  problems: InputError[];
}

/** A module as it is built from some source sets. */
interface Member {
  module: Module;
  library: Library;
  /** The projects that it asks for. Null stands for one that is unknown. */
  paths: (string | null)[];
  /** Those that it asks for under an unsettled condition. */
  conditionalPaths: (string | null)[];
  artifacts: Dependency[];
}

const membersOf = memoize<Module, Map<string, Member>>(() => new Map());

/** The modules whose manifests merge into `app`'s, when it is built from `sourceSets`. */
export function librariesOf(build: GradleBuild, app: Module, sourceSets: string[]): Libraries {
  const problems: InputError[] = [];
  const project = dirname(build.folder);
  const isApp = kindOf(app) !== 'library';
  const isRelease = sourceSets.includes('release');
  const linked = isApp
    ? [...nodePackages(build.inputs, project, problems), ...flutterPlugins(app, isRelease, problems)]
    : [];
  const root = memberOf(app, app.path, sourceSets);
  const atLeast = reachedFrom(build, root, linked, sourceSets, ({ paths }) => paths);
  const { members } = atLeast;
  const isSettled = [root, ...members].every(({ conditionalPaths }) => !conditionalPaths.length);
  const atMost = isSettled
    ? atLeast
    : reachedFrom(build, root, linked, sourceSets, (each) => [...each.paths, ...each.conditionalPaths]);
  const certain = new Set(members.map(({ module }) => module));
  const conditional = atMost.members.filter((each) => !certain.has(each.module) && hasScreens(build, each.library));
  // Flutter, React Native and Capacitor keep the Gradle build in a folder of the package, as Cordova does one deeper.
  const isInPackage = isApp && (app.usesFlutter || linked.length > 0 || /android/i.test(basename(build.folder)));
  const asked = isInPackage ? dependenciesOfPackage(build.inputs, project.replace(/\/platforms$/, '')) : [];
  return {
    dependencies: [...asked, ...artifactsOf([root, ...members], asked)],
    libraries: members.map(({ library }) => library),
    allLibrariesFound: atMost.allLibrariesFound,
    conditionalLibraries: conditional.map(({ library }) => library.name),
    problems: [...problems, ...members.flatMap(({ module }) => module.problems)],
  };
}

function namesActivity(_file: string, text: string): boolean {
  return text.includes('<activity');
}

function hasScreens({ inputs }: GradleBuild, { sourceSets }: Library): boolean {
  return sourceSets.some(({ manifest }) => inputs.read(manifest, namesActivity, []));
}

function reachedFrom(
  build: GradleBuild,
  root: Member,
  linked: LinkedPackage[],
  sourceSets: string[],
  pathsOf: (member: Member) => (string | null)[],
): { members: Member[]; allLibrariesFound: boolean } {
  const packages = new Map(linked.map(({ name, folder }) => [`:${name.replace('@', '').replace('/', '_')}`, folder]));
  const names = new Map(linked.map(({ name, folder }) => [folder, name]));
  const features = itemsOf([root.module.android.dynamicFeatures]).map(textOf);
  let allLibrariesFound = true;
  const members = new Map([[root.module.folder, root]]);
  const needs = new Map<string, Set<string>>();
  for (const [folder, member] of members) {
    const needed = new Set<string>();
    needs.set(folder, needed);
    for (const path of member === root ? [...features, ...pathsOf(member), ...packages.keys()] : pathsOf(member)) {
      const linkedFolder = path === null ? null : packages.get(path);
      const location = path === null ? null : linkedFolder ? { path, folder: linkedFolder } : build.locate(path);
      if (!location || members.size > MAX_MODULES) {
        allLibrariesFound = false;
        continue;
      }
      needed.add(location.folder);
      if (members.has(location.folder)) continue;
      const name = names.get(location.folder) ?? location.path;
      members.set(location.folder, memberOf(build.module(location), name, sourceSets));
    }
  }
  const ordered = consumersFirst(root.module.folder, needs);
  return { members: ordered.flatMap((folder) => members.get(folder) ?? []), allLibrariesFound };
}

/** Each at its first request, with the highest version that any asks for, as Gradle settles a conflict. */
function artifactsOf(members: Member[], packages: Dependency[]): Dependency[] {
  const places = new Map(packages.map(({ name, place }) => [name, place]));
  const found = new Map<string, Dependency>();
  for (const { library, artifacts } of members) {
    for (const artifact of artifacts) {
      const first = cached(found, artifact.name, () => ({
        ...artifact,
        place: places.get(library.name) ?? artifact.place,
      }));
      if (isLater(artifact.version, first.version)) first.version = artifact.version;
    }
  }
  return [...found.values()];
}

/** Gradle's classpath order: breadth first, but no module before one that depends on it. Leaves out `root`. */
function consumersFirst(root: string, needs: ReadonlyMap<string, Set<string>>): string[] {
  const consumers = new Map<string, number>();
  for (const needed of needs.values()) for (const each of needed) consumers.set(each, (consumers.get(each) ?? 0) + 1);
  const ordered = new Set([root]);
  for (const folder of ordered) {
    for (const each of needs.get(folder) ?? []) {
      consumers.set(each, (consumers.get(each) ?? 0) - 1);
      if (consumers.get(each) === 0) ordered.add(each);
    }
  }
  // Modules in a cycle are never released above.
  return [...new Set([...ordered, ...needs.keys()])].slice(1);
}

/** A library fills the dimensions that the app lacks on its own. */
function memberOf(module: Module, name: string, appSourceSets: string[]): Member {
  return cached(membersOf(module), `${name} ${appSourceSets.join()}`, () => {
    const sourceSets = completed(module, appSourceSets);
    const requests = requestsOf(module, sourceSets);
    const projects = requests.filter((each) => each.kind === 'project');
    const { namespace, placeholders } = effectiveValues(module, sourceSets);
    return {
      module,
      library: {
        name,
        external: INSTALLED.test(module.folder),
        namespace: namespace?.value ?? null,
        placeholders,
        sourceSets: sourceSets.map((each) => sourceSetOf(module, each)),
      },
      paths: projects.filter(({ isCertain }) => isCertain).map(({ path }) => path),
      conditionalPaths: projects.filter(({ isCertain }) => !isCertain).map(({ path }) => path),
      artifacts: requests.flatMap((each): Dependency[] =>
        each.kind === 'maven' ? [{ kind: 'maven', name: each.name, version: each.version, place: each.place }] : [],
      ),
    };
  });
}

function requestsOf({ dependencies, kotlin }: Module, sourceSets: string[]): Request[] {
  return sourceSets
    .flatMap((name) => [name, ...kotlin.behind(name)])
    .flatMap((name) => dependencies.filter(({ sourceSet }) => sourceSet === name));
}
