import { CUSTOM_TAB } from '../engine/stand-ins';
import { classOf, simpleName, type Activity } from '../manifest/app';
import { placeOfActivity, siteOf } from '../project/origins';
import type { Start } from '../source/start';
import { causeOf, setValueOf } from '../fixes/manifest-edits';
import { castOf, hasIcon, isInner, mainIcons, mayForward, nextScreen } from './support/roles';
import { tap } from './support/routes';
import type { Context, Report, Rule } from './rule';
import { called, HOME, start, TASKS, top } from './support/script';
import { on, prove } from '../explore/witness';

/** A screen of the app or its libraries on which a user may linger above the launcher. */
function victimOf(context: Context, launcher: Activity): { screen: Activity; calls: Start[] } | undefined {
  const canLinger = (one: Activity): boolean => {
    // A library's see-through activity usually hosts a login or a payment.
    const isHost = one.window === 'translucent' && siteOf(context.project, one)?.part.role !== 'main';
    const isShown = one.window === 'opaque' || one.window === 'floating' || isHost;
    return isShown && isInner(context, one) && !one.noHistory;
  };
  const next = nextScreen(context, launcher);
  if (next && (next.calls.length || canLinger(next.screen))) return next;
  const screen = castOf(context).screens.find(
    (one) =>
      one.launchMode === 'singleTask' &&
      one.taskAffinity === launcher.taskAffinity &&
      !hasIcon(context, one) &&
      canLinger(one),
  );
  return screen && { screen, calls: [] };
}

function check(context: Context, icon: Activity): Report[] {
  const { project } = context;
  const activity = classOf(icon);
  const name = simpleName(activity);
  const victim = victimOf(context, activity);
  const { screen, calls } = victim ?? { screen: CUSTOM_TAB, calls: [] };
  const lost = victim ? simpleName(screen) : 'a Custom Tab';

  const route = { steps: [tap(context, icon), start(screen)], calls };
  const witness = prove(project.app, `The icon destroys ${lost}`, route, [
    TASKS,
    HOME,
    tap(context, icon),
    called(screen, 'onDestroy'),
    top(activity),
  ]);
  if (!witness) return [];
  const declared = victim && placeOfActivity(project, screen);
  return [
    {
      place: causeOf(project, activity, 'launchMode'),
      activity,
      message: `${name} is a ${activity.launchMode} launcher, so tapping the icon destroys whatever is above it, such as ${lost}${victim ? '' : ' with a login or payment in it'} ${on(witness)}. Returning through Recents keeps it.`,
      isDoubtful: !victim || mayForward(context, activity),
      witnesses: [witness],
      related: declared ? [{ place: declared, message: `${lost} can be above ${name}.` }] : [],
      fixes: () => [
        {
          title: `Use singleTop: keeps ${lost}`,
          edits: setValueOf(project, activity, 'launchMode', 'singleTop'),
          kind: 'cure',
        },
      ],
    },
  ];
}

export const launcherClearsStack: Rule = {
  id: 'launcher-clears-stack',
  summary: 'Tapping the icon of a singleTask launcher destroys the screens above it.',
  severity: 'warning',
  price: 'the icon will close the screens above it',
  check: (context) =>
    mainIcons(context)
      .filter(({ launchMode }) => launchMode === 'singleTask' || launchMode === 'singleInstancePerTask')
      .filter(({ clearTaskOnLaunch }) => !clearTaskOnLaunch)
      .flatMap((icon) => check(context, icon)),
};
