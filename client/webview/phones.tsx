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
      {label && <h3>{label}</h3>}
      <Stage frame={frame} at={props.at} onReveal={props.onReveal} />
      <Recents cards={frame.cards} onTake={props.onTake} />
      <div class="why">
        {props.at === 0 ? <p class="reasons">{props.hint}</p> : <Reasons frame={frame} onChoose={props.onChoose} />}
        <p class="next-back">
          <Icon name="reply" /> {frame.back.text}.
        </p>
      </div>
    </div>
  );
}

export function Phones(props: Props): VNode {
  const { traces, at } = props;
  const isPair = traces.length > 1;
  return (
    <>
      {isPair && <Difference {...props} />}
      <div class={isPair ? 'phones pair' : 'phones'}>
        {traces.map(
          ({ label, frames }, index) =>
            frames[at] && <Phone key={index} frame={frames[at]} label={isPair ? label : null} props={props} />,
        )}
      </div>
    </>
  );
}
