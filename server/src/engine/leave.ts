import { classOf, isIcon, LAUNCHER, MAIN, simpleName, type Activity, type App } from '../manifest/app';
import { memoize } from '../text/collections';
import { affinityOf, appOf, baseActivity, liveTasks, type Device, type Instance, type Task } from './device';
import type { Flag } from './flags';
import { isDocument, isMainIntent, type Intent } from './intent';
import { deliverNewIntent } from './reuse';
import { startActivity } from './start';
import { effectiveRoot, finishAll, finishInstance, moveToBack, namesOf, removeTask, titleOf } from './tasks';
import { nameOf, type Turn } from './turn';
import { behaves } from './versions';

// The ways out of an activity: Back, Up and the kinds of finish.

function survivesBack(device: Device, instance: Instance, task: Task): boolean {
  const { intent } = instance;
  const isBase = task.instances.length === 1 && instance.activity === baseActivity(task);
  if (!isBase || !behaves(device, 'backKeepsRoot')) return false;
  if (intent.component.aliasOf && !behaves(device, 'backKeepsAliasRoot')) return false;
  const isFromIcon = instance.launchedFromHome && isMainIntent(intent);
  return isFromIcon || (!behaves(device, 'backNeedsHomeLaunch') && isIcon(intent.component));
}

export function pressBack(turn: Turn, instance: Instance, task: Task): void {
  const method = 'ActivityClientController.onBackPressed';
  const name = nameOf(instance);
  if (survivesBack(turn.device, instance, task)) {
    turn.because(
      method,
      `${name} is a launcher activity at its task's root, so from Android 12 Back only moves it behind.`,
    );
    return moveToBack(turn.device, task);
  }
  const below = task.instances.at(-2);
  const next = below
    ? `${nameOf(below)} lies below it in the task`
    : 'its task is then empty, so whatever lies behind shows';
  turn.because(method, `Back finishes ${name}, and ${next}.`);
  finishInstance(turn, instance);
}

export function finishAffinity(turn: Turn, instance: Instance, task: Task): void {
  const affinity = affinityOf(turn.device, instance.activity);
  const upTo = task.instances.slice(0, task.instances.indexOf(instance) + 1);
  const doomed = upTo.slice(upTo.findLastIndex(({ activity }) => affinityOf(turn.device, activity) !== affinity) + 1);
  turn.because(
    'ActivityClientController.finishActivityAffinity',
    `finishAffinity goes down for as long as the affinity is ${nameOf(instance)}'s, and finishes ${namesOf(doomed)}.`,
  );
  finishAll(turn, doomed);
}

export function finishAndRemoveTask(turn: Turn, instance: Instance, task: Task): void {
  const method = 'ActivityClientController.finishActivity';
  if (instance === task.instances[0] || instance === effectiveRoot(task)) {
    turn.because(method, `${nameOf(instance)} is the root, so ${titleOf(task)} goes, with its card.`);
    return removeTask(turn, task);
  }
  turn.because(method, `${nameOf(instance)} is not the root, so finishAndRemoveTask finishes it alone.`);
  finishInstance(turn, instance);
}

const byName = memoize((app: App) => new Map(app.activities.map((activity) => [activity.name, activity])));

/** The parent first. A cycle is followed once. */
function ancestorsOf(app: App, activity: Activity): Activity[] {
  const chain = new Set<Activity>();
  let parent = byName(app).get(activity.parent ?? '');
  while (parent && !chain.has(parent)) {
    chain.add(parent);
    parent = byName(app).get(parent.parent ?? '');
  }
  return [...chain];
}

function upIntent(component: Activity, flags: Flag[] = []): Intent {
  const content = component.parent === null ? { action: MAIN, categories: [LAUNCHER] } : {};
  return { ...content, component, flags: new Set(flags) };
}

function needsNewStack(device: Device, instance: Instance, task: Task, parent: Activity): boolean {
  const wanted = affinityOf(device, { ...instance.activity, taskAffinity: parent.taskAffinity });
  if (task.affinity === null || task.affinity !== wanted) return true;
  const behind = liveTasks(device)[1];
  return task.instances[0] === instance && isDocument(task.base) && behind?.affinity !== task.affinity;
}

function buildStack(turn: Turn, ancestors: readonly Activity[]): void {
  let source: { instance: Instance; task: Task; isFinishing: boolean } | undefined;
  for (const ancestor of ancestors.toReversed()) {
    const flags: Flag[] = source ? [] : ['NEW_TASK', 'CLEAR_TASK', 'TASK_ON_HOME'];
    startActivity(turn, { intent: upIntent(ancestor, flags), source });
    const [task] = liveTasks(turn.device);
    const instance = task?.instances.at(-1);
    source = task && instance && { instance, task, isFinishing: false };
  }
}

function navigateUpTo(turn: Turn, instance: Instance, task: Task, parent: Activity): void {
  const method = 'Task.navigateUpTo';
  const name = simpleName(parent);
  const target = task.instances.slice(0, -1).findLast(({ activity }) => activity === classOf(parent));
  if (!target) {
    turn.because(method, `The parent, ${name}, is not in this task, so Up only finishes ${nameOf(instance)}.`);
    return finishInstance(turn, instance);
  }
  finishAll(turn, task.instances.slice(task.instances.indexOf(target) + 1));
  if (parent.launchMode !== 'standard') {
    turn.because(method, `Up returns to ${name}, which is ${parent.launchMode} and so gets onNewIntent.`);
    deliverNewIntent(turn, target);
    return;
  }
  turn.because(method, `Up returns to ${name}, which is standard and so is replaced by a new instance.`);
  startActivity(turn, { intent: upIntent(parent), source: { instance: target, task, isFinishing: false } });
  if (task.instances.includes(target)) finishInstance(turn, target);
}

export function pressUp(turn: Turn, instance: Instance, task: Task): void {
  const { device } = turn;
  const method = 'Activity.onNavigateUp';
  const name = nameOf(instance);
  const ancestors = ancestorsOf(appOf(device, instance.activity), instance.intent.component);
  const [parent] = ancestors;
  if (!parent) return turn.because(method, `${name} has no declared parent, so Up does nothing.`);

  if (instance.activity.taskAffinity === null) {
    turn.because(method, `${name} has an empty affinity, so Up only finishes it.`);
    finishInstance(turn, instance);
  } else if (needsNewStack(device, instance, task, parent)) {
    turn.because(
      method,
      `This is not ${simpleName(parent)}'s task, so Up builds the chain of parents afresh in theirs.`,
    );
    buildStack(turn, ancestors);
    if (task.instances.includes(instance)) finishAffinity(turn, instance, task);
  } else {
    navigateUpTo(turn, instance, task, parent);
  }
}
