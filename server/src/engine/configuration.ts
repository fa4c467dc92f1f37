import { memoize } from '../text/collections';
import type { Configuration, Instance } from './device';

// A counter's lowest bit flips with each rotation, so that rotating back undoes it. Other changes add 2.

const ROTATION_KEYS = ['orientation', 'screenSize', 'screenLayout'];

/** Those of `keys` that come from turning the phone. */
export function rotationKeys(keys: readonly string[]): string[] {
  return keys.includes('orientation') ? keys.filter((key) => ROTATION_KEYS.includes(key)) : [];
}

export function withChanges(configuration: Configuration, keys: readonly string[]): Configuration {
  const turned = rotationKeys(keys);
  const next = { ...configuration };
  for (const key of new Set(keys)) next[key] = turned.includes(key) ? (next[key] ?? 0) ^ 1 : (next[key] ?? 0) + 2;
  return next;
}

/** What an activity sees in the small window, whose size stays the same however the phone is turned. */
export const whenPinned = memoize((configuration: Configuration): Configuration => ({
  ...configuration,
  screenSize: -2,
  smallestScreenSize: -2,
  screenLayout: -2,
  orientation: -2,
}));

/** What has changed since an instance last looked. One with a fixed orientation never sees a rotation. */
export function changedKeys({ activity, configuration: seen }: Instance, current: Configuration): string[] {
  if (seen === current) return [];
  const shift = activity.rotates ? 0 : 1;
  return Object.keys({ ...current, ...seen }).filter(
    (key) => (current[key] ?? 0) >> shift !== (seen[key] ?? 0) >> shift,
  );
}
