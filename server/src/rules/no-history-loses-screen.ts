import { simpleName, type Activity } from '../manifest/app';
import { causeOf, removeValueOf } from '../fixes/manifest-edits';
import { castOf, forwardsInCode, hasIcon, isInner, mayForward } from './support/roles';
import { routesTo } from './support/routes';
import type { Context, Report, Rule } from './rule';
import { called, SWITCH_APP, top } from './support/script';
import { on, proveBy } from '../explore/witness';

/** With a filter or a see-through theme, noHistory marks a forwarder, unless the app has no other screen. */
function isStayedOn(context: Context, activity: Activity): boolean {
  const isOnlyScreen = hasIcon(context, activity) && castOf(context).screens.length === 1;
  const forwards = activity.window !== 'opaque' || forwardsInCode(context, activity) || mayForward(context, activity);
  return !forwards && !activity.excludeFromRecents && (isOnlyScreen || isInner(context, activity));
}

function check(context: Context, activity: Activity): Report[] {
  const { project } = context;
  const name = simpleName(activity);
  const witness = proveBy(project.app, `Switching apps destroys ${name}`, routesTo(context, activity), [
    top(activity),
    SWITCH_APP,
    called(activity, 'onDestroy'),
  ]);
  if (!witness) return [];
  return [
    {
      place: causeOf(project, activity, 'noHistory'),
      activity,
      message: `${name} has noHistory, so a user who switches away, say to fetch a code or a password, comes back to find it gone ${on(witness)}.`,
      witnesses: [witness],
      fixes: () => [
        {
          title: `Remove noHistory: ${name} survives, and Back returns to it unless it calls finish()`,
          edits: removeValueOf(project, activity, 'noHistory'),
          kind: 'cure',
        },
      ],
    },
  ];
}

export const noHistoryLosesScreen: Rule = {
  id: 'no-history-loses-screen',
  summary: 'noHistory destroys a screen when the user only switches apps.',
  severity: 'info',
  price: 'switching apps will destroy that screen',
  check: (context) =>
    castOf(context)
      .screens.filter((one) => one.noHistory && isStayedOn(context, one))
      .flatMap((one) => check(context, one)),
};
