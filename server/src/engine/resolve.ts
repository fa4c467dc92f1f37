import { simpleName, type Activity, type App } from '../manifest/app';
import type { IntentFilter } from '../manifest/intent-filter';
import { cached, memoize } from '../text/collections';
import { listOf } from '../text/prose';
import type { StartOptions } from './action';
import { targets, type Device } from './device';
import { matchesFilter } from './filters';
import type { IntentContent } from './intent';
import { impossible, refuse, throwIn, type Turn } from './turn';
import { behaves, byBehaviour } from './versions';

const METHOD = 'ActivityTaskSupervisor.resolveIntent';

const withFilters = memoize((app: App) => app.activities.filter(({ enabled, filters }) => enabled && filters.length));

type PatternKind = IntentFilter['paths'][number]['kind'];
const NEWER_PATTERNS: readonly PatternKind[] = ['suffix', 'advanced'];

/** Whether it still matches on a level that ignores these kinds of path pattern, and the newer ssp patterns. */
function matchesWithout(ignored: readonly PatternKind[], filter: IntentFilter, content: IntentContent): boolean {
  const paths = filter.paths.filter(({ kind }) => !ignored.includes(kind));
  const schemeSpecificParts = filter.schemeSpecificParts.filter(({ kind }) => !NEWER_PATTERNS.includes(kind));
  return matchesFilter({ ...filter, paths, schemeSpecificParts }, content);
}

/** An activity that an intent matches on some level. Ignoring a pattern can widen a filter as well as narrow it. */
interface Match {
  activity: Activity;
  withAll: boolean;
  withoutSuffix: boolean;
  withoutEither: boolean;
}

function matchOf(activity: Activity, content: IntentContent): Match {
  const { filters } = activity;
  const withAll = filters.some((filter) => matchesFilter(filter, content));
  const hasNewer = filters.some(({ paths, schemeSpecificParts }) =>
    [...paths, ...schemeSpecificParts].some(({ kind }) => NEWER_PATTERNS.includes(kind)),
  );
  const without = (ignored: readonly PatternKind[]): boolean =>
    hasNewer ? filters.some((filter) => matchesWithout(ignored, filter, content)) : withAll;
  return { activity, withAll, withoutSuffix: without(['suffix']), withoutEither: without(NEWER_PATTERNS) };
}

// A search sends the same few intents again and again.
const knownMatches = memoize<App, Map<string, Match[]>>(() => new Map());

function matchesIn(device: Device, content: IntentContent): Activity[] {
  const key = JSON.stringify([content.action, content.categories, content.data, content.type]);
  const found: Activity[] = [];
  for (const app of device.apps) {
    const matches = cached(knownMatches(app), key, () =>
      withFilters(app)
        .map((activity) => matchOf(activity, content))
        .filter(({ withAll, withoutSuffix, withoutEither }) => withAll || withoutSuffix || withoutEither),
    );
    for (const { activity, withAll, withoutSuffix, withoutEither } of matches) {
      const formerly = byBehaviour(device, 'advancedPatterns', withoutSuffix, withoutEither);
      if (byBehaviour(device, 'suffixPatterns', withAll, formerly)) found.push(activity);
    }
  }
  return found;
}

function candidatesFor(device: Device, options: StartOptions, caller: App): Activity[] {
  const matches = matchesIn(device, options);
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
  const names = (): string => listOf(candidates.map(simpleName));
  if (!first) {
    throwIn('ActivityNotFoundException', METHOD, 'No enabled, exported activity has a DEFAULT filter that matches.');
  }
  const { choose } = options;
  if (choose && !candidates.includes(choose))
    impossible(`${simpleName(choose)} does not match. The matches: ${names()}.`);
  if (second && !choose) {
    const reason = { text: `${names()} all match, so Android asks the user to choose.`, method: METHOD };
    refuse({ kind: 'choice', candidates, reason });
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
