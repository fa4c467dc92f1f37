import { hasMainFilter, LAUNCHER, MAIN, simpleName, type Activity, type App } from '../manifest/app';
import { memoize } from '../text/collections';
import {
  affinityOf,
  appOf,
  baseActivity,
  launchModeOf,
  frontTask,
  pinnedTask,
  stacking,
  topInstance,
  type Device,
  type Instance,
  type Task,
} from './device';
import type { Flag } from './flags';
import { isDocument, isMainIntent, type Intent } from './intent';
import { deliverNewIntent } from './reuse';
import { startActivity } from './start';
import {
  effectiveRoot,
  finishEach,
  finishInstance,
  moveHomeToFront,
  moveToBack,
  namesOf,
  removeTask,
  titleOf,
} from './tasks';
import { nameOf, type Turn } from './turn';
import { behaves } from './versions';

// The ways out of an activity: Back, Up and the kinds of finish.

function survivesBack(device: Device, instance: Instance, task: Task): boolean {
  const { intent } = instance;
  const isBase = instance === effectiveRoot(task) && instance.activity === baseActivity(task);
  if (!isBase) return false;
  const isFromIcon = instance.launchedFromHome && isMainIntent(intent);
  // Both tests name LAUNCHER, so a TV's icon passes neither.
  if (!isFromIcon && !hasMainFilter(intent.component, LAUNCHER)) return false;
  if (!behaves(device, 'backKeepsRoot')) return false;
  if (intent.component.aliasOf && !behaves(device, 'backKeepsAliasRoot')) return false;
  return isFromIcon || !behaves(device, 'backNeedsHomeLaunch');
}

/** An activity's own `finish()`. */
export function finishItself(turn: Turn, instance: Instance, task: Task): void {
  if (task.topPassesForRoot && instance === topInstance(turn.device) && stacking(turn.device)[1] === 'home') {
    turn.because(
      'ActivityStack.adjustFocusedActivityLocked',
      `Android 7 takes the reordered ${nameOf(instance)} for its task's root, so Home comes forward.`,
    );
    moveHomeToFront(turn.device);
  }
  finishInstance(turn, instance);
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
  const isDemoted = task.instances.length === 1 && isMainIntent(instance.intent) && !instance.launchedFromHome;
  if (isDemoted && behaves(turn.device, 'backNeedsHomeLaunch', false)) {
    turn.because(method, `Home did not make the start that counts for ${name}, so Back does not spare it.`);
  }
  const below = task.instances.at(-2);
  const next = below
    ? `${nameOf(below)} lies below it in the task`
    : 'its task is then empty, so whatever lies behind shows';
  turn.because(method, `Back finishes ${name}, and ${next}.`);
  finishItself(turn, instance, task);
}

export function finishAffinity(turn: Turn, instance: Instance, task: Task): void {
  const affinity = affinityOf(turn.device, instance.activity);
  const upTo = task.instances.slice(0, task.instances.indexOf(instance) + 1);
  const doomed = upTo.slice(upTo.findLastIndex(({ activity }) => affinityOf(turn.device, activity) !== affinity) + 1);
  turn.because(
    'ActivityClientController.finishActivityAffinity',
    `finishAffinity goes down for as long as the affinity is ${nameOf(instance)}'s, and finishes ${namesOf(doomed)}.`,
  );
  finishEach(turn, doomed.toReversed());
}

export function finishAndRemoveTask(turn: Turn, instance: Instance, task: Task): void {
  const method = 'ActivityClientController.finishActivity';
  if (instance === task.instances[0]) {
    turn.because(method, `${nameOf(instance)} is the root, so ${titleOf(task)} goes, with its card.`);
    return removeTask(turn, task);
  }
  turn.because(method, `${nameOf(instance)} is not the root, so finishAndRemoveTask finishes it alone.`);
  finishInstance(turn, instance);
}

const byName = memoize(
  (app: App) => new Map(app.activities.filter(({ enabled }) => enabled).map((activity) => [activity.name, activity])),
);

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

/** Activity.shouldUpRecreateTask. */
function needsNewStack(device: Device, instance: Instance, task: Task, { taskAffinity }: Activity): boolean {
  if (taskAffinity === null) return false;
  if (instance.activity.launchMode === 'singleInstance' && behaves(device, 'upLeavesSingleInstance')) return true;
  if (task.affinity !== affinityOf(device, { ...instance.activity, taskAffinity })) return true;
  if (task.instances[0] !== instance || !isDocument(task.base)) return false;
  const [, behind = 'home'] = stacking(device);
  return behind === 'home' || (behind.affinity !== task.affinity && !behaves(device, 'upIgnoresTaskBehind'));
}

function buildStack(turn: Turn, ancestors: readonly Activity[]): void {
  let source: { instance: Instance; task: Task; isFinishing: boolean } | undefined;
  for (const ancestor of ancestors.toReversed()) {
    const flags: Flag[] = source ? [] : ['NEW_TASK', 'CLEAR_TASK', 'TASK_ON_HOME'];
    const before = turn.device.lastInstanceId;
    startActivity(turn, { intent: upIntent(ancestor, flags), source });
    const pinned = pinnedTask(turn.device);
    const task = pinned?.instances.some(({ id }) => id > before) ? pinned : frontTask(turn.device);
    const instance = task?.instances.at(-1);
    source = task && instance && { instance, task, isFinishing: false };
  }
}

function navigateUpTo(turn: Turn, instance: Instance, task: Task, parent: Activity): void {
  const method = 'Task.navigateUpTo';
  const name = simpleName(parent);
  // By the name that started it, so an alias and its target do not stand in for each other.
  const target = task.instances.slice(0, -1).findLast(({ intent }) => intent.component === parent);
  if (!target) {
    turn.because(method, `The parent, ${name}, is not in this task, so Up only finishes ${nameOf(instance)}.`);
    return finishInstance(turn, instance);
  }
  finishEach(turn, task.instances.slice(task.instances.indexOf(target) + 1).reverse());
  const mode = launchModeOf(turn.device, parent);
  const isOrdinaryStart = behaves(turn.device, 'upStartsParent');
  if (!isOrdinaryStart && mode !== 'standard' && mode !== 'singleInstancePerTask') {
    turn.because(method, `Up returns to ${name}, which is ${mode} and so gets onNewIntent.`);
    deliverNewIntent(turn, target);
    return;
  }
  turn.because(method, `Up finishes everything above ${name}, and starts it again.`);
  const source = { instance: target, task, isFinishing: false };
  const verdict = startActivity(turn, { intent: upIntent(parent), source });
  if ((verdict === 'done' && isOrdinaryStart) || !task.instances.includes(target)) return;
  turn.because(method, `The old ${name} then finishes.`);
  finishInstance(turn, target);
}

export function pressUp(turn: Turn, instance: Instance, task: Task): void {
  const { device } = turn;
  const method = 'Activity.onNavigateUp';
  const name = nameOf(instance);
  const ancestors = ancestorsOf(appOf(device, instance.activity), instance.intent.component);
  const [parent] = ancestors;
  if (!parent) return turn.because(method, `${name} has no parent that is declared and enabled, so Up does nothing.`);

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
