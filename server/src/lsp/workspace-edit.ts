import type { WorkspaceEdit } from 'vscode-languageserver';
import type { Fix } from '../lint/fixes';
import { groupBy } from '../text/collections';
import type { Model } from './model';

const ANNOTATION = 'backstack.fix';

/**
 * A fix as one edit, which the editor undoes in one step and, if it touches several files, shows as a diff first.
 * Null if the editor cannot create a file that it needs.
 */
export function workspaceEditOf(model: Model, fix: Pick<Fix, 'title' | 'edits' | 'creates'>): WorkspaceEdit | null {
  const { documentChanges, resourceOperations, changeAnnotationSupport } = model.editSupport;
  if (fix.creates.length && !(documentChanges && resourceOperations?.includes('create'))) return null;
  const byFile = [...groupBy(fix.edits, ({ file }) => file)];
  const isConfirmed = byFile.length > 1 && !!documentChanges && !!changeAnnotationSupport;
  const mark = isConfirmed ? { annotationId: ANNOTATION } : {};
  const documents = byFile.map(([file, edits]) => ({
    textDocument: { uri: model.uriOf(file), version: model.open.get(file)?.version ?? null },
    edits: edits.map((edit) => ({ range: model.locate(edit).range, newText: edit.text, ...mark })),
  }));
  if (!isConfirmed && !fix.creates.length) {
    return { changes: Object.fromEntries(documents.map(({ textDocument, edits }) => [textDocument.uri, edits])) };
  }
  const creations = fix.creates.map((file) => ({ kind: 'create' as const, uri: model.uriOf(file), ...mark }));
  return {
    documentChanges: [...creations, ...documents],
    ...(isConfirmed && { changeAnnotations: { [ANNOTATION]: { label: fix.title, needsConfirmation: true } } }),
  };
}
