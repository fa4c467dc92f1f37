import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { ActivityView, EdgeView } from '../../server/src/preview/protocol';
import { layOut, type Box } from './map-layout';
import { Select } from './widgets';

interface Props {
  activities: readonly ActivityView[];
  edges: readonly EdgeView[];
  top: string | null;
}

function Shape({ box: { x, y, width, height } }: { box: Box }): VNode {
  return <rect x={x} y={y} width={width} height={height} rx={4} />;
}

function Drawing({ activities, edges, top }: Props): VNode {
  const [picked, setPicked] = useState('');
  const known = (name: string | null): string | undefined => activities.find((one) => one.name === name)?.name;
  const focus = known(picked) ?? known(top) ?? edges[0]?.to ?? '';
  const { width, height, nodes, tasks, paths, omitted, isWhole } = useMemo(
    () => layOut(activities, edges, focus),
    [activities, edges, focus],
  );
  const options = activities.map(({ name }) => [name, `Around ${name}`] as const);
  return (
    <>
      {!isWhole && (
        <Select
          label="The activity in the middle of the map"
          value={picked}
          onPick={setPicked}
          options={[['', 'Around the top activity'], ...options]}
        />
      )}
      <div class="map" tabIndex={0} role="group" aria-label="Map of navigation">
        <svg width={width} height={height}>
          <marker id="arrow" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="7" markerHeight="7" orient="auto">
            <path d="M0 0L8 4L0 8z" />
          </marker>
          {tasks.map((box) => (
            <g key={box.label} class="task-group">
              <Shape box={box} />
              <text x={box.x + 6} y={box.y + 12}>
                {box.label}
              </text>
            </g>
          ))}
          {paths.map(({ d, title }) => (
            <path key={title} class="link" d={d} marker-end="url(#arrow)" role="img" aria-label={title}>
              <title>{title}</title>
            </path>
          ))}
          {nodes.map(({ activity, ...box }) => (
            <g
              key={box.label}
              class={`node ${activity ? '' : 'other'} ${box.label === focus ? 'focus' : ''}`}
              {...(activity && {
                role: 'button',
                tabindex: 0,
                onClick: () => setPicked(box.label),
                onKeyDown: ({ key }: KeyboardEvent) => key === 'Enter' && setPicked(box.label),
              })}
            >
              <Shape box={box} />
              <text x={box.x + box.width / 2} y={box.y + box.height / 2}>
                {box.label}
              </text>
            </g>
          ))}
        </svg>
      </div>
      <p class="detail">
        Activities are grouped by the task that they ask for. A dashed box is a fragment or another class.
        {omitted > 0 && ` ${omitted} more links are left out.`}
      </p>
    </>
  );
}

/** It is laid out only while it is open. */
export function NavigationMap(props: Props): VNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <details class="map-section" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>Map of the starts in the code</summary>
      {isOpen && <Drawing {...props} />}
    </details>
  );
}
