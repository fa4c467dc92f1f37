import {
  CodeActionKind,
  CompletionItemKind,
  InsertTextFormat,
  MarkupKind,
  type CodeAction,
  type CodeActionParams,
  type CodeLens,
  type Command,
  type CompletionItem,
  type Connection,
  type Hover,
  type TextDocumentPositionParams,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { actionsFor } from '../features/actions';
import { completeManifest, type Suggestion } from '../features/completion';
import { definitionAt } from '../features/definition';
import { flagHover } from '../features/flag-hover';
import { manifestLenses } from '../features/lenses';
import { manifestHover } from '../features/manifest-hover';
import { showMeLink } from '../features/markdown';
import { completeScenario } from '../features/scenario-completion';
import { safeFixes } from '../lint/fixes';
import type { Linted } from '../lint/lint';
import { SHOW_SESSION, type Session } from '../preview/protocol';
import { scenarioSession, witnessSessions } from '../preview/sessions';
import { loadSuite } from '../scenario/suite';
import { groupBy } from '../text/collections';
import { dirname } from '../text/paths';
import { overlaps, touches, type Edit } from '../text/span';
import { diagnosticOf } from './diagnostics';
import { kindOf } from './file-kinds';
import type { Model } from './model';

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.backstack`;

const ITEM_KINDS: Record<Suggestion['kind'], CompletionItemKind> = {
  attribute: CompletionItemKind.Property,
  value: CompletionItemKind.EnumMember,
  activity: CompletionItemKind.Class,
  keyword: CompletionItemKind.Keyword,
};

function locate(model: Model, { textDocument, position }: TextDocumentPositionParams): [file: string, offset: number] {
  const file = model.fileOf(textDocument.uri);
  return [file, model.linesOf(file).offset(position)];
}

function lintedAt(model: Model, file: string): Linted | undefined {
  return model.lintedIn(file)[0];
}

function show(title: string, session: Session): Command {
  return { title, command: SHOW_SESSION, arguments: [session] };
}

function hover(model: Model, params: TextDocumentPositionParams): Hover | null {
  const [file, offset] = locate(model, params);
  const linted = lintedAt(model, file);
  if (!linted) return null;
  const { context } = linted;
  const found = kindOf(file) === 'code' ? flagHover(context, file, offset) : manifestHover(context, offset);
  const findings = model.settings.hasPreview ? linted.findings.filter(({ place }) => touches(place, offset)) : [];
  const links = findings.flatMap((finding) => witnessSessions(model, context, finding)).map(showMeLink);
  const span = found ?? findings[0]?.place;
  const value = [links.length > 0 && `**Show me:** ${links.join(' · ')}`, ...(found?.blocks ?? [])]
    .filter(Boolean)
    .join('\n\n');
  return span && value
    ? { contents: { kind: MarkupKind.Markdown, value }, range: model.linesOf(file).range(span) }
    : null;
}

function complete(model: Model, params: TextDocumentPositionParams, takesSnippets: boolean): CompletionItem[] {
  const [file, offset] = locate(model, params);
  const lines = model.linesOf(file);
  const project = kindOf(file) === 'manifest' ? model.usable(file) : undefined;
  const suggestions = project
    ? completeManifest(project, offset)
    : kindOf(file) === 'scenario'
      ? completeScenario(model.workspace, dirname(file), lines.text, offset)
      : [];
  return suggestions.map(({ label, kind, detail, documentation, snippet, ...span }, index) => ({
    label,
    kind: ITEM_KINDS[kind],
    detail,
    documentation: documentation && { kind: MarkupKind.Markdown, value: documentation },
    sortText: String(index).padStart(5, '0'),
    textEdit: { range: lines.range(span), newText: snippet && takesSnippets ? snippet : label },
    ...(snippet && takesSnippets && { insertTextFormat: InsertTextFormat.Snippet }),
  }));
}

function workspaceEdit(model: Model, edits: readonly Edit[]): WorkspaceEdit {
  const byUri = [...groupBy(edits, ({ file }) => model.uriOf(file))];
  const changes = byUri.map(
    ([uri, own]) => [uri, own.map((edit) => ({ range: model.locate(edit).range, newText: edit.text }))] as const,
  );
  return { changes: Object.fromEntries(changes) };
}

function codeActions(model: Model, { textDocument, range, context: { only } }: CodeActionParams): CodeAction[] {
  const file = model.fileOf(textDocument.uri);
  const linted = lintedAt(model, file);
  if (!linted) return [];
  const { context, findings } = linted;
  if (only?.some((kind) => FIX_ALL.startsWith(kind))) {
    const edits = safeFixes(model.workspace, context, findings).flatMap((fix) => fix.edits);
    return edits.length
      ? [{ title: 'Fix all that changes no behaviour', kind: FIX_ALL, edit: workspaceEdit(model, edits) }]
      : [];
  }
  const lines = model.linesOf(file);
  const selection = { start: lines.offset(range.start), end: lines.offset(range.end) };
  return findings
    .filter(({ place }) => overlaps(place, selection))
    .flatMap((finding) =>
      actionsFor(model, context, finding).flatMap((action): CodeAction[] => {
        const base = {
          title: action.title,
          kind: CodeActionKind.QuickFix,
          diagnostics: [diagnosticOf(model, finding)],
        };
        if ('edits' in action)
          return [{ ...base, edit: workspaceEdit(model, action.edits), isPreferred: action.isSafe }];
        return model.settings.hasPreview ? [{ ...base, command: show(action.title, action.session) }] : [];
      }),
    );
}

function codeLenses(model: Model, file: string): CodeLens[] {
  if (!model.settings.showsLenses || !model.settings.hasPreview) return [];
  const lines = model.linesOf(file);
  if (kindOf(file) === 'scenario') {
    return loadSuite(model.workspace, dirname(file), lines.text).scenarios.map((scenario) => {
      const start = { line: scenario.line - 1, character: 0 };
      return { range: { start, end: start }, command: show('Preview', scenarioSession(model, scenario)) };
    });
  }
  const linted = kindOf(file) === 'manifest' ? lintedAt(model, file) : undefined;
  const lenses = linted ? manifestLenses(model, linted, linted.findings) : [];
  return lenses.map(({ span, title, session }) => ({ range: lines.range(span), command: show(title, session) }));
}

export function serveLanguage(connection: Connection, model: Model, takesSnippets: () => boolean): void {
  connection.onHover((params) => hover(model, params));
  connection.onCompletion((params) => complete(model, params, takesSnippets()));
  connection.onCodeAction((params) => codeActions(model, params));
  connection.onCodeLens(({ textDocument }) => codeLenses(model, model.fileOf(textDocument.uri)));
  connection.onDefinition((params) => {
    const [file, offset] = locate(model, params);
    const project = kindOf(file) === 'manifest' ? model.usable(file) : undefined;
    const place = project && definitionAt(project, offset);
    return place ? model.locate(place) : null;
  });
}
