import { commands, ConfigurationTarget, Uri, window, workspace, type Disposable } from 'vscode';
import { newSession, SHOW_SESSION, type Session } from '../../server/src/preview/protocol';
import { pasteFromDevice, showAdbScript } from './device-paste';
import { reportFailure } from './failures';
import type { Panel } from './panel';
import { pickFile } from './pick';
import { pickScenario, saveJourneys } from './scenario-files';
import type { Server } from './server';
import { askSymptom } from './symptoms';

const NONE_CHOSEN = 'none chosen';

export function isManifest(uri: Uri | undefined): uri is Uri {
  return uri?.scheme === 'file' && uri.path.endsWith('/AndroidManifest.xml');
}

/** The app whose manifest the command was given or is being edited; else the one on show; else one of the workspace's. */
async function appFor(server: Server, panel: Panel, given: Uri | undefined): Promise<Session | undefined> {
  const apps = await server.ask('backstack/apps', {});
  const isGiven = (uri: string): boolean => Uri.parse(uri).toString() === given?.toString();
  if (panel.session && (!given || panel.session.manifests.some(isGiven))) return panel.session;
  if (given && (isManifest(given) || apps.some(isGiven))) return newSession(given.toString());
  if (!apps.length)
    throw new Error(
      'There is no Android app in this workspace. Open a folder that holds one, or an AndroidManifest.xml.',
    );
  const picked = await pickFile(
    apps.map((uri) => Uri.parse(uri)),
    'An app',
  );
  return picked && newSession(picked.toString());
}

async function selectVariant(server: Server, session: Session): Promise<void> {
  const app = await server.ask('backstack/app', { ...session, variant: null });
  if (!app) return;
  const placeHolder = `The build variant. Now: ${app.variant ?? NONE_CHOSEN}`;
  const picked = await window.showQuickPick([NONE_CHOSEN, ...app.variants], { placeHolder });
  if (picked === undefined) return;
  const target = workspace.workspaceFolders ? ConfigurationTarget.Workspace : ConfigurationTarget.Global;
  await workspace.getConfiguration('backstack').update('variant', picked === NONE_CHOSEN ? undefined : picked, target);
}

type Handler = (argument: unknown) => unknown;

export function registerCommands(server: Server, panel: Panel, extensionUri: Uri): Disposable[] {
  const current = (given: unknown): Uri | undefined =>
    given instanceof Uri ? given : window.activeTextEditor?.document.uri;
  const withApp =
    (act: (session: Session) => unknown): Handler =>
    async (given) => {
      const session = await appFor(server, panel, current(given));
      if (session) await act(session);
    };
  const openApp = withApp((session) => panel.open({ kind: 'examine', session, keepsPage: true }));
  const handlers: Record<string, Handler> = {
    'backstack.openPreview': (given) => {
      const file = current(given);
      if (!file?.path.endsWith('.backstack')) return openApp(given);
      return pickScenario(server, file).then((session) => session && panel.show(session));
    },
    'backstack.checkup': withApp((session) => panel.open({ kind: 'examine', session })),
    'backstack.whatIsGoingWrong': withApp(async (session) => {
      const answer = await askSymptom(server, session);
      if (answer) panel.open(answer);
    }),
    'backstack.saveJourneys': withApp((session) => saveJourneys(server, session)),
    'backstack.selectVariant': withApp((session) => selectVariant(server, session)),
    'backstack.openManual': () =>
      commands.executeCommand('markdown.showPreview', Uri.joinPath(extensionUri, 'docs/checkup.md')),
    'backstack.pasteFromDevice': () => pasteFromDevice(server, panel),
    'backstack.showAdbScript': (given) => showAdbScript(server, current(given)),
    'backstack.restartServer': () => server.restart(),
    'backstack.showLog': () => server.showLog(),
    [SHOW_SESSION]: (session) => {
      // The hover whose link was clicked would cover the panel. Older versions of VS Code lack this command.
      commands.executeCommand('editor.action.hideHover').then(undefined, () => undefined);
      panel.show(session as Session);
    },
  };
  return Object.entries(handlers).map(([id, handler]) =>
    commands.registerCommand(id, (argument: unknown) => Promise.resolve(handler(argument)).catch(reportFailure)),
  );
}
