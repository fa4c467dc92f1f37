import { classOf, hasMainFilter, HOME, iconsOf, isIcon, isSingle, type Activity } from '../manifest/app';
import { isTaskAttribute } from '../manifest/attributes';
import { sitesOf } from '../project/origins';
import type { Project } from '../project/project';
import { isDebugScreen } from '../sdks/match';
import type { Start } from '../source/start';
import { groupBy, memoize } from '../text/collections';
import { dirname } from '../text/paths';
import type { Sources } from './model';

// The activities that may take part in a journey, and what their declarations say of them.

export interface Cast {
  /** Enabled, with every task attribute known, and no library's debug screen. */
  known: Activity[];
  /** The same, without aliases. */
  screens: Activity[];
  icons: Activity[];
  launcher: Activity | undefined;
  mainAffinity: string | null;
  /** An activity and its enabled aliases. */
  namesOf: (activity: Activity) => Activity[];
}

export function isKnown({ unknown }: Activity): boolean {
  return !unknown.some((name) => name === 'enabled' || isTaskAttribute(name));
}

const castOfApp = memoize((app: Project['app']): Cast => {
  // To the debugging tool's own app, its screens are like any others.
  const isDebugging = ({ name }: Activity): boolean => isDebugScreen(name) && !name.startsWith(`${app.applicationId}.`);
  const known = app.activities.filter((one) => one.enabled && isKnown(one) && !isDebugging(classOf(one)));
  const icons = iconsOf({ ...app, activities: known });
  const names = groupBy(known, classOf);
  return {
    known,
    screens: known.filter(({ aliasOf }) => !aliasOf),
    icons,
    launcher: icons[0],
    mainAffinity: icons[0] ? icons[0].taskAffinity : app.applicationId,
    namesOf: (activity) => names.get(classOf(activity)) ?? [],
  };
});

export function castOf({ project }: Sources): Cast {
  return castOfApp(project.app);
}

export function isCast(sources: Sources, activity: Activity): boolean {
  return castOf(sources).namesOf(activity).includes(activity);
}

export function hasIcon(sources: Sources, activity: Activity): boolean {
  return castOf(sources).namesOf(activity).some(isIcon);
}

export function isHomeScreen(sources: Sources, activity: Activity): boolean {
  return castOf(sources)
    .namesOf(activity)
    .some((one) => hasMainFilter(one, HOME));
}

/** Reached only from within the app, as far as the manifest tells. */
export function isInner(sources: Sources, activity: Activity): boolean {
  return castOf(sources)
    .namesOf(activity)
    .every(({ filters }) => !filters.length);
}

/** Whether the app's own manifests declare it, and no dependency's alone. */
export function isOwnScreen({ project }: Sources, activity: Activity): boolean {
  return sitesOf(project, activity).some(({ part }) => !part.external);
}

export function isInOwnModule({ project }: Sources, { place }: Start): boolean {
  return place.file.startsWith(dirname(dirname(project.main.file)));
}

/** By a theme of its own. One that the whole app has hides the flash at its start, and says nothing of a screen. */
export function isSeeThrough({ project }: Sources, activity: Activity): boolean {
  return activity.window === 'translucent' && !!project.declarations.get(activity)?.attributes.has('theme');
}

export function isFullScreen(sources: Sources, activity: Activity): boolean {
  return activity.window === 'opaque' || (activity.window === 'translucent' && !isSeeThrough(sources, activity));
}

export function isDocumentScreen({ documentLaunchMode }: Activity): boolean {
  return documentLaunchMode === 'always' || documentLaunchMode === 'intoExisting';
}

/** Neither the main task's nor the app's default affinity. */
export function hasOwnAffinity(sources: Sources, { taskAffinity, applicationId }: Activity): boolean {
  return taskAffinity === null || (taskAffinity !== castOf(sources).mainAffinity && taskAffinity !== applicationId);
}

/** Whether its attributes let it simply pile onto its caller. */
export function isPlain(sources: Sources, activity: Activity): boolean {
  const { noHistory, excludeFromRecents, finishOnTaskLaunch, supportsPictureInPicture, window } = activity;
  const isOdd = noHistory || excludeFromRecents || finishOnTaskLaunch || supportsPictureInPicture || window === 'none';
  return !isOdd && !isSingle(activity) && !isDocumentScreen(activity) && !hasIcon(sources, activity);
}

export function asksForTask({ flags, via, context }: Start): boolean {
  const isGiven = flags?.some(({ flag }) => flag === 'NEW_TASK' || flag === 'NEW_DOCUMENT');
  return !!isGiven || via === 'pending-intent' || via === 'shortcut' || context === 'non-activity';
}

/** Whether it looks for a task by affinity: by its launch mode, or because the code starts it with NEW_TASK. */
export function seeksTask({ navigation }: Sources, activity: Activity): boolean {
  if (activity.launchMode === 'singleInstance' || isDocumentScreen(activity)) return false;
  return isSingle(activity) || !!navigation?.startsOf(activity.name).some(asksForTask);
}
