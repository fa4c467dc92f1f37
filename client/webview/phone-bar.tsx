import type { VNode } from 'preact';
import type { Frame, Offer } from '../../server/src/preview/protocol';
import { Button } from './widgets';

interface Props {
  frame: Frame;
  icons: readonly Offer[];
  onTake: (...lines: string[]) => void;
}

/** What a phone itself offers. */
export function PhoneBar({ frame, icons, onTake }: Props): VNode {
  const isHome = frame.top === null;
  const press = (label: string, icon: string, hint: string, isOff: boolean): VNode => (
    <Button label={label} icon={icon} hint={hint} isOff={isOff} onPress={() => onTake(label.toLowerCase())} />
  );
  return (
    <div class="row phone-bar" role="group" aria-label="Phone">
      {icons.map(({ label, lines }) => (
        <Button
          key={label}
          look="primary"
          icon="rocket"
          label={label}
          hint="Go Home, then tap the icon"
          onPress={() => onTake(...lines)}
        />
      ))}
      {press('Back', 'reply', frame.back.text, isHome)}
      {press('Home', 'home', 'Press Home', isHome)}
      {press('Up', 'arrow-up', "Press the toolbar's Up arrow", isHome)}
      {press('Rotate', 'sync', 'Turn the phone', isHome)}
      {press('Kill', 'zap', "The system kills the app's background process", frame.layers.length === 1)}
    </div>
  );
}
