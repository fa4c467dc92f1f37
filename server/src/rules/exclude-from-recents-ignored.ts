import { simpleName, type Activity } from '../manifest/app';
import { causeOf, privateAffinity, removeValueOf, setValueOf } from '../fixes/manifest-edits';
import { castOf, hasOwnAffinity, isDocumentScreen, isForwarder, isInner } from './support/roles';
import { routesTo, tap } from './support/routes';
import type { Context, Report, Rule } from './rule';
import { FROM_HOME, noCardFor, recentsWhere, SWITCH_APP, taskHolding, TASKS } from './support/script';
import { on, prove, proveBy } from '../explore/witness';

function check(context: Context, activity: Activity): Report[] {
  const { project } = context;
  const { launcher } = castOf(context);
  const name = simpleName(activity);
  const shown = proveBy(project.app, `${name} shows in Recents all the same`, routesTo(context, activity), [
    SWITCH_APP,
    recentsWhere((cards, now) => cards.some((card) => card === taskHolding(now, activity))),
  ]);
  if (!shown) return [];
  const hidden =
    launcher &&
    prove(project.app, 'After a notification, the whole app is missing from Recents', FROM_HOME, [
      { kind: 'notification', target: activity, options: {} },
      tap(context, launcher),
      TASKS,
      SWITCH_APP,
      noCardFor(activity),
    ]);
  const worse = hidden ? ` If a notification opens it while the app is closed, it hides the whole app instead.` : '';
  return [
    {
      place: causeOf(project, activity, 'excludeFromRecents'),
      activity,
      message: `excludeFromRecents does nothing when the app opens ${name}: Android reads it only from the activity that begins a task, so the card stays, with ${name} on it ${on(shown)}.${worse}`,
      witnesses: hidden ? [shown, hidden] : [shown],
      fixes: () => [
        {
          title: 'Remove excludeFromRecents',
          edits: removeValueOf(project, activity, 'excludeFromRecents'),
          kind: 'tidy',
        },
        {
          title: `Give ${name} a hidden task of its own, which ends when the user leaves it`,
          edits: [
            ...(activity.launchMode === 'singleTask' ? [] : setValueOf(project, activity, 'launchMode', 'singleTask')),
            ...setValueOf(project, activity, 'taskAffinity', privateAffinity(activity)),
          ],
          kind: 'cure',
        },
      ],
    },
  ];
}

export const excludeFromRecentsIgnored: Rule = {
  id: 'exclude-from-recents-ignored',
  summary: 'excludeFromRecents on an inner screen does nothing, until that screen begins the task.',
  severity: 'info',
  price: 'its excludeFromRecents will do nothing',
  check: (context) =>
    castOf(context)
      .screens.filter((one) => one.excludeFromRecents && isInner(context, one) && !hasOwnAffinity(context, one))
      .filter((one) => !isForwarder(context, one) && !isDocumentScreen(one))
      .flatMap((one) => check(context, one)),
};
