import type { VNode } from 'preact';
import type { Session } from '../../server/src/preview/protocol';
import { CheckupPage } from './checkup/checkup-page';
import { SymptomPage } from './checkup/symptom-page';
import { Simulator } from './simulator';
import { useAnswer } from './use-answer';
import { appOf, usePreview, type Preview } from './use-preview';
import { Waiting } from './waiting';

function Pages({ preview, session }: { preview: Preview; session: Session }): VNode {
  const { page, symptom, revision } = preview;
  const { result: app } = useAnswer('backstack/app', appOf(session), revision, session.manifests.join());
  const props = { preview, session, app };
  // An app that cannot be read is explained by the simulator, which also shows the steps that are kept.
  if (page !== 'checkup' || app === null) return <Simulator {...props} />;
  return symptom ? <SymptomPage {...props} symptom={symptom} /> : <CheckupPage {...props} />;
}

export function App(): VNode {
  const preview = usePreview();
  return preview.session ? <Pages preview={preview} session={preview.session} /> : <Waiting what="Reading the app" />;
}
