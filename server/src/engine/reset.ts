import { simpleName, type Activity } from '../manifest/app';
import { affinityOf, fullScreenTasks, liveTasks, stacking, type Device, type Instance, type Task } from './device';
import { addCard } from './recents';
import {
  createTask,
  effectiveRoot,
  finishAll,
  finishEach,
  finishInstance,
  insert,
  namesOf,
  takeOut,
  titleOf,
} from './tasks';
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

/** The one task that may take in what moves out. `made` are the tasks that this reset has made. */
function backmostTask(device: Device, made: readonly Task[]): Task | undefined {
  if (behaves(device, 'stackPerTask')) return made.at(-1);
  const backmost = (behaves(device, 'movesOutAlone') ? stacking(device) : fullScreenTasks(device)).at(-1);
  return backmost === 'home' ? undefined : backmost;
}

function taskToMoveTo(device: Device, instance: Instance, from: Task, made: Task[]): Task {
  const backmost = backmostTask(device, made);
  if (backmost?.affinity === affinityOf(device, instance.activity)) return backmost;
  const task = createTask(device, instance.intent);
  if (behaves(device, 'stackPerTask')) {
    // It stays in the same stack, at the bottom.
    device.order.splice(device.order.indexOf((backmost ?? from).id) + 1, 0, ...device.order.splice(-1));
  }
  made.push(task);
  return task;
}

function moveOut(turn: Turn, instance: Instance, along: readonly Instance[], to: Task): void {
  const company = along.length ? `, with ${namesOf(along)}` : '';
  turn.because(
    METHOD,
    `${nameOf(instance)} allows reparenting and has another affinity, so it moves out to the back${company}.`,
  );
  for (const link of [instance, ...along].reverse()) move(turn, link, to, 0);
  if (behaves(turn.device, 'movesOutAlone')) addCard(turn, to);
}

function resetTarget(turn: Turn, task: Task, launched: Activity): void {
  // Activities that wait on one another for results go together.
  let chain: Instance[] = [];
  const made: Task[] = [];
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
        const along = behaves(turn.device, 'movesOutAlone') ? [] : chain.splice(0);
        moveOut(turn, instance, along, taskToMoveTo(turn.device, instance, task, made));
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

/** Whether an activity shares the fate of one below it that is called home. `chain` are those that already do. */
function followsAlong(device: Device, instance: Instance, chain: readonly Instance[]): boolean {
  if (instance.resultTo !== null || behaves(device, 'pullsInAllAbove')) return true;
  return chain.length > 0 && !behaves(device, 'pullsInOnlyResultChain');
}

function isCalledHome(device: Device, { activity, resultTo }: Instance, { affinity }: Task): boolean {
  return (
    resultTo === null && activity.allowTaskReparenting && affinity !== null && affinityOf(device, activity) === affinity
  );
}

/** Each newcomer goes below those that came before it, and above the task's own. Returns the next one's place. */
function moveIn(turn: Turn, instance: Instance, along: readonly Instance[], task: Task, index: number): number {
  const company = along.length ? `, and brings ${namesOf(along)} along` : '';
  turn.because(
    METHOD,
    `${nameOf(instance)} allows reparenting, so it moves to ${titleOf(task)}, which has its affinity${company}.`,
  );
  for (const link of [...along, instance]) move(turn, link, task, index);
  const below = task.instances[index - 1];
  if (instance.activity.launchMode !== 'singleTop' || below?.intent.component !== instance.intent.component)
    return index;
  turn.because(METHOD, `${nameOf(instance)} is singleTop, so it replaces the one that it lands on.`);
  finishInstance(turn, below);
  // One that is running keeps its place until it has been destroyed.
  return below.alive ? index - 1 : index;
}

function pullIn(turn: Turn, task: Task, others: readonly Task[], launched: Activity): void {
  let index = task.instances.length;
  for (const other of others) {
    // Top first.
    const chain: Instance[] = [];
    for (const instance of aboveRoot(other)) {
      if (!isCalledHome(turn.device, instance, task)) {
        if (followsAlong(turn.device, instance, chain)) chain.push(instance);
      } else if (launched.clearTaskOnLaunch || instance.activity.finishOnTaskLaunch) {
        const doomed = [...chain.splice(0), instance];
        turn.because(
          METHOD,
          `${nameOf(instance)} belongs to the task that is being reset, which finishes ${namesOf(doomed)}.`,
        );
        finishEach(turn, doomed);
      } else {
        index = moveIn(turn, instance, chain.splice(0), task, index);
      }
    }
  }
}

/** What RESET_TASK_IF_NEEDED does to the task that `launched` is being started in. */
export function resetTask(turn: Turn, task: Task, launched: Activity): void {
  const others = liveTasks(turn.device).filter((other) => other !== task);
  resetTarget(turn, task, launched);
  const isCalled = (instance: Instance): boolean => isCalledHome(turn.device, instance, task);
  if (others.some(({ instances }) => instances.some(isCalled)) && !behaves(turn.device, 'stackPerTask'))
    pullIn(turn, task, others, launched);
}
