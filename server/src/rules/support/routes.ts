import type { Action } from '../../engine/action';
import { newDevice } from '../../engine/device';
import { contentOf, entriesOf, isViewOrSend, type Entry } from '../../engine/entries';
import { matchesFilter } from '../../engine/filters';
import { firstIcon, step } from '../../engine/step';
import { NEWEST_API } from '../../engine/versions';
import { classOf, DEFAULT, isIcon, MAIN, type Activity } from '../../manifest/app';
import { activityNamed } from '../../project/origins';
import type { Start } from '../../source/start';
import { memoize } from '../../text/collections';
import { castOf, isKnown, nextScreen } from './roles';
import type { Context } from '../rule';
import { start, SWITCH_APP } from './script';
import type { Route } from '../../explore/witness';

const LONGEST_ROUTE = 4;

export function tap({ project }: Context, icon: Activity): Action {
  return icon === firstIcon(project.app) ? { kind: 'icon' } : { kind: 'icon', target: icon };
}

/** The step that a call in the code makes. */
export function stepOf(call: Start, target: Activity): Action & { kind: 'start' | 'notification' } {
  const flags = call.flags?.map(({ flag }) => flag) ?? [];
  if (call.via === 'pending-intent') return { kind: 'notification', target, options: { flags } };
  if (call.context === 'non-activity') return { kind: 'start', target, options: { flags, from: 'context' } };
  return { kind: 'start', target, options: { flags, forResult: call.via === 'for-result' } };
}

export function extended(route: Route, steps: readonly Action[], calls: readonly Start[] = []): Route {
  return { steps: [...route.steps, ...steps], calls: [...route.calls, ...calls] };
}

/** The shortest way from the icon to each activity, by the calls that the code really makes. */
const realRoutes = memoize((context: Context): Map<Activity, Route> => {
  const { navigation, project } = context;
  const { launcher } = castOf(context);
  const routes = new Map<Activity, Route>();
  if (!navigation || !launcher) return routes;
  routes.set(classOf(launcher), { steps: [tap(context, launcher)], calls: [] });
  for (const [caller, route] of routes) {
    if (route.calls.length === LONGEST_ROUTE) break;
    for (const call of navigation.startsFrom(caller.name)) {
      const target = call.flags && call.via !== 'pending-intent' && call.target && activityNamed(project, call.target);
      if (!target || routes.has(target) || !isKnown(target)) continue;
      const finish: Action[] = call.finishes ? [{ kind: 'finish', target: caller }] : [];
      routes.set(target, extended(route, [stepOf(call, target), ...finish], [call]));
    }
  }
  return routes;
});

/** How a user gets into the app. A library has no icon, so a notification opens one of its other screens. */
export function opening(context: Context, before: Activity): Action | undefined {
  const { launcher } = castOf(context);
  if (launcher) return tap(context, launcher);
  const host = nextScreen(context, before)?.screen;
  // With an action, so that a later plain start of the same screen does not pass for the one that began the task.
  return host && { kind: 'notification', target: host, options: { action: MAIN } };
}

/** Ways to bring `activity` to the top: the real one first, then one that assumes any screen may open it. */
export function routesTo(context: Context, activity: Activity): Route[] {
  const icon = castOf(context).doorsOf(activity).find(isIcon);
  if (icon) return [{ steps: [tap(context, icon)], calls: [] }];
  const real = realRoutes(context).get(activity);
  const first = opening(context, activity);
  return [...(real ? [real] : []), ...(first ? [{ steps: [first, start(activity)], calls: [] }] : [])];
}

/** The steps by which another app sends an entry. */
export function fromOutside(entry: Entry): Action[] {
  return entry.kind === 'start' ? [SWITCH_APP, entry] : [entry];
}

/** The first link, share and other implicit start by which other apps reach an activity or its aliases. */
export function entriesTo(context: Context, activity: Activity): Entry[] {
  const firsts = new Map<Entry['kind'], Entry>();
  for (const door of castOf(context).doorsOf(activity)) {
    const filters = door.exported ? door.filters.filter(({ categories }) => categories.includes(DEFAULT)) : [];
    for (const entry of filters.flatMap(entriesOf)) {
      const first = firsts.get(entry.kind);
      if (!first || (isViewOrSend(entry) && !isViewOrSend(first)))
        firsts.set(entry.kind, withChoice(context, entry, door));
    }
  }
  return [...firsts.values()];
}

/** Where several activities match, the user picks. */
function withChoice({ project: { app } }: Context, entry: Entry, door: Activity): Entry {
  const content = contentOf(entry);
  const hasRival = app.activities.some((one) => one !== door && one.filters.some((f) => matchesFilter(f, content)));
  const device = hasRival && step(newDevice([app], NEWEST_API), SWITCH_APP).device;
  const isAsked = device && step(device, entry).refusal?.kind === 'choice';
  return isAsked ? { ...entry, options: { ...entry.options, choose: door } } : entry;
}
