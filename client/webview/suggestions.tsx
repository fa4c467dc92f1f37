import type { VNode } from 'preact';
import type { AppView, Offer, Session } from '../../server/src/preview/protocol';
import { Button, Icon } from './widgets';

const FIRST_OFFERS = 7;
const FIRST_WITNESSES = 4;
const ICONS: Partial<Record<string, string>> = {
  link: 'link',
  share: 'export',
  notification: 'bell',
  start: 'globe',
  icon: 'window',
};

function Folded({ items, most, list }: { items: VNode[]; most: number; list: string }): VNode {
  return (
    <>
      <ul class={list}>{items.slice(0, most)}</ul>
      {items.length > most && (
        <details>
          <summary>{items.length - most} more</summary>
          <ul class={list}>{items.slice(most)}</ul>
        </details>
      )}
    </>
  );
}

interface OutsideProps {
  offers: readonly Offer[];
  isHome: boolean;
  onTake: (...lines: string[]) => void;
}

export function Outside({ offers, isHome, onTake }: OutsideProps): VNode {
  const items = offers.map(({ label, lines }) => {
    const line = lines.join(', then ');
    const [kind = ''] = line.split(' ');
    return (
      <li key={line}>
        <Button
          label={label}
          icon={ICONS[kind]}
          hint={line}
          isOff={isHome && kind === 'start'}
          onPress={() => onTake(...lines)}
        />
      </li>
    );
  });
  return (
    <section aria-labelledby="outside-title">
      <h2 id="outside-title">Around the app</h2>
      <Folded items={items} most={FIRST_OFFERS} list="row" />
    </section>
  );
}

export function Witnesses({
  witnesses,
  onShow,
}: Pick<AppView, 'witnesses'> & { onShow: (session: Session) => void }): VNode | null {
  const items = witnesses.map(({ severity, session }, index) => (
    <li key={index}>
      <button
        type="button"
        class={`choice ${severity}`}
        aria-label={`Replay: ${session.title} (${severity})`}
        onClick={() => onShow(session)}
      >
        <Icon name={severity === 'hint' ? 'info' : severity} /> <span>{session.title}</span>
      </button>
    </li>
  ));
  return items.length ? (
    <section aria-labelledby="findings-title">
      <h2 id="findings-title">Replay a finding</h2>
      <Folded items={items} most={FIRST_WITNESSES} list="witnesses" />
    </section>
  ) : null;
}
