import type { ComponentChildren, VNode } from 'preact';
import type { AppView, Frame, MoveView, Offer } from '../../server/src/preview/protocol';
import { NavigationMap } from './navigation-map';
import { RareButtons } from './phone-bar';
import { Evidence } from './source-link';
import { Starter } from './starter';
import { Button, doorIcon, Folded, Icon } from './widgets';

const FIRST_MOVES = 5;
const FIRST_OFFERS = 7;

type OnTake = (...lines: string[]) => void;

function Moves({ title, moves, onTake }: { title: string; moves: MoveView[]; onTake: OnTake }): VNode | null {
  const items = moves.map(({ label, lines, kind, evidence }) => (
    <li key={`${label} ${lines.join()}`}>
      <button type="button" class="choice" title={lines.join(', then ')} onClick={() => onTake(...lines)}>
        <Icon name={doorIcon(kind)} /> <span>{label}</span>
      </button>
      <Evidence evidence={evidence} />
    </li>
  ));
  return items.length ? (
    <section aria-label={title}>
      <h2>{title}</h2>
      <Folded items={items} most={FIRST_MOVES} list="moves" />
    </section>
  ) : null;
}

function Outside({ offers, isHome, onTake }: { offers: readonly Offer[]; isHome: boolean; onTake: OnTake }): VNode {
  const items = offers.map(({ label, lines }) => {
    const line = lines.join(', then ');
    return (
      <li key={line}>
        <Button
          label={label}
          hint={line}
          isOff={isHome && line.startsWith('start ')}
          onPress={() => onTake(...lines)}
        />
      </li>
    );
  });
  return <Folded items={items} most={FIRST_OFFERS} list="row" />;
}

/** What this app really does next. What it could be made to do is behind More. */
export function NextMoves(props: {
  app: AppView;
  frame: Frame;
  moves: MoveView[];
  onTake: OnTake;
  children: ComponentChildren;
}): VNode {
  const { app, frame, moves, onTake } = props;
  const { top } = frame;
  return (
    <div class="offers">
      {props.children}
      <Moves title={`From ${top ?? 'Home'}`} moves={moves.filter(({ isDoor }) => !isDoor)} onTake={onTake} />
      <Moves title="Ways into the app" moves={moves.filter(({ isDoor }) => isDoor)} onTake={onTake} />
      <details class="more">
        <summary>More</summary>
        <div class="offers">
          <Starter app={app} top={top} onTake={onTake} />
          <section aria-labelledby="outside-title">
            <h2 id="outside-title">Around the app</h2>
            <RareButtons frame={frame} onTake={onTake} />
            <Outside offers={app.outside} isHome={top === null} onTake={onTake} />
          </section>
          {!!app.edges?.length && <NavigationMap activities={app.activities} edges={app.edges} top={top} />}
        </div>
      </details>
    </div>
  );
}
