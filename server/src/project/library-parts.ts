import type { Library } from '../gradle';
import { isIconFilter, type DeclaredManifest } from '../manifest/declared';
import { classesOf, frameworkOf, sdkDeclaring } from '../sdks/match';
import { child } from '../text/paths';
import type { XmlElement } from '../xml/tree';
import { isRemoval } from './markers';
import { nameAt, valueAt } from './merge';
import { allSourceSets, type Module } from './module';
import { isInPackage, packageOf, type Part } from './parts';

/** Nothing for a file that is missing or cannot be used. */
export type Load = (file: string) => DeclaredManifest[];

export function libraryParts(library: Library, load: Load, fallback: Part['placeholder']): Part[] {
  const manifests = library.sourceSets.flatMap(({ manifest }) => load(manifest));
  const namespace = library.namespace ?? manifests.map(packageOf).findLast(Boolean) ?? null;
  const placeholder = (name: string): string | null => {
    const own = library.placeholders.get(name);
    return own ? own.value : fallback(name);
  };
  const { name, external } = library;
  return manifests.map((manifest) => ({ manifest, role: 'library', name, external, namespace, placeholder }));
}

/** The names of the activities and aliases that a part mentions. */
export function namesIn(part: Part): string[] {
  return part.manifest.activities.flatMap((element) => nameAt({ part, element }) ?? []);
}

function hasSourceFile(module: Module, name: string): boolean {
  const path = name.replace(/\$.*/, '').replaceAll('.', '/');
  return allSourceSets(module).some(({ code }) =>
    code.some(
      (folder) =>
        module.files.kind(folder) && ['kt', 'java'].some((type) => module.files.kind(child(folder, `${path}.${type}`))),
    ),
  );
}

/** A build that lacks one of main's own activities was made before that was added, perhaps long before. */
export function isOutOfDate(built: DeclaredManifest, sources: readonly Part[]): boolean {
  const main = sources.find(({ role }) => role === 'main');
  if (!main?.namespace || main.manifest.isGenerated) return false;
  const names = new Set(namesIn({ ...main, manifest: built }));
  return main.manifest.activities.some((element) => {
    const site = { part: main, element };
    const name = valueAt(site, 'name') !== null && !isRemoval(site) && nameAt(site);
    return !!name && !names.has(name);
  });
}

function vendorOf(name: string): string {
  return name.split('.', 2).join('.');
}

/**
 * What the last build tells of binary libraries. It may be older than the source, so it has no say on a class that the
 * source owns. One that the source only redeclares keeps the rest of its library's declaration.
 */
export function builtPart(built: DeclaredManifest, sources: readonly Part[], module: Module): Part {
  const part: Part = {
    manifest: built,
    role: 'built',
    name: 'the last build',
    external: true,
    namespace: packageOf(built) ?? sources[0]?.namespace ?? null,
    placeholder: () => null,
  };
  const declared = new Set(sources.flatMap(namesIn));
  const relative = [...declared].filter((name) => name.startsWith('.'));
  const namespaces = [...new Set(sources.flatMap(({ namespace }) => namespace ?? []))];
  const vendors = new Set(namespaces.map(vendorOf));
  const isFromSource = (element: XmlElement): boolean => {
    const name = nameAt({ part, element }) ?? '';
    if (namespaces.some((one) => isInPackage(name, one)) || relative.some((one) => name.endsWith(one))) return true;
    if (!declared.has(name)) return false;
    const sdk = sdkDeclaring(name);
    if (sdk) return !classesOf(sdk).includes(name);
    const isEntry = element.name === 'activity-alias' || element.children.some(isIconFilter) || !!frameworkOf(name);
    return isEntry || vendors.has(vendorOf(name)) || hasSourceFile(module, name);
  };
  // A generator's plugins add filters to the app's own activity, and classes to its package.
  const withoutAttributes = (element: XmlElement): XmlElement =>
    declared.has(nameAt({ part, element }) ?? '')
      ? { ...element, attributes: element.attributes.filter(({ local }) => local === 'name') }
      : element;
  const activities = module.generator
    ? built.activities.map(withoutAttributes)
    : built.activities.filter((element) => !isFromSource(element));
  return { ...part, manifest: { ...built, activities, application: undefined } };
}
