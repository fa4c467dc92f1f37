import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ActivityView, AppView } from '../../server/src/preview/protocol';
import { Button } from './widgets';

interface Props {
  app: AppView;
  top: string | null;
  onTake: (...lines: string[]) => void;
}

const FEWEST_TO_SEARCH = 6;
const FOR_RESULT = { name: 'for-result', help: 'Start it for a result.' };
const ARROWS: Partial<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1 };

/** The list is one stop for Tab, and arrows move within it, however long it is. */
function moveFocus(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
  const direction = ARROWS[event.key];
  if (!direction) return;
  const stops = [...event.currentTarget.querySelectorAll<HTMLElement>('input[type=search]:not([hidden]), .choice')];
  const row = document.activeElement?.closest('li') ?? document.activeElement;
  stops[stops.findIndex((stop) => row?.contains(stop)) + direction]?.focus();
  event.preventDefault();
}

/** Starts any activity, whether or not the app does. */
export function Starter({ app, top, onTake }: Props): VNode {
  const [query, setQuery] = useState('');
  const [options, setOptions] = useState<string[]>([]);
  const [focused, setFocused] = useState(0);
  const matches = (...texts: (string | null)[]): boolean =>
    query
      .toLowerCase()
      .split(/\s+/)
      .every((word) => texts.some((text) => text?.toLowerCase().includes(word)));

  const all = app.activities.filter((one) => matches(one.name, one.className, one.label, one.launchMode));
  const stepFor = ({ steps }: ActivityView, isNotification = top === null): string =>
    (isNotification
      ? [steps.notification, ...options.filter((one) => one !== FOR_RESULT.name)]
      : [steps.start, ...options]
    ).join(' ');
  const rows = all.map((one) => ({
    name: one.name,
    detail: [one.launchMode === 'standard' ? '' : one.launchMode, one.label, one.library && `from ${one.library}`],
    lines: [stepFor(one)],
    side: { icon: 'bell', label: `Open ${one.name} from a notification`, onPress: () => onTake(stepFor(one, true)) },
  }));
  const active = Math.min(focused, rows.length - 1);
  const toggle = (name: string): void =>
    setOptions(options.includes(name) ? options.filter((one) => one !== name) : [...options, name]);

  return (
    <section aria-labelledby="start-title">
      <h2 id="start-title">{top ? `Start any screen from ${top}` : 'Open any screen from a notification'}</h2>
      <div onKeyDown={moveFocus}>
        <input
          type="search"
          aria-label="Find an activity"
          placeholder={`Find among ${app.activities.length} activities`}
          hidden={app.activities.length < FEWEST_TO_SEARCH}
          value={query}
          onInput={(event) => setQuery(event.currentTarget.value)}
          onKeyDown={({ key }) => key === 'Enter' && rows[0] && onTake(...rows[0].lines)}
        />
        <ul class="choices" aria-label="Activities">
          {rows.map(({ name, detail, lines, side }, index) => (
            <li key={name} onFocusIn={() => setFocused(index)}>
              <button
                type="button"
                class="choice"
                title={lines.join(', then ')}
                tabIndex={index === active ? 0 : -1}
                onClick={() => onTake(...lines)}
              >
                <span class="name clipped">{name}</span>{' '}
                <span class="detail clipped">{detail.filter(Boolean).join(' · ')}</span>
              </button>
              <Button look="tool" isSkipped={index !== active} {...side} />
            </li>
          ))}
          {!rows.length && <li class="detail">No activity matches.</li>}
        </ul>
      </div>
      <details>
        <summary>Flags and result{options.length > 0 && `: ${options.join(', ')}`}</summary>
        <div class="flags">
          {[FOR_RESULT, ...app.flags].map(({ name, help }) => (
            <label key={name} title={help}>
              <input type="checkbox" checked={options.includes(name)} onChange={() => toggle(name)} /> {name}
            </label>
          ))}
        </div>
      </details>
    </section>
  );
}
