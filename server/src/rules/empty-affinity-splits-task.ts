import { CUSTOM_TAB } from '../engine/stand-ins';
import { BEHAVIOURS } from '../engine/versions';
import { classOf, simpleName, type Activity } from '../manifest/app';
import { originOf, placeOfActivity } from '../project/origins';
import { causeOf, removeValueOf } from '../fixes/manifest-edits';
import { asksForTask, castOf, hasIcon, isForwarder, mainIcons, seeksTask } from './support/roles';
import { stepOf, tap } from './support/routes';
import type { Context, Report, Rule } from './rule';
import { HOME, RECENTS, start, taskHolding, tasksWhere, top } from './support/script';
import { on, prove } from '../explore/witness';

/** One that names an affinity of its own wants a second task; one that inherits it expects the app's. */
function expectsAppTask(context: Context, activity: Activity): boolean {
  const isInherited = originOf(context.project, activity, 'taskAffinity')?.element.name !== 'activity';
  const isDefault = isInherited || activity.taskAffinity === activity.applicationId;
  return isDefault && seeksTask(context, activity) && !hasIcon(context, activity);
}

function check(context: Context, icon: Activity): Report[] {
  const { project, navigation } = context;
  const seekers = castOf(context).screens.filter((one) => expectsAppTask(context, one));
  const seeker = seekers.find((one) => !isForwarder(context, one)) ?? seekers[0];
  if (!seeker) return [];
  const activity = classOf(icon);
  const [name, other] = [simpleName(activity), simpleName(seeker)];
  const call = navigation?.startsOf(seeker.name).find(asksForTask);
  const route = { steps: [tap(context, icon), call ? stepOf(call, seeker) : start(seeker)], calls: call ? [call] : [] };

  const isSplit = tasksWhere((now) => taskHolding(now, seeker) !== taskHolding(now, activity));
  const split = prove(project.app, `${other} opens in a second task`, route, [isSplit, RECENTS]);
  if (!split) return [];
  const lost = prove(project.app, 'The icon does not return to a login in progress', route, [
    start(CUSTOM_TAB),
    isSplit,
    HOME,
    tap(context, icon),
    top(activity),
  ]);
  const declared = placeOfActivity(project, seeker);
  const isExposed = (project.app.minSdk ?? 0) < BEHAVIOURS.affinityPerApp.from;
  const caveat = isExposed ? ' (before Android 11, another app could claim that task)' : '';
  return [
    {
      place: causeOf(project, activity, 'taskAffinity'),
      activity,
      message: `${name} has an empty affinity, so ${other}, which looks for the app's task by affinity, opens in a second one ${on(split)}. Users get two Recents cards, and a login or redirect that runs there does not come back to ${name}.`,
      isDoubtful: seeker.noHistory || seeker.window === 'none' || seeker.excludeFromRecents,
      witnesses: lost ? [split, lost] : [split],
      related: declared ? [{ place: declared, message: `${other} looks for its task by affinity.` }] : [],
      fixes: () => [
        {
          title: `Remove the empty taskAffinity: keeps the app in one task${caveat}`,
          edits: removeValueOf(project, activity, 'taskAffinity'),
          kind: 'cure',
        },
      ],
    },
  ];
}

export const emptyAffinitySplitsTask: Rule = {
  id: 'empty-affinity-splits-task',
  summary: "A launcher with an empty affinity hides its task from activities that look for the app's.",
  severity: 'warning',
  price: 'screens that look for the app by affinity will open in a second task',
  check: (context) =>
    mainIcons(context)
      .filter(({ taskAffinity, launchMode }) => taskAffinity === null && launchMode !== 'singleInstance')
      .flatMap((icon) => check(context, icon)),
};
