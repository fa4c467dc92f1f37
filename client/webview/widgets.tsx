import type { ComponentChildren, VNode } from 'preact';

export function Icon({ name }: { name: string }): VNode {
  return <span class={`codicon codicon-${name}`} aria-hidden="true" />;
}

const DOOR_ICONS: Partial<Record<string, string>> = {
  icon: 'rocket',
  recents: 'history',
  link: 'link',
  share: 'export',
  open: 'file',
  search: 'search',
  shortcut: 'zap',
  notification: 'bell',
  widget: 'layout',
  tile: 'settings',
  service: 'gear',
  login: 'key',
};

export function doorIcon(kind: string): string {
  return DOOR_ICONS[kind] ?? 'arrow-right';
}

/** A list whose items past the first `most` are folded away. */
export function Folded({ items, most, list }: { items: VNode[]; most: number; list: string }): VNode {
  const shown = items.length > most + 1 ? most : items.length;
  return (
    <>
      <ul class={list}>{items.slice(0, shown)}</ul>
      {items.length > shown && (
        <details>
          <summary>{items.length - shown} others</summary>
          <ul class={list}>{items.slice(shown)}</ul>
        </details>
      )}
    </>
  );
}

interface ButtonProps {
  label: string;
  /** For a screen reader, where the label alone would not tell it from its neighbours. */
  name?: string;
  onPress: () => void;
  icon?: string;
  hint?: string;
  /** `tool` shows the icon alone. */
  look?: 'primary' | 'plain' | 'tool';
  isOff?: boolean;
  /** Tab passes it over. */
  isSkipped?: boolean;
}

/** A button that is off keeps its focus, so that the keyboard is never thrown back to the top. */
export function Button({
  label,
  name = label,
  onPress,
  icon,
  hint,
  look = 'plain',
  isOff = false,
  isSkipped,
}: ButtonProps): VNode {
  return (
    <button
      type="button"
      class={look}
      aria-label={name}
      title={hint ?? name}
      aria-disabled={isOff}
      tabIndex={isSkipped ? -1 : undefined}
      onClick={() => isOff || onPress()}
    >
      {icon && <Icon name={icon} />}
      {look !== 'tool' && <span class="clipped">{label}</span>}
    </button>
  );
}

interface SelectProps {
  label: string;
  value: string;
  options: readonly (readonly [value: string, label: string])[];
  onPick: (value: string) => void;
}

export function Select({ label, value, options, onPick }: SelectProps): VNode {
  return (
    <select aria-label={label} title={label} value={value} onChange={(event) => onPick(event.currentTarget.value)}>
      {options.map(([option, text]) => (
        <option key={option} value={option}>
          {text}
        </option>
      ))}
    </select>
  );
}

export function Notice({ icon, children }: { icon: 'warning' | 'error' | 'info'; children: ComponentChildren }): VNode {
  return (
    <div class={`notice ${icon}`}>
      <Icon name={icon} />
      <div>{children}</div>
    </div>
  );
}

/** Lets a long class name break between its words. */
export function Name({ text }: { text: string }): VNode {
  return (
    <>
      {text
        .split(/(?<=[a-z.])(?=[A-Z])|(?<=[.:])(?=[a-z])/)
        .flatMap((word, index) => (index ? [<wbr key={index} />, word] : [word]))}
    </>
  );
}
