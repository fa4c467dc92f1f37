import { defaultActivity, iconsOf, LAUNCHER, MAIN, type Activity, type App } from '../manifest/app';
import { emptyFilter } from '../manifest/intent-filter';
import { memoize } from '../text/collections';

const ICON = [{ ...emptyFilter(), actions: [MAIN], categories: [LAUNCHER] }];

/** Plays any other app. */
export const OTHER: Activity = { ...defaultActivity('other.app', '@Other'), exported: true, filters: ICON };

/** A browser page that joins its caller's task. */
export const CUSTOM_TAB: Activity = { ...defaultActivity('browser.app', '@CustomTab'), exported: true };

/** Another app's launcher activity, which claims the affinity of this app's. */
export const hijackerOf = memoize((app: App): Activity => ({
  ...defaultActivity('hostile.app', '@Hijacker'),
  exported: true,
  filters: ICON,
  taskAffinity: iconsOf(app)[0]?.taskAffinity ?? app.applicationId,
}));

const appAround = memoize((activity: Activity): App => ({
  applicationId: activity.applicationId,
  minSdk: null,
  targetSdk: null,
  activities: [activity],
  visiblePackages: [],
}));

export function withStandIns(apps: readonly [App, ...App[]]): [App, ...App[]] {
  return [...apps, ...[OTHER, CUSTOM_TAB, hijackerOf(apps[0])].map(appAround)];
}

export function isStandIn(activity: Activity): boolean {
  return activity.name.startsWith('@');
}
