import type { VNode } from 'preact';
import type { Frame } from '../../server/src/preview/protocol';
import { whyOf } from './why';

/** Says to a screen reader what the picture shows. */
export function Announcement({ frame, at, last }: { frame: Frame; at: number; last: number }): VNode {
  const layers = frame.layers.map((layer) =>
    layer === 'home'
      ? 'Home'
      : `a task with ${layer.instances
          .map(({ name, mark }) => (mark ? `${name} (${mark})` : name))
          .reverse()
          .join(' on ')}`,
  );
  const step = at ? `Step ${at} of ${last}: ${frame.note?.says ?? frame.step}. ${whyOf(frame)}` : 'A fresh phone.';
  return (
    <p class="unseen-text" role="status">
      {`${step} Front to back: ${layers.join('; ')}. ${frame.back.text}.`}
    </p>
  );
}
