import { commands, ConfigurationTarget, Uri, window, workspace, type Disposable } from 'vscode';
import { newSession, SHOW_SESSION, type Session } from '../../server/src/preview/protocol';
import { pasteFromDevice, showAdbScript } from './device-paste';
import { reportFailure } from './failures';
import type { Panel } from './panel';
import { pickFile } from './pick';
import { pickScenario } from './scenario-files';
import type { Server } from './server';

const MAIN_ALONE = 'main alone';

export function isManifest(uri: Uri | undefined): uri is Uri {
  return uri?.scheme === 'file' && uri.path.endsWith('/AndroidManifest.xml');
}

/** The manifest that the command was given or that is being edited; else one of the workspace's. */
async function manifestFor(server: Server, given: Uri | undefined): Promise<Uri | undefined> {
  if (isManifest(given)) return given;
  const found = await server.ask('backstack/manifests', {});
  if (!found.length) throw new Error('There is no AndroidManifest.xml in this workspace.');
  return pickFile(
    found.map((uri) => Uri.parse(uri)),
    'An app',
  );
}

async function openPreview(server: Server, panel: Panel, given: Uri | undefined): Promise<void> {
  if (given?.path.endsWith('.backstack')) {
    const session = await pickScenario(server, given);
    return session && panel.show(session);
  }
  const manifest = await manifestFor(server, given);
  if (manifest) panel.show(newSession(manifest.toString()), true);
}

async function selectVariant(server: Server, given: Uri | undefined): Promise<void> {
  const manifest = await manifestFor(server, given);
  const app = manifest && (await server.ask('backstack/app', newSession(manifest.toString())));
  if (!app) return;
  const placeHolder = `The build variant. Now: ${app.variant ?? MAIN_ALONE}`;
  const picked = await window.showQuickPick([MAIN_ALONE, ...app.variants], { placeHolder });
  if (picked === undefined) return;
  const target = workspace.workspaceFolders ? ConfigurationTarget.Workspace : ConfigurationTarget.Global;
  await workspace.getConfiguration('backstack').update('variant', picked === MAIN_ALONE ? undefined : picked, target);
}

export function registerCommands(server: Server, panel: Panel): Disposable[] {
  const current = (given: unknown): Uri | undefined =>
    given instanceof Uri ? given : window.activeTextEditor?.document.uri;
  const handlers: Record<string, (argument: unknown) => Promise<void> | void> = {
    'backstack.openPreview': (given) => openPreview(server, panel, current(given)),
    'backstack.selectVariant': (given) => selectVariant(server, current(given)),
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
