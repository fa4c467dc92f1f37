import type { VNode } from 'preact';
import type { Frame, Trace } from '../../server/src/preview/protocol';
import { Recents } from './recents';
import { Stage } from './stage';
import { Reasons } from './why';
import { Button, Icon } from './widgets';

interface Props {
  /** One, or two to compare. */
  traces: readonly Trace[];
  at: number;
  firstDifference: number | null;
  /** A story says what matters, so the phones leave Android's reasons to the list of steps. */
  isTold: boolean;
  /** The story's failure has no mark and no second phone to show it, so the reasons stay. */
  isUnmarked: boolean;
  hint: string;
  onTake: (line: string) => void;
  onChoose: (lines: string[]) => void;
  onReveal: (name: string) => void;
  onGo: (cursor: number) => void;
}

function Difference({ at, firstDifference, onGo }: Props): VNode {
  return (
    <div class={`row difference ${at === firstDifference ? 'here' : ''}`}>
      <Icon name="diff" />
      {firstDifference === null ? (
        <span>No difference in these steps.</span>
      ) : at === firstDifference ? (
        <strong>The first difference is at this step.</strong>
      ) : (
        <Button
          label={`Go to the first difference, at step ${firstDifference}`}
          onPress={() => onGo(firstDifference)}
        />
      )}
    </div>
  );
}

function Phone({ frame, label, props }: { frame: Frame; label: string | null; props: Props }): VNode {
  return (
    <div class="phone">
      {label && (
        <h3 class="clipped" title={label}>
          {label}
        </h3>
      )}
      <Stage frame={frame} at={props.at} onTake={props.onTake} onReveal={props.onReveal} />
      <Recents cards={frame.cards} onTake={props.onTake} />
      {(!props.isTold || props.isUnmarked || frame.problem) && (
        <div class="why">
          {props.at === 0 ? <p class="reasons">{props.hint}</p> : <Reasons frame={frame} onChoose={props.onChoose} />}
          {frame.top && (
            <p class="next-back">
              <Icon name="reply" /> {frame.back.text}.
            </p>
          )}
        </div>
      )}
    </div>
  );
}

export function Phones(props: Props): VNode {
  const { traces, at } = props;
  const isPair = traces.length > 1;
  return (
    <>
      {isPair && !props.isTold && <Difference {...props} />}
      <div class={isPair ? 'phones pair' : 'phones'}>
        {traces.map(
          ({ label, frames }, index) =>
            frames[at] && <Phone key={index} frame={frames[at]} label={isPair ? label : null} props={props} />,
        )}
      </div>
    </>
  );
}
