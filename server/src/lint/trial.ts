import { coalesce } from '../fixes/coalesce';
import { addsPreference } from '../fixes/generated';
import { markerEdits } from '../fixes/markers';
import { takesEdit } from '../project/generated/template';
import { isStandIn, parseManifest, type Part } from '../project/parts';
import type { Project } from '../project/project';
import type { Workspace } from '../project/workspace';
import type { Context } from '../rules/rule';
import { isCodeFile } from '../source/filter';
import { groupBy } from '../text/collections';
import { orNull } from '../text/input-error';
import { applyEdits, type Edit } from '../text/span';
import type { CodeIndex } from './code-index';

/** Where an app's files, and what its code says, come from. */
export interface Sources {
  workspace: Workspace;
  code: CodeIndex;
}

export function realPathIn({ files }: Workspace): (file: string) => string {
  return (file) => orNull(() => files.disk.realPath(file)) ?? file;
}

/** A candidate's edits, as they must be made to do no damage. Null if they cannot be, or would change a dependency. */
export function soundEdits(workspace: Workspace, { parts }: Project, proposed: readonly Edit[]): Edit[] | null {
  const realPath = realPathIn(workspace);
  const edits = coalesce(proposed, realPath);
  if (!edits?.length) return null;
  const byFile = groupBy(edits, ({ file }) => realPath(file));
  const edited = parts.filter((part) => !isStandIn(part) && byFile.has(realPath(part.manifest.file)));
  if (edited.some(({ external }) => external)) return null;
  const suits = ({ manifest }: Part): boolean =>
    (byFile.get(realPath(manifest.file)) ?? []).every((edit) => takesEdit(manifest, edit) || addsPreference(edit));
  if (!edited.every(suits)) return null;
  const markers = edited.flatMap(({ manifest }) => markerEdits(manifest, byFile.get(realPath(manifest.file)) ?? []));
  return coalesce([...edits, ...markers], realPath);
}

/** The app as it would be after some edits. Nothing is written. */
export async function changedApp({ workspace, code }: Sources, context: Context, edits: Edit[]): Promise<Context> {
  const realPath = realPathIn(workspace);
  const texts = new Map<string, string>();
  for (const [file, own] of groupBy(edits, ({ file }) => file)) {
    texts.set(file, applyEdits(context.textOf(file) ?? '', own));
  }
  const byRealPath = new Map([...texts].map(([file, text]) => [realPath(file), text]));
  const manifests = context.project.parts.flatMap(({ external, manifest: { file } }) => {
    const text = external ? undefined : byRealPath.get(realPath(file));
    return text === undefined ? [] : [parseManifest(file, text)];
  });
  const project = manifests.length ? workspace.withManifests(context.project, manifests) : context.project;
  const changedCode = new Map([...texts].filter(([file]) => isCodeFile(file)));
  const navigation = changedCode.size ? await code.navigationWith(project, changedCode) : context.navigation;
  return { ...context, project, navigation, textOf: (file) => texts.get(file) ?? context.textOf(file) };
}
