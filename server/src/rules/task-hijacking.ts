import { castOf } from '../behaviour/cast';
import { frontTask } from '../engine/device';
import { hijackerOf } from '../engine/stand-ins';
import { classOf, simpleName } from '../manifest/app';
import { causeOf, setValueOf } from '../fixes/manifest-edits';
import type { Rule } from './rule';
import { FROM_HOME, HOME, tap, taskHolding, tasksWhere } from '../explore/script';
import { on, prove } from '../explore/witness';

export const taskHijacking: Rule = {
  id: 'task-hijacking',
  summary: "Before Android 11, another app can claim the launcher's affinity and answer its icon.",
  severity: 'off',
  price: 'another app can claim its task before Android 11',
  isExplored: true,
  check(context) {
    const { project } = context;
    const { launcher } = castOf(context);
    if (!launcher) return [];
    const activity = classOf(launcher);
    const hijacker = hijackerOf(project.app);
    const witness = prove(project.app, "The icon opens another app's task", FROM_HOME, [
      { kind: 'icon', target: hijacker },
      HOME,
      tap(project.app, launcher),
      tasksWhere((now) => taskHolding(now, hijacker) === frontTask(now.device)),
    ]);
    if (!witness) return [];
    return [
      {
        place: causeOf(project, activity, 'taskAffinity'),
        activity,
        message: `Another app can claim the affinity of ${simpleName(activity)}. Once that app has run, this app's icon opens its task, where it can imitate a login ${on(witness)}.`,
        witnesses: [witness],
        fixes: () => [
          {
            title:
              'Use an empty taskAffinity: no app can claim the task, at the cost that singleTask screens, such as login redirects, open in a second one',
            edits: setValueOf(project, activity, 'taskAffinity', ''),
            kind: 'cure',
          },
        ],
      },
    ];
  },
};
