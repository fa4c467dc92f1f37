import type { VNode } from 'preact';
import type { Frame, InstanceView, TaskView } from '../../server/src/preview/protocol';
import { useGlide } from './use-glide';
import { Button, Icon, Name } from './widgets';

const STATE_ICONS: Partial<Record<string, string>> = {
  resumed: 'eye',
  paused: 'debug-pause',
  stopped: 'primitive-square',
};
export const CARD_STATUS = { shown: '', excluded: 'excluded from Recents', hidden: 'lost its Recents card' };

interface Props {
  frame: Frame;
  /** The frame's index, by which each step gets its own animation. */
  at: number;
  onReveal: (name: string) => void;
  onTake: (line: string) => void;
}

function BackMark(): VNode {
  return (
    <span class="back-mark">
      <Icon name="reply" /> Back goes here
    </span>
  );
}

function Mark({ mark }: { mark: 'lost' | 'doubled' }): VNode {
  return (
    <span class="change mark">
      <Icon name="warning" /> {mark}
    </span>
  );
}

function Instance({ instance, frame, onReveal }: Props & { instance: InstanceView }): VNode {
  const { id, name, launchMode, state, traits, isForeign, change, mark } = instance;
  return (
    <li>
      <button
        type="button"
        class={`instance ${state} ${mark ? 'marked' : (change ?? '')} ${isForeign ? 'foreign' : ''}`}
        title={isForeign ? "Stands for another app's screen" : 'Show its declaration'}
        onClick={() => onReveal(name)}
      >
        {mark ? <Mark mark={mark} /> : change && <span class="change">{change === 'created' ? 'new' : change}</span>}
        <strong>
          <Name text={name} />
        </strong>
        <span class={launchMode === 'standard' ? 'detail' : 'detail mode'}>
          <Name text={isForeign ? 'another app' : launchMode} />
        </span>
        <span class={traits.length ? 'detail' : 'detail state'}>
          <Icon name={STATE_ICONS[state] ?? 'circle'} /> {[state, ...traits].join(', ')}
        </span>
        {frame.back.instance === id && <BackMark />}
      </button>
    </li>
  );
}

function Task({ task, ...props }: Props & { task: TaskView }): VNode {
  return (
    <li class={`layer task ${task.card}`} data-glide={task.id}>
      <ol aria-label={`Task ${task.id}, from top to root`}>
        {task.instances.toReversed().map((instance) => (
          <Instance key={`${instance.id} ${instance.change ? props.at : ''}`} instance={instance} {...props} />
        ))}
      </ol>
      <div class="task-label">
        <strong>Task {task.id}</strong>
        <span class="detail affinity" title="The task's affinity">
          <Name text={task.affinity} />
        </span>
        {task.card !== 'shown' && (
          <span class="flagged">
            <Icon name="eye-closed" /> {CARD_STATUS[task.card]}
          </span>
        )}
      </div>
    </li>
  );
}

/** The tasks as stacks of cards, from front to back, with Home in its place. */
export function Stage(props: Props): VNode {
  const { layers, pinned, destroyed, back, top } = props.frame;
  return (
    <div class="stage">
      <div class="axis" aria-hidden="true">
        <span>On screen</span>
        <span class="rule" />
        <span>Further back</span>
      </div>
      <ol class="layers" ref={useGlide<HTMLOListElement>()} aria-label="Tasks, from front to back" tabIndex={0}>
        {layers.map((layer) =>
          layer === 'home' ? (
            <li key="home" class={`layer home ${top ? '' : 'resumed'}`} data-glide="home">
              <Icon name="home" />
              <strong>Home</strong>
              {top && back.instance === null && <BackMark />}
            </li>
          ) : (
            <Task key={layer.id} task={layer} {...props} />
          ),
        )}
      </ol>
      {pinned && (
        <div class="pinned">
          <span class="caption">Picture-in-picture</span>
          <ol>
            <Task task={pinned} {...props} />
          </ol>
          <Button
            look="tool"
            icon="screen-full"
            label="Expand the small window"
            onPress={() => props.onTake('pip-expand')}
          />
          <Button look="tool" icon="close" label="Close the small window" onPress={() => props.onTake('pip-close')} />
        </div>
      )}
      {destroyed.length > 0 && (
        <div key={props.at} class="gone">
          <span class="caption">Destroyed</span>
          <ul aria-label="Destroyed by this step">
            {destroyed.map(({ id, name, mark }) => (
              <li key={id} class={mark && 'marked'}>
                <s>{name}</s> {mark && <Mark mark={mark} />}
              </li>
            ))}
          </ul>
        </div>
      )}
    </div>
  );
}
