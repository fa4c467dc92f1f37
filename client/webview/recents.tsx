import type { VNode } from 'preact';
import type { CardView } from '../../server/src/preview/protocol';
import { CARD_STATUS } from './stage';
import { Button, Icon } from './widgets';

interface Props {
  cards: readonly CardView[];
  onTake: (line: string) => void;
}

function Card({ card, onTake }: { card: CardView } & Pick<Props, 'onTake'>): VNode {
  const { name, top, status, steps, isExcluded } = card;
  const showing = top === null ? 'empty' : top === name ? '' : `shows ${top}`;
  const note = steps ? [showing, isExcluded && 'excluded once left'].filter(Boolean).join(', ') : CARD_STATUS[status];
  const text = (
    <span>
      {name} {note && <span class="detail">{note}</span>}
    </span>
  );
  if (!steps) {
    return (
      <li class="card unseen">
        <Icon name="eye-closed" /> {text}
      </li>
    );
  }
  return (
    <li class="card">
      <button type="button" aria-label={`Open the card of ${name} ${note}`.trim()} onClick={() => onTake(steps.open)}>
        {text}
      </button>
      <Button look="tool" icon="close" label={`Swipe away the card of ${name}`} onPress={() => onTake(steps.swipe)} />
    </li>
  );
}

export function Recents({ cards, onTake }: Props): VNode {
  return (
    <div class="recents">
      <span class="caption">Recents</span>
      {!cards.some(({ steps }) => steps) && <span class="detail">No cards</span>}
      <ul aria-label="Recents, newest first">
        {cards.map((card) => (
          <Card key={card.task} card={card} onTake={onTake} />
        ))}
      </ul>
    </div>
  );
}
