import { simpleName, type Activity, type App } from '../manifest/app';
import type { IntentFilter } from '../manifest/intent-filter';
import { memoize } from '../text/collections';
import { listOf } from '../text/prose';
import type { StartOptions } from './action';
import { targets, type Device } from './device';
import { matchesFilter } from './filters';
import { impossible, Refused, throwIn, type Turn } from './turn';
import { behaves } from './versions';

const METHOD = 'ActivityTaskSupervisor.resolveIntent';

const withFilters = memoize((app: App) => app.activities.filter(({ enabled, filters }) => enabled && filters.length));

/** A filter without the patterns that this API level does not know. */
function asInstalled(device: Device, filter: IntentFilter): IntentFilter {
  const isNewer = ({ kind }: { kind: string }): boolean => kind === 'suffix' || kind === 'advanced';
  if (!filter.paths.some(isNewer) && !filter.schemeSpecificParts.some(isNewer)) return filter;
  if (behaves(device, 'suffixPatterns')) return filter;
  const knowsAdvanced = behaves(device, 'advancedPatterns');
  return {
    ...filter,
    paths: filter.paths.filter(({ kind }) => kind !== 'suffix' && (kind !== 'advanced' || knowsAdvanced)),
    schemeSpecificParts: filter.schemeSpecificParts.filter((part) => !isNewer(part)),
  };
}

function candidatesFor(device: Device, options: StartOptions, caller: App): Activity[] {
  const matches = device.apps
    .flatMap(withFilters)
    .filter(({ filters }) => filters.some((filter) => matchesFilter(asInstalled(device, filter), options)));
  if (matches.every(({ exported }) => exported)) return matches;
  if (targets(caller, 34) && behaves(device, 'implicitNeedsExported'))
    return matches.filter(({ exported }) => exported);
  // The chooser leaves out what the caller may not start. A lone match skips the chooser, and is refused later.
  if (matches.length === 1) return matches;
  return matches.filter(({ exported, applicationId }) => exported || applicationId === caller.applicationId);
}

/** Finds the one activity that an implicit intent starts. */
export function resolveImplicit(turn: Turn, options: StartOptions, caller: App): Activity {
  const candidates = candidatesFor(turn.device, options, caller);
  const [first, second] = candidates;
  const names = listOf(candidates.map(simpleName));
  if (!first) {
    throwIn('ActivityNotFoundException', METHOD, 'No enabled, exported activity has a DEFAULT filter that matches.');
  }
  const { choose } = options;
  if (choose && !candidates.includes(choose))
    impossible(`${simpleName(choose)} does not match. The matches: ${names}.`);
  if (second && !choose) {
    const reason = { text: `${names} all match, so Android asks the user to choose.`, method: METHOD };
    throw new Refused({ kind: 'choice', candidates, reason });
  }
  const target = choose ?? first;
  turn.because(
    'IntentFilter.match',
    `${simpleName(target)} has a filter that matches${second ? ', and is chosen' : ''}.`,
  );
  return target;
}

/** Throws as Android does where `caller` may not start `target`. A null caller is the launcher. */
export function checkAccess(device: Device, target: Activity, caller: App | null, isNamed = true): void {
  const name = simpleName(target);
  if (!target.enabled) throwIn('ActivityNotFoundException', METHOD, `${name} is disabled.`);
  if (target.exported || target.applicationId === caller?.applicationId) return;
  const isQueried = !caller || caller.visiblePackages.some((id) => id === '*' || id === target.applicationId);
  if (isNamed && !isQueried && targets(caller, 30) && behaves(device, 'hidesUnqueriedApps')) {
    throwIn(
      'ActivityNotFoundException',
      METHOD,
      `${name} is not exported, and its app is not in the caller's <queries>.`,
    );
  }
  throwIn(
    'SecurityException',
    'ActivityTaskSupervisor.checkStartAnyActivityPermission',
    `${name} is not exported, so no other app may start it.`,
  );
}
