import { CodeActionKind, type CodeAction, type CodeActionParams } from 'vscode-languageserver';
import { actionsFor, type QuickAction } from '../features/actions';
import { compatible, safeFixes } from '../lint/fixes';
import type { Linted } from '../lint/lint';
import { realPathIn } from '../lint/trial';
import { SHOW_SESSION } from '../preview/protocol';
import { overlaps, type Span } from '../text/span';
import { diagnosticOf } from './diagnostics';
import type { Model } from './model';
import { workspaceEditOf } from './workspace-edit';

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.backstack`;

async function fixAll(model: Model, apps: readonly Linted[]): Promise<CodeAction[]> {
  const title = 'Fix all that changes no behaviour';
  const fixes = await Promise.all(apps.map(({ context, findings }) => safeFixes(model, context, findings)));
  const edits = compatible(fixes.flat(), realPathIn(model.workspace)).flatMap((fix) => fix.edits);
  const edit = edits.length > 0 && workspaceEditOf(model, { title, edits, creates: [] });
  return edit ? [{ title, kind: FIX_ALL, edit }] : [];
}

/** Undefined for what this editor cannot do. */
function effectOf(model: Model, action: QuickAction): Partial<CodeAction> | undefined {
  if ('session' in action) {
    const command = { title: action.title, command: SHOW_SESSION, arguments: [action.session] };
    return model.settings.hasPreview ? { command } : undefined;
  }
  const edit = workspaceEditOf(model, action);
  return edit ? { edit, isPreferred: action.isSafe } : undefined;
}

async function quickFixes(model: Model, { context, findings }: Linted, selection: Span): Promise<CodeAction[]> {
  const actions: CodeAction[] = [];
  for (const finding of findings.filter(({ place }) => overlaps(place, selection))) {
    const base = { kind: CodeActionKind.QuickFix, diagnostics: [diagnosticOf(model, finding)] };
    for (const action of await actionsFor(model, context, finding)) {
      const effect = effectOf(model, action);
      if (effect) actions.push({ title: action.title, ...base, ...effect });
    }
  }
  return actions;
}

export async function codeActions(model: Model, params: CodeActionParams): Promise<CodeAction[]> {
  const { textDocument, range, context } = params;
  const file = model.fileOf(textDocument.uri);
  const apps = model.lintedIn(file);
  const lines = model.linesOf(file);
  const selection = { start: lines.offset(range.start), end: lines.offset(range.end) };
  const actions = context.only?.some((kind) => FIX_ALL.startsWith(kind))
    ? await fixAll(model, apps)
    : (await Promise.all(apps.map((app) => quickFixes(model, app, selection)))).flat();
  // The user may have typed while a fix's code was being read.
  return model.linesOf(file).text === lines.text ? actions : [];
}
