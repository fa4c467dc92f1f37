import { behaviourOf } from '../behaviour/behaviour';
import { castOf, hasOwnAffinity, isDocumentScreen, isInner, isOwnScreen, seeksTask } from '../behaviour/cast';
import { proveAt } from '../explore/offers';
import { isSingle, simpleName, type Activity } from '../manifest/app';
import { originOf } from '../project/origins';
import { causeOf, removeValueOf, setValueOf } from '../fixes/manifest-edits';
import type { Context, Report, Rule } from './rule';
import { taskHolding, tasksWhere } from '../explore/script';
import { on } from '../explore/witness';

/** Whether nothing in view gives the affinity a use. */
function isIdle(context: Context, activity: Activity): boolean {
  const { project } = context;
  const { taskAffinity, excludeFromRecents, allowTaskReparenting } = activity;
  if (taskAffinity === null || !hasOwnAffinity(context, activity) || isSingle(activity)) return false;
  // Where the applicationId is unknown, the namespace most likely spells out the default.
  if (taskAffinity === project.identity.namespace.value && project.identity.applicationId.value === null) return false;
  const hasUse =
    excludeFromRecents || allowTaskReparenting || isDocumentScreen(activity) || seeksTask(context, activity);
  const isWritten = originOf(project, activity, 'taskAffinity')?.element.name === 'activity';
  return (
    isWritten &&
    isOwnScreen(context, activity) &&
    !hasUse &&
    isInner(context, activity) &&
    behaviourOf(context).screenOf(activity).lingers
  );
}

function check(context: Context, activity: Activity): Report[] {
  const { project } = context;
  const name = simpleName(activity);
  const witness = proveAt(context, activity, `${name} joins its caller's task`, [
    tasksWhere((now) => (taskHolding(now, activity)?.instances.length ?? 0) > 1),
  ]);
  if (!witness) return [];
  return [
    {
      place: causeOf(project, activity, 'taskAffinity'),
      activity,
      message: `${name} is ${activity.launchMode}, so it joins its caller's task whatever its affinity ${on(witness)}. The affinity counts only for a start with NEW_TASK.`,
      witnesses: [witness],
      fixes: () => [
        { title: 'Remove taskAffinity', edits: removeValueOf(project, activity, 'taskAffinity'), kind: 'tidy' },
        {
          title: `Use singleTask: ${name} gets its own task and Recents card`,
          edits: setValueOf(project, activity, 'launchMode', 'singleTask'),
          kind: 'cure',
        },
      ],
    },
  ];
}

export const affinityIgnored: Rule = {
  id: 'affinity-ignored',
  summary: 'An affinity on a standard or singleTop inner screen matters only with NEW_TASK.',
  severity: 'info',
  price: 'its taskAffinity will count only with NEW_TASK',
  isExplored: true,
  check: (context) =>
    castOf(context)
      .screens.filter((one) => isIdle(context, one))
      .flatMap((one) => check(context, one)),
};
