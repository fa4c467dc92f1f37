import { classOf } from '../manifest/app';
import { allInstances, frontTask, isInstanceOf, type Device, type Instance, type Task } from './device';
import { findReusableTask, whyNewTask } from './find-task';
import type { Intent } from './intent';
import { prepareLaunch, type Launch, type Request } from './launch';
import { reachPinned } from './pip';
import { addCard } from './recents';
import { resetTask } from './reset';
import { applyToTask, deliverNewIntent, wantsSingleTop, type Verdict } from './reuse';
import {
  createTask,
  finishInstance,
  insert,
  moveHomeToFront,
  moveToFront,
  sendResult,
  titleOf,
  updateLaunchSource,
} from './tasks';
import { nameOf, type Turn } from './turn';
import { behaves, byBehaviour } from './versions';

export function newInstance(turn: Turn, intent: Intent): Instance {
  const instance: Instance = {
    id: ++turn.device.lastInstanceId,
    activity: classOf(intent.component),
    intent,
    state: 'initializing',
    alive: false,
    hasWindow: false,
    hasSavedState: false,
    launchedFromHome: false,
    resultTo: null,
    taskBeforePip: null,
    pendingResults: 0,
    pendingIntents: 0,
    configuration: turn.device.configuration,
  };
  turn.mark(instance, 'created');
  return instance;
}

function putInFront(turn: Turn, launch: Launch, task: Task): void {
  const { device } = turn;
  if (task.id === device.pinned) return;
  const isAsked = launch.flags.has('TASK_ON_HOME') || task.base.flags.has('TASK_ON_HOME');
  const followsBase = isAsked && behaves(device, 'taskOnHomeFollowsBase');
  const { flags } = followsBase ? task.base : launch;
  const isPlaced = followsBase || frontTask(device) !== task || flags.has('CLEAR_TASK');
  if (isPlaced && flags.has('TASK_ON_HOME') && flags.has('NEW_TASK')) {
    moveHomeToFront(device);
    turn.because('Task.returnsToHomeRootTask', `${titleOf(task)} has TASK_ON_HOME, so Home goes directly behind it.`);
  }
  moveToFront(turn, task);
}

function bringForward(turn: Turn, launch: Launch, task: Task): void {
  const { flags, activity } = launch;
  if (
    flags.has('TASK_ON_HOME') !== task.base.flags.has('TASK_ON_HOME') &&
    behaves(turn.device, 'reuseKeepsTaskOnHome')
  ) {
    const baseFlags = new Set(task.base.flags);
    if (!baseFlags.delete('TASK_ON_HOME')) baseFlags.add('TASK_ON_HOME');
    task.base = { ...task.base, flags: baseFlags };
  }
  putInFront(turn, launch, task);
  if (flags.has('RESET_TASK_IF_NEEDED')) resetTask(turn, task, activity);
}

/** The instance on top that takes the intent in place of a new one (ActivityStarter.deliverToCurrentTopIfNeeded). */
function reusableTop(device: Device, launch: Launch, focused: Task | undefined): Instance | undefined {
  const overlooksCaller = launch.flags.has('PREVIOUS_IS_TOP') && behaves(device, 'previousIsTop');
  const top = focused?.instances.findLast((instance) => !overlooksCaller || instance !== launch.source?.instance);
  if (!top?.alive || !isInstanceOf(device, top, launch.intent.component)) return undefined;
  const wasReused = launch.resultTo === null && (wantsSingleTop(launch) || launch.mode === 'singleTask');
  return byBehaviour(device, 'singleTopIgnoresResult', wantsSingleTop(launch), wasReused) ? top : undefined;
}

function destroyOtherSingleInstance(turn: Turn, { activity, mode, name }: Launch, task: Task): void {
  if (mode !== 'singleInstance') return;
  const first = allInstances(turn.device).find(
    (other) => other.activity === activity && !task.instances.includes(other),
  );
  if (!first || !behaves(turn.device, 'secondSingleInstanceDestroysFirst')) return;
  turn.because(
    'ActivityStarter.startActivityInner',
    `Only one ${name} may exist, so the one in another task is destroyed.`,
  );
  finishInstance(turn, first);
}

