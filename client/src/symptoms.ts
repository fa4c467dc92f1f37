import { ProgressLocation, window } from 'vscode';
import type { Session } from '../../server/src/preview/protocol';
import type { Showing } from './messages';
import type { Server } from './server';

/** Asks what is going wrong. The answer is the journey that shows it, or else the page that says what was tried. */
export async function askSymptom(server: Server, session: Session): Promise<Showing | undefined> {
  const symptoms = await server.ask('backstack/symptoms', {});
  const picked = await window.showQuickPick(
    symptoms.map(({ id, words, detail }) => ({ id, label: words, detail })),
    { placeHolder: 'What is going wrong?', matchOnDetail: true },
  );
  if (!picked) return undefined;
  const symptom = picked.id;
  const diagnosis = await window.withProgress({ location: ProgressLocation.Window, title: 'Trying the journeys' }, () =>
    server.ask('backstack/diagnose', { session, symptom }),
  );
  const journey = diagnosis?.causes[0]?.session;
  return journey
    ? { kind: 'show', session: { ...journey, variant: session.variant }, symptom }
    : { kind: 'examine', session, symptom };
}
