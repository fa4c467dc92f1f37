import { simpleName, type Activity } from '../manifest/app';
import { listOf } from '../text/prose';
import {
  affinityOf,
  baseActivity,
  documentModeOf,
  HOME_TASK,
  pinnedTask,
  taskOf,
  type Device,
  type Instance,
  type Task,
} from './device';
import { isDocument, isMainIntent, type Intent } from './intent';
import { nameOf, type Turn } from './turn';
import { behaves, type BehaviourName } from './versions';

/** "Main's task". */
export function titleOf(task: Task): string {
  return `${simpleName(baseActivity(task))}'s task`;
}

export function namesOf(instances: readonly Instance[]): string {
  return listOf(instances.map(nameOf), 'and', 4);
}

/** The task starts at the very back, and empty. It takes its affinity from `founder`. */
export function createTask(device: Device, base: Intent, founder: Activity = base.component): Task {
  const affinity = affinityOf(device, founder);
  const task: Task = {
    id: ++device.lastTaskId,
    instances: [],
    base,
    affinity,
    rootAffinity: affinity,
    relinquishesIdentity: founder.relinquishTaskIdentity,
    rootWasReset: base.flags.has('RESET_TASK_IF_NEEDED'),
    wasVisible: false,
    topPassesForRoot: false,
  };
  device.tasks.push(task);
  device.order.push(task.id);
  return task;
}

/** A task keeps its first base intent for life, unless its root relinquishes it (Task.setIntent). */
export function offerIdentity(turn: Turn, task: Task, intent: Intent): void {
  const { device } = turn;
  if (!task.relinquishesIdentity || task.base === intent) return;
  if (intent.component.applicationId !== task.base.component.applicationId) return;
  const before = baseActivity(task);
  task.base = intent;
  task.affinity = affinityOf(device, intent.component);
  task.rootWasReset ||= intent.flags.has('RESET_TASK_IF_NEEDED');
  if (behaves(device, 'identityPassesOnce')) task.relinquishesIdentity = intent.component.relinquishTaskIdentity;
  if (behaves(device, 'newIdentityRenewsCard')) turn.renamed.add(task);
  if (before === baseActivity(task)) return;
  turn.because(
    'Task.updateEffectiveIntent',
    `The root has relinquishTaskIdentity, so the task now goes by ${simpleName(baseActivity(task))}.`,
  );
}

/** The lowest activity that does not hand the task's identity on. */
export function effectiveRoot({ instances }: Task): Instance | undefined {
  const keepsIdentity = ({ activity }: Instance, index: number): boolean =>
    !activity.relinquishTaskIdentity || instances[index + 1]?.activity.applicationId !== activity.applicationId;
  return instances.find(keepsIdentity);
}

function refreshIdentity(turn: Turn, task: Task): void {
  const root = task.relinquishesIdentity && effectiveRoot(task);
  if (root) offerIdentity(turn, task, root.intent);
}

export function insert(turn: Turn, task: Task, instance: Instance, index = task.instances.length): void {
  task.instances.splice(index, 0, instance);
  task.topPassesForRoot = false;
  refreshIdentity(turn, task);
}

export function takeOut(turn: Turn, instance: Instance): void {
  const task = taskOf(turn.device, instance);
  if (!task) return;
  task.instances = task.instances.filter((other) => other !== instance);
  task.topPassesForRoot = false;
  refreshIdentity(turn, task);
}

/** Lets a later start count as the one that started a task's top. Only Back on an icon's intent can tell. */
export function updateLaunchSource(device: Device, task: Task, fromHome: boolean, rule: BehaviourName): void {
  const top = task.instances.at(-1);
  if (!top || top.launchedFromHome === fromHome || !isMainIntent(top.intent)) return;
  if (behaves(device, rule)) top.launchedFromHome = fromHome;
}

export function sendResult(turn: Turn, receiverId: number | null): Instance | undefined {
  if (receiverId === null) return undefined;
  const receiver = turn.device.tasks.flatMap((task) => task.instances).find(({ id }) => id === receiverId);
  if (receiver) receiver.pendingResults++;
  return receiver;
}

/** The mark that makes a reset clear from here up passes to the activity above (ActivityRecord.finishIfPossible). */
function passOnResetMark(device: Device, instance: Instance): void {
  const instances = isDocument(instance.intent) ? (taskOf(device, instance)?.instances ?? []) : [];
  const above = instances[instances.indexOf(instance) + 1];
  if (above) above.intent = { ...above.intent, flags: new Set(above.intent.flags).add('NEW_DOCUMENT') };
}