/** A task that only a finishing caller made necessary stands in for the caller's own. */
function taskFor(turn: Turn, { intent, source, isOrphaned }: Launch): Task {
  const { device } = turn;
  if (!isOrphaned || !source || (source.task.instances.length && behaves(device, 'onlyLastCallerLendsIdentity'))) {
    return createTask(device, intent);
  }
  turn.because(
    'ActivityStarter.computeSourceRootTask',
    `${nameOf(source.instance)} is finishing, so the new task takes its affinity and goes by the intent that began its task.`,
  );
  return createTask(device, source.task.base, source.instance.activity);
}

function addInstance(turn: Turn, launch: Launch, existing: Task | undefined): void {
  const { flags, name } = launch;
  const method = 'ActivityStarter.computeTargetTask';
  if (!existing) turn.because(method, `${whyNewTask(launch)}, so ${name} starts a new task.`);
  const task = existing ?? taskFor(turn, launch);
  if (!existing) {
    putInFront(turn, launch, task);
  } else if (launch.resultTo !== null && flags.has('NEW_TASK')) {
    turn.because(method, `A result is awaited, so ${name} joins the caller's task all the same.`);
  } else {
    const why = flags.has('NEW_TASK') ? titleOf(task) : "the caller's task, as there is no NEW_TASK";
    turn.because(method, `A new ${name} goes on top of ${why}.`);
  }

  const instance = newInstance(turn, launch.intent);
  instance.resultTo = launch.resultTo;
  instance.launchedFromHome = launch.fromHome ?? false;
  insert(turn, task, instance);
  addCard(turn, task);
  if (!existing && flags.has('RESET_TASK_IF_NEEDED')) resetTask(turn, task, launch.activity);
}

/** Chooses a task, then reuses an instance or makes one (ActivityStarter.startActivityInner). No callbacks run yet. */
export function startActivity(turn: Turn, request: Request): Verdict {
  const { device } = turn;
  const launch = prepareLaunch(turn, request);
  turn.userLeaving = !launch.flags.has('NO_USER_ACTION');

  const found = findReusableTask(turn, launch);
  const needsTask = launch.flags.has('NEW_TASK') && launch.resultTo === null;
  const task = found ?? (needsTask ? undefined : launch.source?.task);
  const isPinned = task?.id === device.pinned;
  const { fromHome = false } = launch;
  if (task) updateLaunchSource(device, task, fromHome, 'everyStartUpdatesLaunchSource');
  if (found) bringForward(turn, launch, found);
  // A finishing caller may have left its task empty.
  const occupied = task?.instances.length ? task : undefined;
  if (occupied && !found) destroyOtherSingleInstance(turn, launch, occupied);

  if (occupied && applyToTask(turn, launch, occupied, occupied === found) === 'done') {
    updateLaunchSource(device, occupied, fromHome, 'reuseUpdatesLaunchSource');
    if (isPinned) reachPinned(turn, launch, occupied, 'done');
    return 'done';
  }
  // The small window never has the focus.
  const top = reusableTop(device, launch, occupied && !isPinned ? occupied : frontTask(device));
  if (!top) {
    addInstance(turn, launch, task);
    if (isPinned) reachPinned(turn, launch, task, 'add');
    return 'add';
  }

  const cancelled = sendResult(turn, launch.resultTo) ? ', and the result is cancelled' : '';
  turn.because(
    'ActivityStarter.deliverToCurrentTopIfNeeded',
    `${launch.name} is single-top and already on top, so it gets onNewIntent${cancelled}.`,
  );
  deliverNewIntent(turn, top);
  if (isPinned) reachPinned(turn, launch, task, 'done');
  return 'done';
}
