import type { VNode } from 'preact';
import type { CheckupView, Session } from '../../../server/src/preview/protocol';
import { Header, VariantSelect, type PageProps } from '../header';
import { host } from '../host';
import { useAnswer } from '../use-answer';
import { useAttention } from '../use-attention';
import { appOf } from '../use-preview';
import { VerdictIcon } from '../verdict';
import { Problems, Progress, Waiting } from '../waiting';
import { Button, doorIcon, Icon } from '../widgets';
import { CheckRow, Findings, Outlook, Unseen, type OnReplay } from './lists';

/** Past this many checks, each door starts as one row of cells. */
const MOST_OPEN_CHECKS = 14;
const USUAL_DOORS = ['link', 'share', 'notification'];

function Doors({ doors, onReplay }: Pick<CheckupView, 'doors'> & { onReplay: OnReplay }): VNode {
  const isShort = doors.flatMap(({ checks }) => checks).length <= MOST_OPEN_CHECKS;
  const absent = USUAL_DOORS.filter((kind) => !doors.some((door) => door.kind === kind));
  return (
    <section aria-labelledby="doors-title">
      <h2 id="doors-title">Journeys, by the way in</h2>
      {doors.map(({ door, kind, checks }) => (
        <details key={door} class="door" open={isShort}>
          <summary>
            <Icon name="chevron-right" />
            <Icon name={doorIcon(kind)} />
            <span class="words">{door}</span>
            <span class="cells">
              {checks.map(({ verdict, question }, index) => (
                <VerdictIcon key={index} verdict={verdict} about={question} />
              ))}
            </span>
          </summary>
          <ul>
            {checks.map((check, index) => (
              <CheckRow key={index} check={check} onReplay={onReplay} />
            ))}
          </ul>
        </details>
      ))}
      {absent.length > 0 && (
        <p class="detail absent">
          No {new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(absent)} was found in the manifest, Kotlin,
          Java or a known library.
        </p>
      )}
    </section>
  );
}

function introductionTo({ doors, counts }: CheckupView): string {
  const checks = doors.flatMap((door) => door.checks);
  const otherwise = 'The simulator can still open its screens.';
  if (!checks.length) return `Backstack found no way into this app: no icon, link, share or notification. ${otherwise}`;
  if (!checks.some(({ session }) => session)) return `Backstack could not follow any way into this app. ${otherwise}`;
  const isMixed = new Set(checks.map(({ verdict }) => verdict)).size > 1;
  return `Backstack walked the ways into this app on a simulated phone${isMixed ? `: ${counts}` : ''}. Pick a journey to replay it.`;
}

function Checkup({ checkup, preview, session }: PageProps & { checkup: CheckupView }): VNode {
  const { verdict, headline, findings, doors, outlook, unseen } = checkup;
  const replay = (journey: Session): void =>
    preview.dispatch({ kind: 'show', session: { ...journey, variant: session.variant } });
  const holds = doors.some(({ checks }) => checks.some((check) => check.verdict === 'holds'));
  return (
    <>
      <div class={`story ${verdict}`}>
        <h2>
          <VerdictIcon verdict={verdict} /> {headline}
        </h2>
        <p>{introductionTo(checkup)}</p>
        <div class="row">
          <Button
            look="primary"
            icon="question"
            label="What is going wrong?"
            hint="Start from what your users see"
            onPress={() => host.postMessage({ kind: 'ask-symptom', session })}
          />
          {holds && (
            <Button
              icon="beaker"
              label="Save passing journeys as tests"
              onPress={() => host.postMessage({ kind: 'save-journeys', session })}
            />
          )}
        </div>
      </div>
      <Findings title="Findings" findings={findings} onReplay={replay} />
      {doors.length > 0 && <Doors doors={doors} onReplay={replay} />}
      <Outlook outlook={outlook} onReplay={replay} />
      <Unseen unseen={unseen} isOpen={verdict === 'not-seen'} />
    </>
  );
}

export function CheckupPage(props: PageProps): VNode {
  const { preview, session } = props;
  const { result, hasFailed, isPending } = useAnswer(
    'backstack/checkup',
    appOf(session),
    preview.revision,
    session.manifests.join(),
  );
  return (
    <>
      <Header {...props}>
        <VariantSelect {...props} />
      </Header>
      <Progress isOn={isPending} />
      <Problems isOffline={hasFailed} problems={result?.problems} />
      <main class="checkup" ref={useAttention('check-up', result)} tabIndex={-1}>
        {result ? <Checkup {...props} checkup={result} /> : <Waiting what="Walking the app's journeys" />}
      </main>
    </>
  );
}
