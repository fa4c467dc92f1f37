import type { VNode } from 'preact';
import type { Frame, Offer } from '../../server/src/preview/protocol';
import { Button } from './widgets';

interface Props {
  frame: Frame;
  onTake: (...lines: string[]) => void;
}

/** What every phone offers. */
export function PhoneBar({ frame, icons, onTake }: Props & { icons: readonly Offer[] }): VNode {
  const isHome = frame.top === null;
  return (
    <div class="row phone-bar" role="group" aria-label="Phone">
      {icons.map(({ label, lines }) => (
        <Button
          key={label}
          look={frame.step ? 'plain' : 'primary'}
          icon="rocket"
          label={label}
          hint="Go Home, then tap the icon"
          onPress={() => onTake(...lines)}
        />
      ))}
      <Button label="Back" icon="reply" hint={frame.back.text} isOff={isHome} onPress={() => onTake('back')} />
      <Button label="Home" icon="home" hint="Press Home" isOff={isHome} onPress={() => onTake('home')} />
    </div>
  );
}

export function RareButtons({ frame: { top, layers, pinned }, onTake }: Props): VNode {
  const press = (step: string, label: string, icon: string, hint: string, isOff: boolean): VNode => (
    <Button label={label} icon={icon} hint={hint} isOff={isOff} onPress={() => onTake(step)} />
  );
  return (
    <div class="row">
      {press('up', 'Up', 'arrow-up', "Press the toolbar's Up arrow", !top)}
      {press('rotate', 'Rotate', 'sync', 'Turn the phone', !top)}
      {press('kill', 'Kill', 'zap', "The system kills the app's background process", layers.length === 1)}
      {press(
        'pip',
        'Picture-in-picture',
        'multiple-windows',
        'The top screen shrinks to a small window',
        !top || !!pinned,
      )}
    </div>
  );
}