export function finishInstance(turn: Turn, instance: Instance): void {
  passOnResetMark(turn.device, instance);
  takeOut(turn, instance);
  const receiver = sendResult(turn, instance.resultTo);
  if (receiver) {
    turn.because(
      'ActivityRecord.finishActivityResults',
      `${nameOf(instance)}'s result goes to ${nameOf(receiver)}, which gets it when it is in front.`,
    );
  }
  instance.resultTo = null;
  turn.finishing.push(instance);
  turn.mark(instance, 'destroyed');
}

export function finishEach(turn: Turn, instances: readonly Instance[]): void {
  for (const instance of [...instances]) finishInstance(turn, instance);
}

/** Whether the order in which they finish shows in more than the order of their callbacks. */
function isOrderFelt(instances: readonly Instance[]): boolean {
  const passesSomethingOn = ({ resultTo, intent, activity }: Instance): boolean =>
    resultTo !== null ||
    isDocument(intent) ||
    activity.relinquishTaskIdentity ||
    intent.component.relinquishTaskIdentity;
  return instances.length > 1 && instances.some(passesSomethingOn);
}

/** Clears part of a task in the order of this API level. `instances` run from root to top. */
export function finishAll(turn: Turn, instances: readonly Instance[]): void {
  finishEach(
    turn,
    behaves(turn.device, 'onePathForAllTasks', isOrderFelt(instances)) ? instances.toReversed() : instances,
  );
}

export function emptyTask(turn: Turn, task: Task): void {
  releasePipChild(turn, task);
  if (behaves(turn.device, 'emptiesTaskFromRoot', isOrderFelt(task.instances))) finishEach(turn, task.instances);
  else finishAll(turn, task.instances);
}

function without(ids: readonly number[], id: number): number[] {
  return ids.filter((other) => other !== id);
}

export function moveHomeToFront(device: Device): void {
  device.order = [HOME_TASK, ...without(device.order, HOME_TASK)];
}

export function moveToFront({ device }: Turn, task: Task): void {
  device.order = [task.id, ...without(device.order, task.id)];
}

export function moveToBack(device: Device, task: Task): void {
  device.order = [...without(device.order, task.id), task.id];
}

/** Takes a task out of the small window and puts it at the very back. Its activities stop, and do not finish. */
export function unpinToBack(device: Device, task: Task): void {
  device.pinned = null;
  moveToBack(device, task);
}

/** An activity that left `origin` for picture-in-picture does not stay in sight without it. */
function releasePipChild(turn: Turn, origin: Task): void {
  const { device } = turn;
  const isChild = ({ taskBeforePip }: Instance): boolean => taskBeforePip === origin.id;
  const task = device.tasks.find(({ instances }) => instances.some(isChild));
  const child = task?.instances.find(isChild);
  if (!task || !child) return;
  child.taskBeforePip = null;
  const isPinned = task.id === device.pinned;
  const fate = isPinned ? 'the small window closes' : 'the task that it is now in goes too';
  turn.because('Task.clearPinnedTaskIfNeed', `${nameOf(child)} came from ${titleOf(origin)}, which ends, so ${fate}.`);
  if (isPinned) unpinToBack(device, task);
  else removeTask(turn, task);
}

/** Ends what picture-in-picture needs of the tasks that this step has emptied. */
export function releaseEmptied(turn: Turn): void {
  const { device } = turn;
  if (!turn.finishing.length) return;
  for (const task of device.tasks) if (!task.instances.length) releasePipChild(turn, task);
  if (!pinnedTask(device)?.instances.length) device.pinned = null;
}

/** Destroys a task, with its card. */
export function removeTask(turn: Turn, task: Task): void {
  const { device } = turn;
  emptyTask(turn, task);
  device.tasks = device.tasks.filter((other) => other !== task);
  if (device.pinned === task.id) device.pinned = null;
  device.order = without(device.order, task.id);
  device.recents = without(device.recents, task.id);
  device.hidden = without(device.hidden, task.id);
}

function losesCardWhenEmpty(device: Device, { base, wasVisible }: Task): boolean {
  const isPassingDocument =
    isDocument(base) && !base.flags.has('RETAIN_IN_RECENTS') && documentModeOf(device, base.component) === 'none';
  return base.component.autoRemoveFromRecents || isPassingDocument || !wasVisible;
}

/** An empty task lives on only as a card. */
export function dropEmptyTasks(turn: Turn): void {
  for (const task of turn.device.tasks.filter(({ instances }) => !instances.length)) {
    const hasCard = turn.device.recents.includes(task.id);
    if (hasCard && !losesCardWhenEmpty(turn.device, task)) continue;
    if (hasCard) turn.because('Task.autoRemoveFromRecents', `${titleOf(task)} is empty, and does not keep its card.`);
    removeTask(turn, task);
  }
}
