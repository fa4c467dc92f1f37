import { LAUNCHER, MAIN, type Activity } from '../manifest/app';
import type { Flag } from './flags';

/** The parts of an intent that filters match. */
export interface IntentContent {
  action?: string;
  categories?: readonly string[];
  data?: string;
  type?: string;
}

/** An intent once it is resolved. */
export interface Intent extends IntentContent {
  /** The activity or alias that it names. */
  component: Activity;
  flags: ReadonlySet<Flag>;
}

/** Intent.filterEquals, leaving the component aside. */
export function sameContent(a: IntentContent, b: IntentContent): boolean {
  const categoriesOf = ({ categories = [] }: IntentContent): string => [...new Set(categories)].sort().join(' ');
  return a.action === b.action && a.data === b.data && a.type === b.type && categoriesOf(a) === categoriesOf(b);
}

/** Whether it is what a phone's icon sends (ActivityRecord.isMainIntent). */
export function isMainIntent(intent: IntentContent): boolean {
  return sameContent(intent, { action: MAIN, categories: [LAUNCHER] });
}

export function isDocument(intent: Intent): boolean {
  return intent.flags.has('NEW_DOCUMENT');
}
