import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Frame } from '../../server/src/preview/protocol';
import { Evidence } from './source-link';
import { Icon } from './widgets';
import { Callbacks, Checks, Reasons } from './why';

interface Props {
  frames: readonly Frame[];
  cursor: number;
  firstDifference: number | null;
  /** Android's reasons and callbacks wait to be asked for. */
  isBrief: boolean;
  onGo: (cursor: number) => void;
}

function Step({
  frame,
  index,
  cursor,
  firstDifference,
  isBrief,
  onGo,
}: Props & { frame: Frame; index: number }): VNode {
  const { note, step } = frame;
  return (
    <li class={index === cursor ? 'current' : index > cursor ? 'ahead' : ''}>
      <div class="row">
        <button type="button" class="step" aria-current={index === cursor && 'step'} onClick={() => onGo(index)}>
          <span class="number">{index}</span>
          {note ? <span class={note.isReaction ? 'reaction' : 'says'}>{note.says}</span> : <code>{step}</code>}
          {index === firstDifference && (
            <span class="flagged">
              <Icon name="diff" /> first difference
            </span>
          )}
        </button>
        <Evidence evidence={note?.evidence} />
      </div>
      {!isBrief && (
        <>
          {note && <code class="detail">{step}</code>}
          <Reasons frame={frame} />
          <Callbacks frame={frame} />
          <Checks frame={frame} />
        </>
      )}
    </li>
  );
}

export function Timeline(props: Props): VNode {
  const { frames, isBrief } = props;
  const [showsAll, setShowsAll] = useState(false);
  return (
    <section class="timeline" aria-labelledby="steps-title">
      <div class="row">
        <h2 id="steps-title">Steps</h2>
        {isBrief && (
          <button type="button" class="link" aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
            {showsAll ? 'Hide' : 'Show'} Android's reasons and callbacks
          </button>
        )}
      </div>
      {frames.length === 1 && (
        <p class="detail">Each step will appear here, with Android's reason and its callbacks.</p>
      )}
      <ol>
        {frames.slice(1).map((frame, index) => (
          <Step key={index} {...props} frame={frame} index={index + 1} isBrief={isBrief && !showsAll} />
        ))}
      </ol>
    </section>
  );
}
