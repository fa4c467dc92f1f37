import { pinnedTask, taskById, type Device, type Instance, type Task } from './device';
import type { Launch } from './launch';
import { deliverIntents } from './lifecycle';
import type { Verdict } from './reuse';
import { createTask, insert, moveToFront, removeTask, takeOut, titleOf, unpinToBack } from './tasks';
import { impossible, nameOf, type Turn } from './turn';
import { behaves } from './versions';

// Picture-in-picture: one task floats in a small window, paused, over whatever is in front.

/** The activity that the small window shows, and its task. */
export function pinnedTop(device: Device): [Instance, Task] {
  const task = pinnedTask(device);
  const top = task?.instances.at(-1);
  return task && top ? [top, task] : impossible('Nothing is in picture-in-picture.');
}

export function closePip(turn: Turn): void {
  const [top, task] = pinnedTop(turn.device);
  turn.because(
    'ActivityTaskSupervisor.removePinnedRootTask',
    `Closing the small window stops ${nameOf(top)} and does not finish it. Its task goes to the very back.`,
  );
  unpinToBack(turn.device, task);
}

export function expandPip(turn: Turn): void {
  const { device } = turn;
  const method = 'Task.setWindowingMode';
  const [top, task] = pinnedTop(device);
  const origin = top.taskBeforePip === null ? undefined : taskById(device, top.taskBeforePip);
  device.pinned = null;
  turn.userLeaving = true;
  moveToFront(turn, task);
  if (!origin) return turn.because(method, `${titleOf(task)} fills the screen, as a task of its own.`);

  turn.because(method, `${nameOf(top)} fills the screen, and returns to the top of ${titleOf(origin)}.`);
  top.taskBeforePip = null;
  takeOut(turn, top);
  insert(turn, origin, top);
  turn.mark(top, 'moved');
  moveToFront(turn, origin);
  if (!task.instances.length && !device.recents.includes(task.id)) removeTask(turn, task);
}

function splitOff(turn: Turn, instance: Instance, from: Task): Task {
  const { device } = turn;
  const task = createTask(device, instance.intent);
  task.wasVisible = true;
  takeOut(turn, instance);
  insert(turn, task, instance);
  turn.mark(instance, 'moved');
  if (behaves(device, 'pipRemembersTask')) instance.taskBeforePip = from.id;
  return task;
}

export function enterPip(turn: Turn, instance: Instance, task: Task): void {
  const { device } = turn;
  const method = 'RootWindowContainer.moveActivityToPinnedRootTask';
  const name = nameOf(instance);
  if (!behaves(device, 'pictureInPicture')) impossible('Phones have picture-in-picture only from Android 8.');
  if (!instance.activity.supportsPictureInPicture) impossible(`${name} does not have supportsPictureInPicture.`);
  if (device.pinned !== null) {
    turn.because(method, 'There is only one small window, so the task that has it must leave.');
    if (behaves(device, 'secondPipExpandsFirst')) expandPip(turn);
    else closePip(turn);
    turn.userLeaving = false;
  }
  const isAlone = task.instances.length === 1;
  turn.because(
    method,
    isAlone
      ? `${name} is alone in its task, so the whole task floats in the small window, with no card in Recents.`
      : `${name} floats in the small window, in a new task of its own affinity. The rest of ${titleOf(task)} stays behind.`,
  );
  device.pinned = (isAlone ? task : splitOff(turn, instance, task)).id;
}

/** What follows a start whose task turned out to be the pinned one. */
export function reachPinned(turn: Turn, { flags, name }: Launch, task: Task, verdict: Verdict): void {
  const method = 'ActivityStarter.postStartActivityProcessing';
  if (turn.device.pinned !== task.id) return;
  const wasCleared = flags.has('NEW_TASK') && flags.has('CLEAR_TASK') && behaves(turn.device, 'clearTaskExpandsPip');
  if (verdict === 'add' && !wasCleared) {
    return turn.because(method, `That task is in picture-in-picture, so ${name} opens inside the small window.`);
  }
  const cause = wasCleared ? 'clears the task' : 'adds nothing to the task';
  turn.because(method, `The start ${cause} in the small window, so the system expands it.`);
  const top = task.instances.at(-1);
  if (top?.state === 'paused') deliverIntents(turn, top);
  expandPip(turn);
}
