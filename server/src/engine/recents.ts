import { baseActivity, HOME_TASK, taskById, type Device, type Task } from './device';
import { isDocument, sameContent } from './intent';
import { removeTask, titleOf } from './tasks';
import type { Turn } from './turn';
import { behaves, byBehaviour } from './versions';

const MAX_HIDDEN_TASKS = 10;
const MAX_DOCUMENTS = 24;

export function isExcluded(task: Task): boolean {
  return task.base.flags.has('EXCLUDE_FROM_RECENTS');
}

function isVisible(task: Task): boolean {
  return task.instances.some(({ state }) => state === 'resumed' || state === 'paused');
}

function tasksOf(device: Device, ids: readonly number[]): Task[] {
  return ids.map((id) => taskById(device, id)).filter((task) => task !== undefined);
}

/** An excluded task is still shown while it is in use (RecentTasks.isInVisibleRange). */
function isListed(device: Device, task: Task): boolean {
  if (task.id === device.pinned) return false;
  if (!isExcluded(task)) return true;
  return byBehaviour(device, 'excludedListedWhileVisible', isVisible(task), device.recents[0] === task.id);
}

/** What the user sees in Recents, newest first. */
export function cards(device: Device): Task[] {
  return tasksOf(device, device.recents).filter((task) => isListed(device, task));
}

/** The older entry that a task's new card replaces (RecentTasks.findRemoveIndexForAddTask). */
function displacedBy(device: Device, task: Task): Task | undefined {
  const { base } = task;
  const allowsMany = base.flags.has('MULTIPLE_TASK') && (base.flags.has('NEW_TASK') || isDocument(base));
  let documentsLeft = Math.min(Math.max(base.component.maxRecents, 1), MAX_DOCUMENTS) - 1;

  return tasksOf(device, device.recents).find((other) => {
    // Only tasks in the same kind of window compete.
    if (other === task || other.id === device.pinned || task.id === device.pinned) return false;
    const sameIntent = other.base.component === base.component && sameContent(other.base, base);
    if (isDocument(base) || isDocument(other.base)) {
      if (isDocument(base) !== isDocument(other.base) || baseActivity(other) !== baseActivity(task)) return false;
      return documentsLeft-- <= 0 || (sameIntent && !allowsMany);
    }
    const competes = sameIntent || (task.affinity !== null && task.affinity === other.affinity);
    return competes && !(allowsMany && behaves(device, 'multipleTasksKeepCards'));
  });
}

function displace(turn: Turn, loser: Task, winner: Task): void {
  const { device } = turn;
  device.recents = device.recents.filter((id) => id !== loser.id);
  if (!loser.instances.length) return;
  device.hidden.unshift(loser.id);
  const isSameAffinity = winner.affinity !== null && winner.affinity === loser.affinity;
  const cause = isDocument(winner.base)
    ? 'maxRecents or the same document'
    : `their shared ${isSameAffinity ? 'affinity' : 'intent'}`;
  turn.because(
    'RecentTasks.removeForAddTask',
    `${titleOf(winner)} takes the Recents card of ${titleOf(loser)}, because of ${cause}.`,
  );
}

function trimExcluded(turn: Turn): void {
  const { device } = turn;
  const behindHome = device.order.slice(device.order.indexOf(HOME_TASK));
  for (const task of tasksOf(device, device.recents.slice(1))) {
    if (task.id === device.pinned) continue;
    if (!isExcluded(task) || (task.instances.length && !behindHome.includes(task.id))) continue;
    if (!behaves(device, 'trimsExcludedTasks')) return;
    if (task.instances.length) {
      turn.because(
        'RecentTasks.trimInactiveRecentTasks',
        `${titleOf(task)} is excluded from Recents and lies behind Home, so Android destroys it.`,
      );
    }
    removeTask(turn, task);
  }
}

/** Makes a task the newest entry (RecentTasks.add). */
export function addCard(turn: Turn, task: Task): void {
  const { device } = turn;
  if (device.recents[0] === task.id && !turn.renamed.has(task)) return;
  const isNew = !device.recents.includes(task.id);
  const loser = (turn.renamed.delete(task) || isNew) && displacedBy(device, task);
  if (loser) displace(turn, loser, task);
  device.recents = [task.id, ...device.recents.filter((id) => id !== task.id)];
  device.hidden = device.hidden.filter((id) => id !== task.id);
  if (!isNew) return;
  if (isExcluded(task)) {
    turn.because(
      'RecentTasks.isInVisibleRange',
      `The intent that began ${titleOf(task)} is excluded from Recents, so the whole task has no card once it is left.`,
    );
  }
  trimExcluded(turn);
}

export function addHomeEntry(turn: Turn): void {
  const { device } = turn;
  device.recents = [HOME_TASK, ...device.recents.filter((id) => id !== HOME_TASK)];
  if (!device.hidden.length || !behaves(device, 'hidesDisplacedTasks')) return;
  const spared = behaves(device, 'keepsHiddenTasks') ? MAX_HIDDEN_TASKS : 0;
  for (const task of tasksOf(device, device.hidden.slice(spared))) {
    if (isVisible(task)) continue;
    turn.because(
      'RecentTasks.removeUnreachableHiddenTasks',
      `${titleOf(task)} has lost its card, so going Home destroys it.`,
    );
    removeTask(turn, task);
  }
}
