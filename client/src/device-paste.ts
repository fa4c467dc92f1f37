import { env, window, workspace, type Uri } from 'vscode';
import type { Requests } from '../../server/src/preview/protocol';
import type { Panel } from './panel';
import { pickScenario } from './scenario-files';
import type { Server } from './server';

const SHOW_ALL = 'Show Other Apps';

async function showText(content: string): Promise<void> {
  await window.showTextDocument(await workspace.openTextDocument({ content, language: 'plaintext' }), {
    preview: false,
  });
}

/** Draws the dump that is on the clipboard, or replays the log. */
export async function pasteFromDevice(server: Server, panel: Panel): Promise<void> {
  const params = {
    text: await env.clipboard.readText(),
    folder: workspace.workspaceFolders?.[0]?.uri.toString() ?? null,
  };
  const { text, session, hasMore } = await server.ask('backstack/deviceImport', { ...params, showsAll: false });
  await showText(text);
  if (session) panel.show(session);
  if (!hasMore) return;
  // Not awaited, so that the command ends whether or not the user answers.
  void window
    .showInformationMessage('Backstack left out the other apps on that phone.', SHOW_ALL)
    .then(async (answer) => {
      if (answer) await showText((await server.ask('backstack/deviceImport', { ...params, showsAll: true })).text);
    });
}

function terminalShell(): Requests['backstack/deviceScript'][0]['shell'] {
  if (/(?:pwsh|powershell)(?:\.exe)?$/i.test(env.shell)) return 'powershell';
  return /cmd\.exe$/i.test(env.shell) ? 'cmd' : 'sh';
}

/** Opens a scenario as adb commands, for the user to save and run. */
export async function showAdbScript(server: Server, given: Uri | undefined): Promise<void> {
  const session = await pickScenario(server, given?.path.endsWith('.backstack') ? given : undefined);
  if (session) await showText(await server.ask('backstack/deviceScript', { session, shell: terminalShell() }));
}
