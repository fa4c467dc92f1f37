import type { VNode } from 'preact';
import type { Frame } from '../../server/src/preview/protocol';
import { Icon } from './widgets';
import { Callbacks, Checks, Reasons } from './why';

interface Props {
  frames: readonly Frame[];
  cursor: number;
  firstDifference: number | null;
  onGo: (cursor: number) => void;
}

export function Timeline({ frames, cursor, firstDifference, onGo }: Props): VNode {
  return (
    <section class="timeline" aria-labelledby="steps-title">
      <h2 id="steps-title">Steps</h2>
      {frames.length === 1 && (
        <p class="detail">Each step will appear here, with Android's reason and its callbacks.</p>
      )}
      <ol>
        {frames.map(
          (frame, index) =>
            index > 0 && (
              <li key={index} class={index === cursor ? 'current' : index > cursor ? 'ahead' : ''}>
                <button
                  type="button"
                  class="step"
                  aria-current={index === cursor && 'step'}
                  onClick={() => onGo(index)}
                >
                  <span class="number">{index}</span>
                  <code>{frame.step}</code>
                  {index === firstDifference && (
                    <span class="flagged">
                      <Icon name="diff" /> first difference
                    </span>
                  )}
                </button>
                <Reasons frame={frame} />
                <Callbacks frame={frame} />
                <Checks frame={frame} />
              </li>
            ),
        )}
      </ol>
    </section>
  );
}
