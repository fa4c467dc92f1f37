import { window, workspace, type ExtensionContext, type TextDocument } from 'vscode';
import { isManifest, registerCommands } from './commands';
import { reportFailure } from './failures';
import { Panel, VIEW_TYPE } from './panel';
import { NOT_SOURCE } from './scenario-files';
import { Server } from './server';
import { ScenarioTests } from './testing';

let server: Server | undefined;

function isOurs({ uri, languageId }: TextDocument): boolean {
  return isManifest(uri) || languageId === 'backstack';
}

export function activate(context: ExtensionContext): void {
  const { subscriptions } = context;
  const created = (server = new Server(context));
  const panel = new Panel(created, context.extensionUri);

  // Any XML file wakes the extension, since no other event covers a lone manifest. Only Android work starts anything.
  let isStarted = false;
  const start = (): void => {
    if (isStarted) return;
    isStarted = true;
    subscriptions.push(new ScenarioTests(created));
    created.start().catch(reportFailure);
  };
  subscriptions.push(
    created,
    ...registerCommands(created, panel),
    window.registerWebviewPanelSerializer(VIEW_TYPE, panel),
    workspace.onDidOpenTextDocument((document) => isOurs(document) && start()),
  );
  if (workspace.textDocuments.some(isOurs)) start();
  else void workspace.findFiles('**/AndroidManifest.xml', NOT_SOURCE, 1).then((found) => found.length && start());
}

export function deactivate(): Promise<void> | undefined {
  return server?.stop();
}
