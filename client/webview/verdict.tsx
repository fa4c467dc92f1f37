import type { VNode } from 'preact';
import type { Verdict } from '../../server/src/preview/protocol';
import { Icon } from './widgets';

/** Each has a shape of its own, so that none depends on its colour. */
export const VERDICTS: Record<Verdict, { icon: string; word: string }> = {
  fails: { icon: 'warning', word: 'fails' },
  'may-fail': { icon: 'info', word: 'may fail' },
  accepted: { icon: 'mute', word: 'fails, accepted' },
  holds: { icon: 'pass', word: 'holds' },
  'not-seen': { icon: 'question', word: 'not seen' },
};

export function VerdictIcon({ verdict, about }: { verdict: Verdict; about?: string }): VNode {
  const { icon, word } = VERDICTS[verdict];
  return (
    <span class={`verdict ${verdict}`} role="img" aria-label={word} title={about ? `${about}: ${word}` : word}>
      <Icon name={icon} />
    </span>
  );
}
