import type { VNode } from 'preact';
import type { AppView, Location, Session, Trace, TraceResult } from '../../server/src/preview/protocol';
import { Announcement } from './announcement';
import { Header } from './header';
import { host } from './host';
import { NavigationMap } from './navigation-map';
import { PhoneBar } from './phone-bar';
import { Phones } from './phones';
import { Playback } from './playback';
import { Starter } from './starter';
import { Outside, Witnesses } from './suggestions';
import { Timeline } from './timeline';
import { useAttention } from './use-attention';
import { usePreview, type Preview } from './use-preview';
import { Notice } from './widgets';

interface Props {
  preview: Preview;
  session: Session;
  app: AppView;
  result: TraceResult;
  trace: Trace;
}

function reveal(location: Location | null | undefined): void {
  if (location) host.postMessage({ kind: 'reveal', location });
}

function Simulator({ preview, session, app, result, trace }: Props): VNode | null {
  const { dispatch, cursor } = preview;
  const { compared, firstDifference } = result;
  const last = trace.frames.length - 1;
  const at = Math.min(cursor, last);
  const frame = trace.frames[at];
  const simulator = useAttention(preview.isPlaying, frame);
  if (!frame) return null;
  const take = (...lines: string[]): void => dispatch({ kind: 'take', lines });
  const go = (to: number): void => dispatch({ kind: 'go', cursor: to });
  const first = app.icons.length
    ? 'Tap Icon to open the app'
    : 'This app has no icon, so open an activity from a notification';

  return (
    <>
      <Header preview={preview} session={session} app={app} trace={trace} />
      <main class={compared ? 'comparing' : ''}>
        <section class="simulator" aria-label="Simulator" ref={simulator} tabIndex={-1}>
          {session.title && <h2 class="story">{session.title}</h2>}
          <Playback preview={preview} frame={frame} at={at} last={last} />
          <PhoneBar frame={frame} icons={app.icons} onTake={take} />
          <Phones
            traces={compared ? [trace, compared] : [trace]}
            at={at}
            firstDifference={firstDifference}
            hint={`${first}. Then start screens, press Back, and watch the tasks.`}
            onTake={take}
            onChoose={(lines) => dispatch({ kind: 'take', lines, back: 1 })}
            onReveal={(name) => reveal(app.activities.find((one) => one.name === name)?.location)}
            onGo={go}
          />
          <Announcement frame={frame} at={at} last={last} />
        </section>
        <div class="offers">
          <Starter app={app} top={frame.top} onTake={take} onReveal={reveal} />
          <div>
            <Outside offers={app.outside} isHome={frame.top === null} onTake={take} />
            <Witnesses witnesses={app.witnesses} onShow={(witness) => dispatch({ kind: 'show', session: witness })} />
          </div>
          {!!app.edges?.length && <NavigationMap activities={app.activities} edges={app.edges} top={frame.top} />}
        </div>
        <Timeline frames={trace.frames} cursor={at} firstDifference={firstDifference} onGo={go} />
      </main>
    </>
  );
}

export function App(): VNode {
  const preview = usePreview();
  const { session, app, result, isOffline } = preview;
  const offline = isOffline
    ? ['The server is not answering. Your steps are kept. Try the command Backstack: Restart Server.']
    : [];
  const problems = [...offline, ...(result?.problems ?? [])];
  return (
    <>
      <div role="alert">
        {problems.map((problem) => (
          <Notice key={problem} icon="warning">
            {problem}
          </Notice>
        ))}
      </div>
      {session && app && result?.trace ? (
        <Simulator preview={preview} session={session} app={app} result={result} trace={result.trace} />
      ) : (
        <main>{problems.length ? <pre>{session?.lines.join('\n')}</pre> : <p class="detail">Reading the app…</p>}</main>
      )}
    </>
  );
}
