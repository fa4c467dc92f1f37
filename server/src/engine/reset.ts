import { simpleName, type Activity } from '../manifest/app';
import { affinityOf, liveTasks, stacking, type Instance, type Task } from './device';
import { addCard } from './recents';
import { createTask, effectiveRoot, finishAll, finishInstance, insert, namesOf, takeOut, titleOf } from './tasks';
import { nameOf, type Turn } from './turn';
import { behaves } from './versions';

const METHOD = 'ResetTargetTaskHelper.process';

/** A root never moves and is never finished. Top first. */
function aboveRoot(task: Task): Instance[] {
  const root = effectiveRoot(task);
  return root ? task.instances.slice(task.instances.indexOf(root) + 1).reverse() : [];
}

function move(turn: Turn, instance: Instance, to: Task, index: number): void {
  takeOut(turn, instance);
  insert(turn, to, instance, index);
  turn.mark(instance, 'moved');
}

function moveOut(turn: Turn, instance: Instance, from: Task): void {
  const { device } = turn;
  const backmost = stacking(device).at(-1);
  const isOwnStack = behaves(device, 'stackPerTask');
  const fits = backmost !== 'home' && backmost?.affinity === affinityOf(device, instance.activity) && !isOwnStack;
  const task = fits ? backmost : createTask(device, instance.intent);
  if (isOwnStack) device.order.splice(device.order.indexOf(from.id) + 1, 0, ...device.order.splice(-1));
  move(turn, instance, task, 0);
  turn.because(METHOD, `${nameOf(instance)} allows reparenting and has another affinity, so it moves out to the back.`);
  addCard(turn, task);
}

function resetTarget(turn: Turn, task: Task, launched: Activity): void {
  // Activities that wait on one another for results go together.
  let chain: Instance[] = [];
  for (const instance of aboveRoot(task)) {
    const { activity } = instance;
    const clearsAbove = instance.intent.flags.has('NEW_DOCUMENT');
    const affinity = affinityOf(turn.device, activity);
    if (!activity.finishOnTaskLaunch && !clearsAbove) {
      if (instance.resultTo !== null) {
        chain.unshift(instance);
        continue;
      }
      if (activity.allowTaskReparenting && affinity !== null && affinity !== task.affinity) {
        moveOut(turn, instance, task);
        continue;
      }
    }
    if (launched.clearTaskOnLaunch || activity.finishOnTaskLaunch || clearsAbove) {
      const doomed = clearsAbove ? task.instances.slice(task.instances.indexOf(instance)) : [instance, ...chain];
      const ownCause = clearsAbove ? 'was started with NEW_DOCUMENT' : 'has finishOnTaskLaunch';
      const cause = launched.clearTaskOnLaunch
        ? `${simpleName(launched)} has clearTaskOnLaunch`
        : `${nameOf(instance)} ${ownCause}`;
      turn.because(METHOD, `${cause}, so resetting the task finishes ${namesOf(doomed)}.`);
      finishAll(turn, doomed);
    }
    chain = [];
  }
}

function pullIn(turn: Turn, task: Task, from: Task, launched: Activity, index: number): void {
  let chain: Instance[] = [];
  for (const instance of aboveRoot(from)) {
    const { activity } = instance;
    chain.push(instance);
    if (instance.resultTo !== null) continue;
    if (
      !activity.allowTaskReparenting ||
      task.affinity === null ||
      affinityOf(turn.device, activity) !== task.affinity
    ) {
      chain = [];
      continue;
    }
    if (launched.clearTaskOnLaunch || activity.finishOnTaskLaunch) {
      turn.because(METHOD, `${nameOf(instance)} belongs to the task that is being cleared, so it finishes.`);
      finishAll(turn, chain.toReversed());
    } else {
      turn.because(
        METHOD,
        `${nameOf(instance)} allows reparenting, so it moves to ${titleOf(task)}, which has its affinity.`,
      );
      for (const link of chain) move(turn, link, task, index);
      const below = task.instances[task.instances.indexOf(instance) - 1];
      if (activity.launchMode === 'singleTop' && below?.activity === activity) finishInstance(turn, below);
    }
    chain = [];
  }
}

/** What RESET_TASK_IF_NEEDED does to the task that `launched` is being started in. */
export function resetTask(turn: Turn, task: Task, launched: Activity): void {
  const others = liveTasks(turn.device).filter((other) => other !== task);
  resetTarget(turn, task, launched);
  if (behaves(turn.device, 'stackPerTask')) return;
  const index = task.instances.length;
  for (const other of others) pullIn(turn, task, other, launched, index);
}
