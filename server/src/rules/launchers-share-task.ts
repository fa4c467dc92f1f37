import { classOf, simpleName, type Activity } from '../manifest/app';
import { originOf, placeOfActivity, placeOfWritten } from '../project/origins';
import { groupBy, uniqueBy } from '../text/collections';
import { privateAffinity, setValueOf } from '../fixes/manifest-edits';
import { castOf } from './support/roles';
import { tap } from './support/routes';
import type { Context, Report, Rule } from './rule';
import { FROM_HOME, HOME, TASKS, top } from './support/script';
import { on, prove } from '../explore/witness';

function check(context: Context, first: Activity, later: Activity): Report[] {
  const { project } = context;
  const proveWith = (opened: Activity, tapped: Activity): ReturnType<typeof prove> =>
    prove(project.app, `The icon of ${simpleName(tapped)} shows ${simpleName(classOf(opened))}`, FROM_HOME, [
      tap(context, opened),
      HOME,
      tap(context, tapped),
      top(opened),
      TASKS,
    ]);
  const forward = proveWith(first, later);
  const witness = forward ?? proveWith(later, first);
  const written = originOf(project, later, 'taskAffinity');
  const place = written?.element.name === 'activity' ? placeOfWritten(written) : placeOfActivity(project, later);
  const otherPlace = placeOfActivity(project, first);
  if (!witness || !place || !otherPlace) return [];
  const [opened, tapped] = (forward ? [first, later] : [later, first]).map(simpleName);
  return [
    {
      place,
      activity: later,
      message: `The icons of ${simpleName(first)} and ${simpleName(later)} share an affinity, and so a task. While ${opened ?? ''} is open, tapping the icon of ${tapped ?? ''} only brings it back ${on(witness)}.`,
      witnesses: [witness],
      related: [{ place: otherPlace, message: 'The other icon.' }],
      fixes: () => [
        {
          title: `Give ${simpleName(classOf(later))} an affinity of its own: each icon gets a task and a card`,
          edits: setValueOf(project, later, 'taskAffinity', privateAffinity(classOf(later))),
          kind: 'cure',
        },
      ],
    },
  ];
}

export const launchersShareTask: Rule = {
  id: 'launchers-share-task',
  summary: "Two icons share an affinity, so the second opens the first one's task.",
  severity: 'warning',
  price: 'two icons will share one task',
  check(context) {
    // Aliases of one activity are alternative icons for the same screen.
    const icons = uniqueBy(castOf(context).icons, classOf).filter(({ taskAffinity }) => taskAffinity !== null);
    return [...groupBy(icons, ({ taskAffinity }) => taskAffinity).values()].flatMap(([first, ...rest]) =>
      first ? rest.flatMap((later) => check(context, first, later)) : [],
    );
  },
};
