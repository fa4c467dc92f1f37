import { HOME, isIcon, type Activity, type App } from '../manifest/app';
import { groupBy, memoize } from '../text/collections';
import type { Capture } from './capture';
import { allTasks, componentsOf } from './dump';
import type { Component } from './intent-text';

// Which of a phone's apps a capture is about.

const byName = memoize((app: App) => new Map(app.activities.map((activity) => [activity.name, activity])));

export function activityFor(app: App, { name }: Component): Activity | undefined {
  // Without a namespace, a manifest gives only the end of a name.
  const endings = [...name.matchAll(/\./g)].map(({ index }) => name.slice(index));
  return [name, ...endings].map((one) => byName(app).get(one)).find((activity) => activity);
}

/** All but the launcher's: those of the log, then those of the newest dump from the front. */
function componentsIn({ dumps, log }: Capture): Component[] {
  const started = log.flatMap((one) =>
    one.kind === 'start' && one.intent.component && !one.intent.categories?.includes(HOME) ? one.intent.component : [],
  );
  const tasks = dumps.toReversed().flatMap(allTasks);
  return [...started, ...tasks.filter(({ isHome }) => !isHome).flatMap(componentsOf)];
}

/** The applicationId under which `app` ran, which a build type or a flavour may have changed. */
export function installedId(capture: Capture, app: App): string | undefined {
  const components = componentsIn(capture);
  const isOwnClass = (component: Component): boolean => {
    const activity = activityFor(app, component);
    // A library's activity is in many apps, and a bare `.MainActivity` could be anyone's.
    if (activity?.name !== component.name) return false;
    return isIcon(activity) || activity.name.startsWith(`${app.applicationId}.`);
  };
  const own =
    components.find(({ applicationId }) => applicationId === app.applicationId) ?? components.find(isOwnClass);
  return own?.applicationId;
}

/** With no manifest to go by: the app that the log starts most often, or else the frontmost. */
export function likeliestId(capture: Capture): string | undefined {
  const logged = groupBy(componentsIn({ ...capture, dumps: [] }), ({ applicationId }) => applicationId);
  const [busiest] = [...logged].sort(([, a], [, b]) => b.length - a.length);
  const task = capture.dumps.flatMap(allTasks).find(({ isHome, affinity }) => !isHome && affinity);
  return busiest?.[0] ?? componentsIn(capture)[0]?.applicationId ?? task?.affinity ?? undefined;
}
