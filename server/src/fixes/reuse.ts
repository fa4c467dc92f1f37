import { behaviourOf } from '../behaviour/behaviour';
import { classOf, simpleName, type Activity } from '../manifest/app';
import type { Price, Subject } from './candidate';

// The search tries only the intents that come from outside, and may already blame this screen for dropping another.

/** From the mode that never hands an open screen a new intent to those that always do. */
function reuseOf(mode: string | null): number {
  return mode === null || mode === 'standard' ? 0 : mode === 'singleTop' ? 1 : 2;
}

/** The price of handing intents to an open screen, in place of a new one, if only a new one reads them. */
export function priceOfReuse(subject: Subject, activity: Activity, mode: string | null): Price[] {
  const screen = classOf(activity);
  if (reuseOf(mode) <= reuseOf(screen.launchMode)) return [];
  const { readsIntent, readsNewIntent } = behaviourOf(subject).screenOf(screen);
  const text = `what an intent carries will be dropped while ${simpleName(screen)} is open, unless onNewIntent reads it`;
  return readsIntent && readsNewIntent === false ? [{ text, rule: 'intent-dropped' }] : [];
}
