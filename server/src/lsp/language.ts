import {
  CompletionItemKind,
  InsertTextFormat,
  MarkupKind,
  type CodeLens,
  type Command,
  type CompletionItem,
  type Connection,
  type Hover,
  type TextDocumentPositionParams,
} from 'vscode-languageserver';
import { adviceBlocks } from '../features/advice-hover';
import { completeManifest, type Suggestion } from '../features/completion';
import { definitionAt } from '../features/definition';
import { flagHover } from '../features/flag-hover';
import { manifestLenses } from '../features/lenses';
import { manifestHover } from '../features/manifest-hover';
import { showMeLink } from '../features/markdown';
import { completeScenario } from '../features/scenario-completion';
import type { Linted } from '../lint/lint';
import { SHOW_SESSION, type Session } from '../preview/protocol';
import { scenarioSession, witnessSessions } from '../preview/sessions';
import { loadSuite } from '../scenario/suite';
import { dirname } from '../text/paths';
import { touches } from '../text/span';
import { codeActions } from './code-actions';
import { kindOf } from './file-kinds';
import type { Model } from './model';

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
  const here = linted.findings.filter(({ place }) => touches(place, offset));
  const advice = here.flatMap((finding) => adviceBlocks(context, finding));
  const findings = model.settings.hasPreview ? here : [];
  const links = findings.flatMap((finding) => witnessSessions(model, context, finding)).map(showMeLink);
  const span = found ?? here[0]?.place;
  const first = [here.length > 0 && found?.table, links.length > 0 && `**Show me:** ${links.join(' · ')}`];
  const value = [...new Set([...first, ...advice, ...(found?.blocks ?? [])])].filter(Boolean).join('\n\n');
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
