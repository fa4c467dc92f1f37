import type { ComponentChildren, VNode } from 'preact';

export function Icon({ name }: { name: string }): VNode {
  return <span class={`codicon codicon-${name}`} aria-hidden="true" />;
}

interface ButtonProps {
  label: string;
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
export function Button({ label, onPress, icon, hint, look = 'plain', isOff = false, isSkipped }: ButtonProps): VNode {
  return (
    <button
      type="button"
      class={look}
      aria-label={label}
      title={hint ?? label}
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
