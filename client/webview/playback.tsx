import type { VNode } from 'preact';
import type { Frame } from '../../server/src/preview/protocol';
import type { Preview } from './use-preview';
import { Button } from './widgets';

interface Props {
  preview: Preview;
  frame: Frame;
  /** The index of `frame`, and of the last one. */
  at: number;
  last: number;
}

export function Playback({ preview: { dispatch, isPlaying, undoable }, frame, at, last }: Props): VNode {
  const go = (cursor: number, plays = false): void => dispatch({ kind: 'go', cursor, isPlaying: plays });
  return (
    <div class="row playback" role="group" aria-label="Playback">
      <Button look="tool" icon="chevron-left" label="Previous step" isOff={at === 0} onPress={() => go(at - 1)} />
      <Button
        look="tool"
        icon={isPlaying ? 'debug-pause' : 'play'}
        label={isPlaying ? 'Pause' : 'Play'}
        isOff={last === 0}
        onPress={() => go(isPlaying || at < last ? at : 1, !isPlaying)}
      />
      <Button look="tool" icon="chevron-right" label="Next step" isOff={at === last} onPress={() => go(at + 1)} />
      <span class="position clipped">
        <span class="detail">{at ? `Step ${at} of ${last}` : 'A fresh phone'}</span>{' '}
        {frame.note ? <strong>{frame.note.says}</strong> : <code>{frame.step}</code>}
      </span>
      <Button
        look="tool"
        icon="discard"
        label="Undo"
        isOff={!undoable.length}
        onPress={() => dispatch({ kind: 'undo' })}
      />
      <Button
        look="tool"
        icon="clear-all"
        label="Reset"
        isOff={last === 0}
        onPress={() => dispatch({ kind: 'reset' })}
      />
    </div>
  );
}
