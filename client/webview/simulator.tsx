import type { VNode } from 'preact';
import type { Frame } from '../../server/src/preview/protocol';
import { Announcement } from './announcement';
import { Fixes } from './fixes';
import { Header, type PageProps } from './header';
import { reveal } from './host';
import { NextMoves } from './next-moves';
import { PhoneBar } from './phone-bar';
import { Phones } from './phones';
import { Playback } from './playback';
import { firstSteps } from './state';
import { Story } from './story';
import { Timeline } from './timeline';
import { FileTools, Settings, type SimulatorProps } from './tools';
import { useAnswer } from './use-answer';
import { useAttention } from './use-attention';
import { appOf } from './use-preview';
import { Problems, Progress, Waiting } from './waiting';

function hasMark({ layers, destroyed }: Frame): boolean {
  const alive = layers.flatMap((layer) => (layer === 'home' ? [] : layer.instances));
  return [...alive, ...destroyed].some(({ mark }) => mark);
}

function Replay(props: SimulatorProps): VNode | null {
  const { preview, session, app, result, trace } = props;
  const { dispatch, cursor } = preview;
  const { compared, story, fixViews } = result;
  // Beside a fix, the story's marks show the difference that matters.
  const isBesideFix = !!story && fixViews.some(({ isCompared }) => isCompared);
  const firstDifference = isBesideFix ? null : result.firstDifference;
  const last = trace.frames.length - 1;
  const at = Math.min(cursor, last);
  const frame = trace.frames[at];
  const simulator = useAttention(session.title, frame);
  const soFar = { ...appOf(session), api: session.api, lines: firstSteps(session.lines, at) };
  const offers = useAnswer('backstack/moves', soFar, preview.revision).result ?? [];
  if (!frame) return null;
  // The app's own icons bring its reactions, such as a splash that forwards.
  const ownIcons = offers.filter(({ kind }) => kind === 'icon');
  const icons = app.icons.map((icon) => ({
    ...icon,
    lines: ownIcons.find(({ lines }) => lines[0] === icon.lines[0])?.lines ?? icon.lines,
  }));
  const take = (...lines: string[]): void => dispatch({ kind: 'take', lines });
  const go = (to: number): void => dispatch({ kind: 'go', cursor: to });
  const first = app.icons.length ? 'Tap Icon to open the app' : 'This app has no icon, so come in by another way';
  const steps = (
    <Timeline
      key="steps"
      frames={trace.frames}
      cursor={at}
      firstDifference={firstDifference}
      isBrief={!!story}
      onGo={go}
    />
  );
  const bar = <PhoneBar frame={frame} icons={icons} onTake={take} />;
  const moves = (
    <NextMoves key="moves" app={app} frame={frame} moves={offers.filter(({ kind }) => kind !== 'icon')} onTake={take}>
      {story && bar}
    </NextMoves>
  );

  return (
    <main class={`replay ${compared ? 'comparing' : ''} ${story ? 'told' : ''}`}>
      <section class="simulator" aria-label="Simulator" ref={simulator} tabIndex={-1}>
        <Story {...props} />
        <Fixes {...props} />
        <div class="row controls">
          <Playback preview={preview} frame={frame} at={at} last={last} />
          {!story && bar}
        </div>
        <Phones
          traces={compared ? [trace, compared] : [trace]}
          at={at}
          firstDifference={firstDifference}
          isTold={!!story}
          isUnmarked={story?.verdict !== 'holds' && !compared && !trace.frames.some(hasMark)}
          hint={`${first}. Then open screens, press Back, and watch the tasks.`}
          onTake={take}
          onChoose={(lines) => dispatch({ kind: 'take', lines, back: 1 })}
          onReveal={(name) => reveal(app.activities.find((one) => one.name === name)?.location)}
          onGo={go}
        />
        <Settings {...props} />
        <Announcement frame={frame} at={at} last={last} />
      </section>
      {story ? [steps, moves] : [moves, steps]}
    </main>
  );
}

export function Simulator(page: PageProps): VNode {
  const { preview, session, app } = page;
  const { result, hasFailed, isPending } = useAnswer(
    'backstack/trace',
    session,
    preview.revision,
    session.manifests.join(),
  );
  const props = app && result?.trace ? { ...page, app, result, trace: result.trace } : undefined;
  const isStuck = hasFailed || !!result?.problems.length;
  return (
    <>
      <Header {...page}>{props && <FileTools {...props} />}</Header>
      <Progress isOn={isPending} />
      <Problems isOffline={hasFailed} problems={result?.problems} />
      {props ? (
        <Replay {...props} />
      ) : (
        <main>{isStuck ? <pre>{session.lines.join('\n')}</pre> : <Waiting what="Replaying" />}</main>
      )}
    </>
  );
}
