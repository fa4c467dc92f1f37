import { CodeActionKind, TextDocumentSyncKind } from 'vscode-languageserver';
import type { ClientCapabilities, Connection, ServerCapabilities } from 'vscode-languageserver';
import { VERSION } from '../host/assets';
import { disk } from '../host/disk';
import { ReaderThread } from '../host/reader-thread';
import { CHANGED } from '../preview/protocol';
import { Indexer } from './indexer';
import { FIX_ALL } from './code-actions';
import { serveLanguage } from './language';
import { logFailure } from './log';
import { Model, type Settings } from './model';
import { Publisher } from './publisher';
import { serveRequests } from './requests';
import { keepInSync, watchFiles } from './sync';

/** The `backstack` section of the editor's settings, or the same shape as initialization options. */
interface Given {
  variant?: unknown;
  source?: { enabled?: unknown };
  codeLens?: { enabled?: unknown };
  preview?: unknown;
}

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: TextDocumentSyncKind.Incremental,
  hoverProvider: true,
  definitionProvider: true,
  completionProvider: { triggerCharacters: ['"', "'", ':', '|'] },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL] },
  codeLensProvider: {},
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

function withGiven(settings: Settings, given: Given | null | undefined): Settings {
  const flag = (value: unknown, otherwise: boolean): boolean => (typeof value === 'boolean' ? value : otherwise);
  return {
    variant: typeof given?.variant === 'string' ? given.variant || null : settings.variant,
    readsSource: flag(given?.source?.enabled, settings.readsSource),
    showsLenses: flag(given?.codeLens?.enabled, settings.showsLenses),
    hasPreview: flag(given?.preview, settings.hasPreview),
  };
}

export function serve(connection: Connection): void {
  let client: ClientCapabilities = {};
  const thread = new ReaderThread((file): string | undefined => model.workspace.files.unsavedText(file));
  const indexer = new Indexer(connection, thread, (): boolean => model.settings.readsSource);
  const model = new Model({
    disk,
    readFacts: thread.readFacts,
    readCode: (code, files) => indexer.read(code, files),
    onChange: (): void => publisher.refresh(),
    onFailure: (rule, error) => logFailure(connection, `The rule ${rule.id}`, error),
    onProblem: ({ file, message }) => connection.console.warn(`${file ?? 'Backstack'}: ${message}`),
  });
  const publisher = new Publisher(connection, model, () => {
    void connection.sendNotification(CHANGED);
    if (client.workspace?.codeLens?.refreshSupport)
      connection.sendRequest('workspace/codeLens/refresh').catch(() => undefined);
  });

  connection.onInitialize(({ capabilities, initializationOptions, workspaceFolders, ...older }) => {
    client = capabilities;
    model.editSupport = client.workspace?.workspaceEdit ?? {};
    model.settings = withGiven(model.settings, initializationOptions as Given | undefined);
    const { rootUri } = older as { rootUri?: string | null };
    model.roots = (workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : [])).map((uri) =>
      model.fileOf(uri),
    );
    return { capabilities: CAPABILITIES, serverInfo: { name: 'Backstack', version: VERSION } };
  });
  connection.onInitialized(() => {
    if (client.workspace?.didChangeWatchedFiles?.dynamicRegistration) watchFiles(connection);
    if (client.workspace?.workspaceFolders) {
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        const gone = removed.map(({ uri }) => model.fileOf(uri));
        const kept = model.roots.filter((root) => !gone.includes(root));
        model.setRoots([...kept, ...added.map(({ uri }) => model.fileOf(uri))]);
      });
    }
    model.setRoots(model.roots);
  });
  connection.onDidChangeConfiguration(({ settings }) =>
    model.configure(withGiven(model.settings, (settings as { backstack?: Given } | null)?.backstack)),
  );

  keepInSync(connection, model, publisher);
  serveLanguage(connection, model, () => !!client.textDocument?.completion?.completionItem?.snippetSupport);
  serveRequests(connection, model);
  connection.listen();
}
