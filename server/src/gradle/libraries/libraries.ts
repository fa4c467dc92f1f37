import { uniqueBy } from '../../text/collections';
import { basename, dirname } from '../../text/paths';
import type { InputError } from '../../text/input-error';
import type { Dependency, Library } from '../build';
import type { Files } from '../../text/files';
import { effectiveValues, kindOf } from '../effective';
import type { Module } from '../module';
import { sourceSetOf } from '../variants';
import { flutterPlugins } from './flutter-plugins';
import { packageDependencies } from './package-dependencies';
import { nodePackages } from './node-packages';

const MAX_MODULES = 2000;
const INSTALLED = /\/(?:node_modules|\.pub-cache|Pub\/Cache|flutter\/packages|hosted\/pub\.[\w.-]+)\//i;

export interface Libraries {
  libraries: Library[];
  dependencies: Dependency[];
  allLibrariesFound: boolean;
  problems: InputError[];
}

interface Member {
  name: string;
  module: Module;
}

/** The modules whose manifests merge into `app`'s, when it is built from `sourceSets`. */
export function librariesOf(files: Files, app: Module, sourceSets: string[]): Libraries {
  const { build } = app;
  const problems: InputError[] = [];
  const isRelease = sourceSets.includes('release');
  const linked =
    kindOf(app) === 'library'
      ? []
      : [...nodePackages(files, app, problems), ...flutterPlugins(app, isRelease, problems)];
  const packages = new Map(linked.map(({ name, folder }) => [`:${name.replace('@', '').replace('/', '_')}`, folder]));
  const names = new Map(linked.map(({ name, folder }) => [folder, name]));

  let allLibrariesFound = true;
  const members = new Map<string, Member>([[app.folder, { name: app.path, module: app }]]);
  const needs = new Map<string, Set<string>>();
  for (const [folder, { module }] of members) {
    const paths = sourceSets.flatMap((name) =>
      module.dependencies.flatMap((each) => (each.sourceSet === name && each.kind === 'project' ? [each.path] : [])),
    );
    const needed = new Set<string>();
    needs.set(folder, needed);
    for (const path of module === app ? [...paths, ...packages.keys()] : paths) {
      const linkedFolder = path === null ? null : packages.get(path);
      const location = path === null ? null : linkedFolder ? { path, folder: linkedFolder } : build.locate(path);
      if (!location || members.size > MAX_MODULES) {
        allLibrariesFound = false;
        continue;
      }
      needed.add(location.folder);
      if (members.has(location.folder)) continue;
      members.set(location.folder, {
        name: names.get(location.folder) ?? location.path,
        module: build.module(location),
      });
    }
  }

  const ordered = consumersFirst(app.folder, needs).flatMap((folder) => members.get(folder) ?? []);
  // Flutter, React Native and Capacitor keep the Gradle build in a folder of the package, as Cordova does one deeper.
  const isInPackage =
    kindOf(app) !== 'library' && (app.usesFlutter || linked.length > 0 || /android/i.test(basename(build.folder)));
  const asked = isInPackage ? packageDependencies(files, dirname(build.folder).replace(/\/platforms$/, '')) : [];
  const places = new Map(asked.map(({ name, place }) => [name, place]));
  const artifacts = [{ name: app.path, module: app }, ...ordered].flatMap(({ name, module }) =>
    module.dependencies.flatMap((each): Dependency[] =>
      each.kind === 'maven' && sourceSets.includes(each.sourceSet)
        ? [{ kind: 'maven', name: each.name, place: places.get(name) ?? each.place }]
        : [],
    ),
  );
  return {
    dependencies: [...asked, ...uniqueBy(artifacts, ({ name }) => name)],
    libraries: ordered.map((member) => libraryOf(member, sourceSets)),
    allLibrariesFound,
    problems: [...problems, ...ordered.flatMap(({ module }) => module.problems)],
  };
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

function libraryOf({ name, module }: Member, appSourceSets: string[]): Library {
  const { namespace, placeholders } = effectiveValues(module, appSourceSets);
  return {
    name,
    external: INSTALLED.test(module.folder),
    namespace: namespace?.value ?? null,
    placeholders,
    sourceSets: appSourceSets.map((each) => sourceSetOf(module, each)),
  };
}
