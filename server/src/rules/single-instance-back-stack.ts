import { classOf, simpleName, type Activity } from '../manifest/app';
import { causeOf, setValueOf } from '../fixes/manifest-edits';
import {
  castOf,
  hasIcon,
  hasOwnAffinity,
  isForwarder,
  isHomeScreen,
  isInner,
  mayForward,
  nextScreen,
} from './support/roles';
import { extended, routesTo, tap } from './support/routes';
import type { Context, Report, Rule } from './rule';
import { BACK, HOME, isCardOf, notOnTop, recentsWhere, start, TASKS, top } from './support/script';
import { proveBy, withVersions } from '../explore/witness';

/** An alarm, call or player screen, or a crash report in a process of its own, is meant to live apart from the app. */
function isMeantApart(context: Context, activity: Activity): boolean {
  const { excludeFromRecents, supportsPictureInPicture, process } = activity;
  const isCrashScreen = excludeFromRecents && process !== (castOf(context).launcher ?? activity).process;
  return isCrashScreen || (hasOwnAffinity(context, activity) && (excludeFromRecents || supportsPictureInPicture));
}

function check(context: Context, activity: Activity): Report[] {
  const { project } = context;
  const { launcher } = castOf(context);
  const name = simpleName(activity);
  const routes = routesTo(context, activity);
  const next = nextScreen(context, activity);

  const onward = next ? routes.map((route) => extended(route, [start(next.screen)], next.calls)) : [];
  const skipped = proveBy(project.app, `Back skips ${name}`, onward, [TASKS, BACK, notOnTop(activity)]);
  const left =
    launcher &&
    proveBy(project.app, `The icon does not return to ${name}`, routes, [
      top(activity),
      HOME,
      tap(context, launcher),
      notOnTop(activity),
    ]);
  const robbed =
    launcher &&
    proveBy(project.app, `${name} takes the app's Recents card`, routes, [
      TASKS,
      recentsWhere((cards) => !cards.some((card) => isCardOf(card, classOf(launcher)))),
    ]);
  const witnesses = [skipped, left, robbed].filter((witness) => !!witness);
  if (!witnesses.length) return [];

  const effects = withVersions([
    [`If it opens ${simpleName(next?.screen ?? activity)}, Back skips it`, skipped],
    ['The icon does not return to it', left],
    ["It takes the app's Recents card", robbed],
  ]);
  const isOpenedInApp = isInner(context, activity) || !!context.navigation?.startsOf(activity.name).length;
  const isPartOfFlow = isOpenedInApp && !hasOwnAffinity(context, activity) && !mayForward(context, activity);
  return [
    {
      place: causeOf(project, activity, 'launchMode'),
      activity,
      message: `${name} is singleInstance, so it sits alone in a second task. ${effects}`,
      isDoubtful: !launcher || !(isPartOfFlow || next?.calls.length),
      witnesses,
      fixes: () =>
        Object.entries({
          singleTop: `${name} joins the app's task, and is reused only when on top`,
          singleTask: `keeps one ${name} in the app's task, and starting it again closes the screens above it`,
        }).map(([mode, effect]) => ({
          title: `Use ${mode}: ${effect}`,
          edits: setValueOf(project, activity, 'launchMode', mode),
          kind: 'cure',
        })),
    },
  ];
}

export const singleInstanceBackStack: Rule = {
  id: 'single-instance-back-stack',
  summary: 'A singleInstance screen in the middle of the app breaks Back, the icon and Recents.',
  severity: 'warning',
  price: 'Back will skip that screen',
  check: (context) =>
    castOf(context)
      .screens.filter((one) => one.launchMode === 'singleInstance' && !hasIcon(context, one))
      .filter((one) => !isMeantApart(context, one) && !isForwarder(context, one) && !isHomeScreen(context, one))
      .flatMap((one) => check(context, one)),
};
