import { Uri, window, workspace, type ViewColumn } from 'vscode';
import type { Session } from '../../server/src/preview/protocol';
import { pickFile, pickOne } from './pick';
import type { Server } from './server';

export const SCENARIO_FILES = '**/*.backstack';
export const NOT_SOURCE = '**/{node_modules,build,.*}/**';
const FILTERS = { 'Backstack scenarios': ['backstack'] };

/** Asks where, and writes what `print` gives for that folder. */
async function saveAs(
  name: string,
  session: Session,
  viewColumn: ViewColumn | undefined,
  print: (folder: string) => Promise<string>,
): Promise<void> {
  const manifest = Uri.parse(session.manifests[0] ?? '');
  const home = workspace.getWorkspaceFolder(manifest)?.uri ?? Uri.joinPath(manifest, '..');
  const file = await window.showSaveDialog({ defaultUri: Uri.joinPath(home, `${name}.backstack`), filters: FILTERS });
  if (!file) return;
  const text = await print(Uri.joinPath(file, '..').toString());
  await workspace.fs.writeFile(file, new TextEncoder().encode(text));
  await window.showTextDocument(file, { viewColumn, preview: false });
}

export function saveScenario(server: Server, session: Session, viewColumn: ViewColumn): Promise<void> {
  const words = session.title.toLowerCase().match(/[\p{L}\d]+/gu) ?? ['navigation'];
  return saveAs(words.join('-'), session, viewColumn, (folder) => server.ask('backstack/print', { session, folder }));
}

export function saveJourneys(server: Server, session: Session, viewColumn?: ViewColumn): Promise<void> {
  return saveAs('journeys', session, viewColumn, (folder) =>
    server.ask('backstack/printJourneys', { session, folder }),
  );
}

async function chooseFile(): Promise<Uri | undefined> {
  const found = await workspace.findFiles(SCENARIO_FILES, NOT_SOURCE);
  return found.length ? pickFile(found, 'A scenario file') : (await window.showOpenDialog({ filters: FILTERS }))?.[0];
}

/** One scenario of a file, which the user picks unless it is given. */
export async function pickScenario(server: Server, given?: Uri): Promise<Session | undefined> {
  const file = given ?? (await chooseFile());
  if (!file) return undefined;
  const scenarios = await server.ask('backstack/scenarios', { uri: file.toString() });
  const path = workspace.asRelativePath(file);
  if (!scenarios.length) throw new Error(`${path} holds no scenario.`);
  const scenario = await pickOne(scenarios, 'A scenario', ({ name, line }) => name || `Line ${line}`);
  if (scenario && !scenario.session)
    throw new Error(`The app of this scenario cannot be read. Open ${path} to see why.`);
  return scenario?.session ?? undefined;
}
