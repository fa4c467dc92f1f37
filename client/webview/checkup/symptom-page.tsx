import type { VNode } from 'preact';
import type { DiagnosisView, Session } from '../../../server/src/preview/protocol';
import { Header, type PageProps } from '../header';
import { host } from '../host';
import { useAnswer } from '../use-answer';
import { useAttention } from '../use-attention';
import { appOf } from '../use-preview';
import { Problems, Progress, Waiting } from '../waiting';
import { Button, Folded } from '../widgets';
import { CheckRow, Findings, Unseen } from './lists';

const FIRST_CHECKS = 6;

function Diagnosis({ diagnosis, preview, session }: PageProps & { diagnosis: DiagnosisView }): VNode {
  const { symptom, answer, causes, checks, unseen } = diagnosis;
  const replay = (journey: Session): void =>
    preview.dispatch({ kind: 'show', session: { ...journey, variant: session.variant }, symptom: symptom.id });
  const rows = checks.map((check, index) => <CheckRow key={index} check={check} lead={check.door} onReplay={replay} />);
  return (
    <>
      <div class={`story ${causes.length ? 'fails' : 'not-seen'}`}>
        <h2>“{symptom.words}”</h2>
        <p>{answer}</p>
        <div class="row">
          <Button
            icon="question"
            label="Another symptom"
            onPress={() => host.postMessage({ kind: 'ask-symptom', session })}
          />
        </div>
      </div>
      <Findings title={causes.length > 1 ? 'Causes' : 'Cause'} findings={causes} onReplay={replay} />
      {rows.length > 0 && (
        <section aria-labelledby="tried-title">
          <h2 id="tried-title">What was tried</h2>
          <Folded items={rows} most={FIRST_CHECKS} list="" />
        </section>
      )}
      <Unseen unseen={unseen} isOpen={!causes.length} />
      <section class="from-device" aria-labelledby="device-title">
        <h2 id="device-title">Replay it from a device</h2>
        <p>
          Dart, JavaScript and a vendor's changes to Android are out of view. Make it happen on a device, copy what this
          command prints, and Backstack replays the log.
        </p>
        <div class="snippet">
          <pre tabIndex={0}>{diagnosis.logCommand}</pre>
          <Button
            look="tool"
            icon="copy"
            label="Copy the command"
            onPress={() => host.postMessage({ kind: 'copy', text: diagnosis.logCommand })}
          />
        </div>
        <Button
          look={causes.length ? 'plain' : 'primary'}
          icon="clippy"
          label="Paste a device's log"
          onPress={() => host.postMessage({ kind: 'paste' })}
        />
      </section>
    </>
  );
}

export function SymptomPage(props: PageProps & { symptom: string }): VNode {
  const { preview, session, symptom } = props;
  const { result, hasFailed, isPending } = useAnswer(
    'backstack/diagnose',
    { session: appOf(session), symptom },
    preview.revision,
    symptom,
  );
  return (
    <>
      <Header {...props} />
      <Progress isOn={isPending} />
      <Problems isOffline={hasFailed} />
      <main class="checkup" ref={useAttention(symptom, result)} tabIndex={-1}>
        {result ? <Diagnosis {...props} diagnosis={result} /> : <Waiting what="Trying the journeys" />}
      </main>
    </>
  );
}
