import type { Activity } from '../manifest/app';
import { MANIFEST_FILE } from '../manifest/declared';
import { merge, nameAt } from '../project/merge';
import { manifestAt, parseManifest, type Part, type Site } from '../project/parts';
import type { Project } from '../project/project';
import { memoize } from '../text/collections';
import { orNull } from '../text/input-error';
import { child, dirname } from '../text/paths';

// A fix is tried on one variant, but the manifests that it edits are built into the others too.

/** The manifests of the source sets that this variant leaves out. */
const otherOverlays = memoize(({ module, main, parts }: Project): Part[] => {
  const mainPart = parts.find(({ manifest }) => manifest === main);
  const names = new Set(module.variants.flatMap(({ sourceSets }) => sourceSets));
  return [...names].flatMap((name) => {
    const file = child(dirname(dirname(main.file)), `${name}/${MANIFEST_FILE}`);
    const isInView = parts.some(({ manifest }) => manifest.file === file);
    const manifest = isInView ? null : orNull(() => manifestAt(module.files, file));
    return manifest && mainPart ? [{ ...mainPart, manifest, name, role: 'overlay' as const }] : [];
  });
});

export function sitesInOtherVariants(project: Project, isWanted: (site: Site) => boolean): Site[] {
  return otherOverlays(project).flatMap((part) =>
    part.manifest.activities.map((element) => ({ part, element })).filter(isWanted),
  );
}

export function declares(site: Site, activity: Activity): boolean {
  return nameAt(site) === activity.name;
}

/** Whether a source set that merged with the app's shared manifests before a change no longer does. */
export function breaksOtherVariant(before: Project, after: Project, textOf: (file: string) => string | null): boolean {
  const conflicts = (overlay: Part, { parts }: Project): number =>
    merge([overlay, ...parts.filter(({ role }) => role !== 'overlay')]).conflicts.length;
  return otherOverlays(before).some((overlay) => {
    const { file, document } = overlay.manifest;
    const changed = { ...overlay, manifest: parseManifest(file, textOf(file) ?? document.text) };
    return conflicts(changed, after) > conflicts(overlay, before);
  });
}
