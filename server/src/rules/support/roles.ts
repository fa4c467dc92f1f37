import { classOf, hasMainFilter, HOME, isIcon, isSingle, simpleName, type Activity } from '../../manifest/app';
import { isTaskAttribute } from '../../manifest/attributes';
import type { Start } from '../../source/start';
import { groupBy, memoize, uniqueBy } from '../../text/collections';
import type { Context } from '../rule';

// What part each activity plays in its app. The idioms that stay quiet are told apart here.

/** Frameworks' own error and debug screens, which no user of a release meets. */
const DEBUG_SCREEN =
  /^(com\.tns\.ErrorReportActivity|com\.facebook\.react\.devsupport\.|expo\.modules\.dev(launcher|menu)\.|androidx\.compose\.ui\.tooling\.|androidx\.test\.|leakcanary\.|com\.squareup\.leakcanary\.|com\.chuckerteam\.)/;
const FORWARDING_NAME = /Splash|Launch(er)?(Activity)?$|Router|Dispatch|Trampoline|Redirect|Callback|Entry|Proxy/;

export interface Cast {
  /** Enabled, with every task attribute known. Only these may be the subject of a finding, or appear in a witness. */
  known: Activity[];
  /** The same, without aliases and debug screens. */
  screens: Activity[];
  icons: Activity[];
  launcher: Activity | undefined;
  mainAffinity: string | null;
  /** An activity and its enabled aliases. */
  doorsOf: (activity: Activity) => Activity[];
}

export function isKnown({ unknown }: Activity): boolean {
  return !unknown.some((name) => name === 'enabled' || isTaskAttribute(name));
}

export const castOf = memoize(({ project: { app } }: Context): Cast => {
  const known = app.activities.filter((one) => one.enabled && isKnown(one) && !DEBUG_SCREEN.test(classOf(one).name));
  const icons = known.filter(isIcon);
  const doors = groupBy(known, classOf);
  return {
    known,
    screens: known.filter(({ aliasOf }) => !aliasOf),
    icons,
    launcher: icons[0],
    mainAffinity: icons[0] ? icons[0].taskAffinity : app.applicationId,
    doorsOf: (activity) => doors.get(classOf(activity)) ?? [],
  };
});

export function hasIcon(context: Context, activity: Activity): boolean {
  return castOf(context).doorsOf(activity).some(isIcon);
}

export function isHomeScreen(context: Context, activity: Activity): boolean {
  return castOf(context)
    .doorsOf(activity)
    .some((door) => hasMainFilter(door, HOME));
}

/** Reached only from within the app, as far as the manifest tells. */
export function isInner(context: Context, activity: Activity): boolean {
  return castOf(context)
    .doorsOf(activity)
    .every(({ filters }) => !filters.length);
}

export function isDocumentScreen({ documentLaunchMode }: Activity): boolean {
  return documentLaunchMode === 'always' || documentLaunchMode === 'intoExisting';
}

/** Neither the main task's nor the app's default affinity. */
export function hasOwnAffinity(context: Context, { taskAffinity, applicationId }: Activity): boolean {
  return taskAffinity === null || (taskAffinity !== castOf(context).mainAffinity && taskAffinity !== applicationId);
}

export function forwardsInCode({ navigation }: Context, activity: Activity): boolean {
  return !!navigation?.startsFrom(classOf(activity).name).some(({ finishes, onOpening }) => finishes && onOpening);
}

/** Passes the user on, and is gone. An app's only screen is no forwarder for being see-through. */
export function isForwarder(context: Context, activity: Activity): boolean {
  const isSeeThrough = activity.window === 'translucent' && castOf(context).screens.length > 1;
  return activity.window === 'none' || isSeeThrough || activity.noHistory || forwardsInCode(context, activity);
}

/** Named like a forwarder, or seen to finish after a start. That is too little for silence, but enough for doubt. */
export function mayForward({ navigation }: Context, activity: Activity): boolean {
  const { name } = classOf(activity);
  const starts = navigation?.startsFrom(name) ?? [];
  return FORWARDING_NAME.test(simpleName({ name })) || (starts.length > 0 && starts.every(({ finishes }) => finishes));
}

export function asksForTask({ flags, via, context }: Start): boolean {
  const isGiven = flags?.some(({ flag }) => flag === 'NEW_TASK' || flag === 'NEW_DOCUMENT');
  return !!isGiven || via === 'pending-intent' || context === 'non-activity';
}

/** Whether it looks for a task by affinity: by its launch mode, or because the code starts it with NEW_TASK. */
export function seeksTask({ navigation }: Context, activity: Activity): boolean {
  if (activity.launchMode === 'singleInstance' || isDocumentScreen(activity)) return false;
  return isSingle(activity) || !!navigation?.startsOf(activity.name).some(asksForTask);
}

/** Screens that simply pile onto their caller, the plainest first. */
const plainScreens = memoize((context: Context): Activity[] => {
  const plain = castOf(context).screens.filter(
    (one) =>
      !isSingle(one) &&
      !isDocumentScreen(one) &&
      !one.finishOnTaskLaunch &&
      !one.noHistory &&
      one.window !== 'none' &&
      !forwardsInCode(context, one) &&
      !hasIcon(context, one),
  );
  const oddity = (one: Activity): number =>
    Number(!isInner(context, one)) * 4 +
    Number(one.window !== 'opaque' || mayForward(context, one)) * 2 +
    Number(one.excludeFromRecents || hasOwnAffinity(context, one));
  return [...groupBy(plain, oddity)].sort(([a], [b]) => a - b).flatMap(([, group]) => group);
});

/** A plain screen for `caller` to open: one that it really opens, if the code shows one. */
export function nextScreen(context: Context, caller: Activity): { screen: Activity; calls: Start[] } | undefined {
  const plain = plainScreens(context);
  const from = classOf(caller);
  for (const call of context.navigation?.startsFrom(from.name) ?? []) {
    const isPlainCall = call.via === 'start' && call.flags?.length === 0 && !call.finishes;
    const screen = isPlainCall && plain.find((one) => one !== from && one.name === call.target);
    if (screen) return { screen, calls: [call] };
  }
  const screen = plain.find((one) => one !== from);
  return screen && { screen, calls: [] };
}

/** One icon for each launcher class that users stay on: no Home screen, and no forwarder. */
export function mainIcons(context: Context): Activity[] {
  const icons = uniqueBy(castOf(context).icons, classOf);
  return icons.filter((icon) => !isHomeScreen(context, icon) && !isForwarder(context, icon));
}
