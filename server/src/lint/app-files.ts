import { allSourceSets, type Module } from '../project/module';
import { sitesOf } from '../project/origins';
import type { Project } from '../project/project';
import { memoize } from '../text/collections';
import { isWithinAny } from '../text/paths';
import type { Finding } from './finding';

/** The folders of Kotlin and Java of an app and of its own libraries. */
export const codeFolders = memoize(({ sourceSets, build }: Module): ReadonlySet<string> => {
  const libraries = (build?.libraries ?? []).filter(({ external }) => !external);
  const sets = [...sourceSets, ...libraries.flatMap((library) => library.sourceSets)];
  return new Set(sets.flatMap(({ code }) => code));
});

const manifestFiles = memoize(({ parts }: Project) => new Set(parts.map(({ manifest }) => manifest.file)));

export function isManifestOf(project: Project, file: string): boolean {
  return manifestFiles(project).has(file);
}

export function isCodeOf({ module }: Project, file: string): boolean {
  return isWithinAny(codeFolders(module), file);
}

export function isFileOf(project: Project, file: string): boolean {
  return isManifestOf(project, file) || isCodeOf(project, file);
}

/**
 * Which of an app's findings are asked for by some of its manifests. Its main manifest stands for the whole app; any
 * other for itself, the code beside it and the activities that it declares.
 */
export function scopeOf(project: Project, manifests: ReadonlySet<string>): (finding: Finding) => boolean {
  if (manifests.has(project.main.file)) return () => true;
  const sets = allSourceSets(project.module).filter(({ manifest }) => manifests.has(manifest));
  const paths = new Set([...manifests, ...sets.flatMap(({ code }) => code)]);
  return ({ place, activity, witnesses }) =>
    isWithinAny(paths, place.file) ||
    (!!witnesses?.length &&
      !!activity &&
      sitesOf(project, activity).some(({ part }) => manifests.has(part.manifest.file)));
}
