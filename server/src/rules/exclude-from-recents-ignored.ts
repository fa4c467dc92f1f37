import { behaviourOf } from '../behaviour/behaviour';
import { asksForTask, castOf, hasOwnAffinity, isDocumentScreen, isInner, isOwnScreen } from '../behaviour/cast';
import { privateAffinity } from '../behaviour/remedy';
import { proveAt } from '../explore/offers';
import { simpleName, type Activity } from '../manifest/app';
import { causeOf, removeValueOf, setValueOf } from '../fixes/manifest-edits';
import type { Context, Report, Rule } from './rule';
import { recentsWhere, SWITCH_APP, taskHolding } from '../explore/script';
import { on } from '../explore/witness';

function check(context: Context, activity: Activity): Report[] {
  const { project } = context;
  const name = simpleName(activity);
  const shown = proveAt(context, activity, `${name} shows in Recents all the same`, [
    SWITCH_APP,
    recentsWhere((cards, now) => cards.some((card) => card === taskHolding(now, activity))),
  ]);
  if (!shown) return [];
  return [
    {
      place: causeOf(project, activity, 'excludeFromRecents'),
      activity,
      message: `${name} shows in Recents in spite of excludeFromRecents ${on(shown)}. Android reads that only from the activity that begins a task.`,
      witnesses: [shown],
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
  isExplored: true,
  check: (context) =>
    castOf(context)
      .screens.filter((one) => one.excludeFromRecents && isInner(context, one) && !hasOwnAffinity(context, one))
      .filter((one) => !context.navigation?.startsOf(one.name).some(asksForTask) && isOwnScreen(context, one))
      .filter((one) => behaviourOf(context).screenOf(one).isLasting && !isDocumentScreen(one))
      .flatMap((one) => check(context, one)),
};
