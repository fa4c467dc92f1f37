import type { Flag } from '../../engine/flags';
import type { KnownDoor, KnownScreen, KnownStart } from '../sdk';

// The shorthand in which rows are written.

export type Attributes = Readonly<Record<string, string | boolean>>;

// A library's theme is given as the platform's with the same kind of window.
export const OPAQUE = { theme: '@android:style/Theme.NoTitleBar' };
export const TRANSLUCENT = { theme: '@android:style/Theme.Translucent.NoTitleBar' };

/** An activity that only passes a notification's tap on, from a hidden task of its own. */
export const TRAMPOLINE = { noHistory: true, excludeFromRecents: true, taskAffinity: '', ...TRANSLUCENT };

export const CUSTOM_TAB: KnownStart = { target: '@CustomTab' };

function written(attributes: Attributes): string {
  let text = '';
  for (const name in attributes) text += ` android:${name}="${attributes[name]}"`;
  return text;
}

export function activity(name: string, attributes: Attributes = {}): string {
  return `<activity${written({ name, ...attributes })} />\n`;
}

/** An exported activity that a browser may open, with a filter for each of `links`. */
export function linkedActivity(name: string, attributes: Attributes, ...links: Attributes[]): string {
  const filters = links.map(
    (data) => `  <intent-filter>
    <action android:name="android.intent.action.VIEW" />
    <category android:name="android.intent.category.DEFAULT" />
    <category android:name="android.intent.category.BROWSABLE" />
    <data${written(data)} />
  </intent-filter>\n`,
  );
  return `<activity${written({ name, exported: true, ...attributes })}>\n${filters.join('')}</activity>\n`;
}

export function start(target: string, ...flags: Flag[]): KnownStart {
  return flags.length ? { target, flags } : { target };
}

export function forResult(target: string, ...flags: Flag[]): KnownStart {
  return { ...start(target, ...flags), forResult: true };
}

export function notification(target: string, ...flags: Flag[]): KnownDoor {
  return { kind: 'notification', target, flags, hasPayload: false };
}

/** Opens a web page, and waits beneath it for the redirect. */
export function waits(name: string, opens: KnownStart = CUSTOM_TAB): KnownScreen {
  return { name, opens, awaitsRedirect: true };
}

/** Passes its intent on to `target`, and is gone. */
export function relays(name: string, target: string, ...flags: Flag[]): KnownScreen {
  return { name, opens: start(target, ...flags), finishes: true };
}
