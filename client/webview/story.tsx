import type { VNode } from 'preact';
import type { StoryView } from '../../server/src/preview/protocol';
import { SourceLink } from './source-link';
import type { SimulatorProps } from './tools';
import { VerdictIcon } from './verdict';

function Told({ story: { verdict, expected, happened, why, cause } }: { story: StoryView }): VNode {
  const rows = [
    ['Expected', expected],
    [verdict === 'holds' ? 'Happens' : 'Happened', happened],
    ['Why', why],
  ].filter(([, text]) => text);
  return (
    <dl>
      {rows.map(([term, text], index) => (
        <div key={term}>
          <dt>{term}</dt>
          <dd class={text === happened ? 'happened' : ''}>
            {text} {index === rows.length - 1 && <SourceLink link={cause} hint="Show the cause" />}
          </dd>
        </div>
      ))}
    </dl>
  );
}

/** What was expected, what happened and why. */
export function Story({
  preview,
  session: { title },
  result: { story, isMended, renewed },
}: SimulatorProps): VNode | null {
  const { symptom, dispatch } = preview;
  if (!title) return null;
  const verdict = isMended ? 'holds' : story?.verdict;
  return (
    <div class={`story ${verdict ?? ''}`}>
      <h2>
        {verdict && <VerdictIcon verdict={verdict} />} {isMended ? 'Fixed' : (story?.heading ?? title)}{' '}
        {story && <span class="detail">{story.versions}</span>}
      </h2>
      {story && <Told story={story} />}
      {isMended && (
        <p>
          Backstack no longer finds “{title}”. The steps below run on the app as it is now.{' '}
          <button type="button" class="link" onClick={() => dispatch({ kind: 'turn', page: 'checkup' })}>
            Check the other journeys
          </button>
        </p>
      )}
      {renewed && (
        <p>
          The app has changed since these steps, and has this finding.{' '}
          <button type="button" class="link" onClick={() => dispatch({ kind: 'show', session: renewed, symptom })}>
            Replay it anew
          </button>
        </p>
      )}
      {symptom && (
        <button type="button" class="link" onClick={() => dispatch({ kind: 'turn', page: 'checkup', symptom })}>
          Not what you see? Everything that was tried for this symptom
        </button>
      )}
    </div>
  );
}
