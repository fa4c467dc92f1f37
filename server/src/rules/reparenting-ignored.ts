import { castOf } from '../behaviour/cast';
import { routeTo } from '../explore/offers';
import { isSingle, simpleName, type Activity } from '../manifest/app';
import { originOf } from '../project/origins';
import { causeOf, removeValueOf } from '../fixes/manifest-edits';
import type { Context, Report, Rule } from './rule';
import { start, SWITCH_APP, tap, taskHolding, TASKS, tasksWhere } from '../explore/script';
import { on, prove } from '../explore/witness';

function check(context: Context, activity: Activity, launcher: Activity): Report[] {
  const { project } = context;
  const name = simpleName(activity);
  const fromOther = { steps: [SWITCH_APP, start(activity)], calls: [] };
  const route = activity.exported ? fromOther : routeTo(context, activity);
  const witness =
    route &&
    prove(project.app, `The icon does not move ${name}`, route, [
      TASKS,
      tap(project.app, launcher),
      tasksWhere((now, earlier) => {
        const [before, after] = [earlier.at(-2), now].map((outcome) => outcome && taskHolding(outcome, activity)?.id);
        return after === undefined || after === before;
      }),
    ]);
  if (!witness) return [];
  const why = isSingle(activity)
    ? `is ${activity.launchMode}, so it starts in the task of its affinity already`
    : 'has an empty affinity, so it has no task to move to';
  return [
    {
      place: causeOf(project, activity, 'allowTaskReparenting'),
      activity,
      message: `allowTaskReparenting never moves ${name}: it ${why} ${on(witness)}.`,
      witnesses: [witness],
      fixes: () => [
        {
          title: 'Remove allowTaskReparenting',
          edits: removeValueOf(project, activity, 'allowTaskReparenting'),
          kind: 'tidy',
        },
      ],
    },
  ];
}

export const reparentingIgnored: Rule = {
  id: 'reparenting-ignored',
  summary: 'allowTaskReparenting is set where it cannot act.',
  severity: 'info',
  price: 'its allowTaskReparenting will do nothing',
  isExplored: true,
  check(context) {
    const { screens, launcher } = castOf(context);
    return screens
      .filter((one) => one.allowTaskReparenting && (isSingle(one) || one.taskAffinity === null))
      .filter((one) => originOf(context.project, one, 'allowTaskReparenting')?.element.name === 'activity')
      .flatMap((one) => (launcher ? check(context, one, launcher) : []));
  },
};
