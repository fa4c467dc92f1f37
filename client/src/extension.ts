import { window, workspace, type ExtensionContext, type TextDocument } from 'vscode';
import { isManifest, registerCommands } from './commands';
import { reportFailure } from './failures';
import { FixDiff } from './fix-diff';
import { Panel, VIEW_TYPE } from './panel';
import { NOT_SOURCE } from './scenario-files';
import { GENERATOR_FILES, Server } from './server';
import { Status } from './status';
import { ScenarioTests } from './testing';

const MOST_GENERATOR_FILES = 50;

let server: Server | undefined;

function isOurs({ uri, languageId }: TextDocument): boolean {
  return isManifest(uri) || languageId === 'backstack';
}

/** Most files with the names of Expo's and Cordova's are something else. The server has the last word. */
async function holdsApp(): Promise<boolean> {
  if ((await workspace.findFiles('**/AndroidManifest.xml', NOT_SOURCE, 1)).length) return true;
  const files = await workspace.findFiles(GENERATOR_FILES, NOT_SOURCE, MOST_GENERATOR_FILES);
  const texts = files.map((file) =>
    workspace.fs.readFile(file).then(
      (bytes) => new TextDecoder().decode(bytes),
      () => '',
    ),
  );
  return (await Promise.all(texts)).some((text) => /expo|slug|<widget\b/i.test(text));
}

export function activate(context: ExtensionContext): void {
  const { subscriptions } = context;
  const created = (server = new Server(context));
  const fixDiff = new FixDiff();
  const panel = new Panel(created, fixDiff, context.extensionUri);

  // Any XML file wakes the extension, since no other event covers a lone manifest. Only Android work starts anything.
  let isStarted = false;
  const start = (): void => {
    if (isStarted) return;
    isStarted = true;
    subscriptions.push(new ScenarioTests(created), new Status(created));
    created.start().catch(reportFailure);
  };
  subscriptions.push(
    created,
    fixDiff,
    ...registerCommands(created, panel, context.extensionUri),
    window.registerWebviewPanelSerializer(VIEW_TYPE, panel),
    workspace.onDidOpenTextDocument((document) => isOurs(document) && start()),
  );
  if (workspace.textDocuments.some(isOurs)) start();
  else void holdsApp().then((isThere) => isThere && start());
}

export function deactivate(): Promise<void> | undefined {
  return server?.stop();
}
