import { classOf, isIcon, isSingle, simpleName, type Activity } from '../manifest/app';
import type { AttributeName } from '../manifest/attributes';
import { attributesOf, effective } from '../project/effective';
import { activityNamed } from '../project/origins';
import { castOf, hasIcon, hasOwnAffinity, isDocumentScreen } from '../behaviour/cast';
import type { Context } from '../rules/rule';
import { count, listOf } from '../text/prose';
import { code } from './markdown';

function named(activities: readonly Activity[]): string {
  return listOf(
    activities.map((one) => code(simpleName(one))),
    'and',
    3,
  );
}

function whichTask({ project }: Context, activity: Activity): string {
  const own = classOf(activity);
  const { taskAffinity, launchMode, unknown } = own;
  if (unknown.includes('launchMode') || unknown.includes('taskAffinity')) return 'Which task it joins is unknown.';
  if (launchMode === 'singleInstance') return 'It is always alone in its task.';
  if (isDocumentScreen(own)) return 'Each of its documents has a task.';
  const sharers = project.app.activities.filter(
    (one) => one !== own && !one.aliasOf && one.taskAffinity === taskAffinity,
  );
  const company = sharers.length ? `which it shares with ${named(sharers)}` : 'which no other activity has';
  const home =
    taskAffinity === null ? 'a task that no other activity can find' : `the task of ${code(taskAffinity)}, ${company}`;
  return isSingle(own)
    ? `It opens in ${home}.`
    : `It joins its caller's task. The icon or NEW_TASK puts it in ${home}.`;
}

function whenRoot(context: Context, activity: Activity, effect: string): string {
  if (hasIcon(context, activity)) return `It begins the app's task, so ${effect}.`;
  if (isSingle(activity) && (hasOwnAffinity(context, activity) || activity.launchMode !== 'singleTask')) {
    return `It begins a task of its own, so ${effect}.`;
  }
  return `This acts only when it begins a task, as after a link or a notification. Then ${effect}.`;
}

function consequence(context: Context, activity: Activity, name: AttributeName, value: string): string {
  const ifOn = (effect: string): string => (value === 'false' ? '' : whenRoot(context, activity, effect));
  switch (name) {
    case 'launchMode':
    case 'taskAffinity':
    case 'documentLaunchMode':
    case 'allowTaskReparenting':
    case 'supportsPictureInPicture':
    case 'targetActivity':
      return whichTask(context, activity);
    case 'excludeFromRecents':
      return ifOn('that whole task has no card');
    case 'clearTaskOnLaunch':
      return ifOn('the icon finishes the screens above it');
    case 'autoRemoveFromRecents':
      return ifOn('the card goes when the task ends');
    case 'relinquishTaskIdentity':
      return ifOn('the next screen takes over the card');
    case 'configChanges': {
      const isKept = ['orientation', 'screenSize'].every((key) => activity.configChanges.includes(key));
      return activity.rotates ? `A rotation ${isKept ? 'does not recreate' : 'recreates'} it.` : 'It does not rotate.';
    }
    case 'parentActivityName':
      return whatUpDoes(activityNamed(context.project, value));
    case 'exported':
      return value === 'true' ? 'Any app can start it.' : 'Only this app and its notifications can start it.';
    default:
      return '';
  }
}

function whatUpDoes(parent: Activity | undefined): string {
  if (!parent) return 'That activity is not in view.';
  return `Up ${parent.launchMode === 'standard' ? 'recreates that activity, which is standard' : 'returns to that activity'}.`;
}

/** The other attributes that shape an activity's task behaviour. */
function combinedWith({ project }: Context, activity: Activity, name?: AttributeName): string[] {
  const unrelated: readonly unknown[] = [name, 'exported', 'configChanges', 'parentActivityName', 'targetActivity'];
  return attributesOf(project, activity)
    .filter(([other, { place, value }]) => place && value !== 'false' && !unrelated.includes(other))
    .map(([other, { value }]) => code(`${other}=${value === null ? '?' : `"${value}"`}`));
}

export function attributeInThisApp(context: Context, activity: Activity, name: AttributeName): string {
  const { value, note } = effective(context.project, activity, name);
  const subject = code(simpleName(activity));
  if (value === null) return `For ${subject} the value is unknown: it cannot be read, so no finding rests on it.`;
  const others = combinedWith(context, activity, name);
  const origin = note === 'set here' || note === 'the default' ? note : code(note);
  return [
    `${subject} has ${code(value)} (${origin}).`,
    consequence(context, activity, name, value),
    others.length ? `It combines with ${listOf(others)}.` : '',
  ]
    .join(' ')
    .trim();
}

export function applicationAttributeInThisApp({ project }: Context, name: AttributeName): string {
  const heirs = [...project.declarations].filter(([one, { attributes }]) => !one.aliasOf && !attributes.has(name));
  return heirs.length ? `It is the default for ${named(heirs.map(([one]) => one))}.` : 'Every activity overrides it.';
}

export function activityInThisApp(context: Context, activity: Activity): string[] {
  const { launchMode, aliasOf, enabled, exported, window, name } = activity;
  const doors = castOf(context).namesOf(activity);
  const starts = context.navigation?.startsOf(name).length;
  const traits = [
    aliasOf && `an alias of ${code(simpleName(aliasOf))}`,
    activity.unknown.includes('launchMode') ? 'launch mode unknown' : launchMode,
    !enabled && 'disabled',
    (aliasOf ? isIcon(activity) : doors.some(isIcon)) && 'opened by the icon',
    exported ? 'open to other apps' : 'private to the app',
    window !== 'opaque' && 'see-through',
  ];
  const others = combinedWith(context, activity, 'launchMode');
  return [
    `${code(name)}: ${traits.filter(Boolean).join(', ')}.`,
    [
      whichTask(context, activity),
      others.length ? `It has ${listOf(others)}.` : '',
      starts ? `The code starts it in ${count(starts, 'place')}.` : '',
    ]
      .join(' ')
      .trim(),
  ];
}
