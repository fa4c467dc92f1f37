import { classOf, simpleName, type Activity } from '../manifest/app';
import { rotationKeys, withChanges } from './configuration';
import { allInstances, baseActivity, frontTask, taskOf, topInstance, type Device, type Task } from './device';
import { cards } from './recents';
import { settle } from './settle';
import { newInstance } from './start';
import { insert, moveHomeToFront, moveToFront, removeTask, titleOf, updateLaunchSource } from './tasks';
import { impossible, nameOf, type Turn } from './turn';

// What the system does without any app asking: Home, Recents, configuration changes and process death.

export function goHome(turn: Turn): void {
  const front = frontTask(turn.device);
  if (!front) return;
  turn.because(
    'RootWindowContainer.startHomeOnDisplay',
    `Home comes to the front, and ${titleOf(front)} stays behind it.`,
  );
  moveHomeToFront(turn.device);
  turn.userLeaving = true;
  settle(turn);
}

export function findCard(device: Device, activity: Activity, nth = 1): Task {
  const shown = cards(device);
  const card = shown.filter((task) => baseActivity(task) === classOf(activity))[nth - 1];
  if (card) return card;
  const names = shown.map((task) => simpleName(baseActivity(task))).join(', ') || 'none';
  return impossible(`Recents has no such card for ${simpleName(activity)}. Its cards: ${names}.`);
}

export function openCard(turn: Turn, task: Task): void {
  const method = 'ActivityTaskSupervisor.startActivityFromRecents';
  moveHomeToFront(turn.device);
  moveToFront(turn, task);
  turn.userLeaving = true;
  if (task.instances.length) {
    turn.because(method, `${titleOf(task)} comes forward as it was left, with Home directly behind it.`);
    updateLaunchSource(turn.device, task, true, 'cardUpdatesLaunchSource');
  } else {
    turn.because(method, `${titleOf(task)} is empty, so the intent that began it is sent again.`);
    task.base = { ...task.base, flags: new Set(task.base.flags).add('LAUNCHED_FROM_HISTORY') };
    // Recents is part of the launcher, so Home counts as the caller.
    insert(turn, task, { ...newInstance(turn, task.base), launchedFromHome: true });
  }
}

function endProcesses(turn: Turn, applicationId: string): void {
  const { device } = turn;
  const instances = allInstances(device).filter(({ activity }) => activity.applicationId === applicationId);
  for (const instance of instances) instance.alive = instance.hasWindow = false;
  device.processes = device.processes.filter((process) => !process.startsWith(`${applicationId} `));
}

export function swipeCard(turn: Turn, task: Task): void {
  const { device } = turn;
  const method = 'ActivityTaskSupervisor.removeTask';
  if (frontTask(device) === task) moveHomeToFront(device);
  turn.because(method, `Swiping the card away destroys ${titleOf(task)}.`);
  removeTask(turn, task);
  settle(turn);

  const { applicationId } = baseActivity(task);
  const isNeeded = allInstances(device).some(
    (instance) =>
      instance.alive &&
      instance.activity.applicationId === applicationId &&
      (instance.state !== 'stopped' || device.recents.includes(taskOf(device, instance)?.id ?? -1)),
  );
  if (isNeeded) return;
  turn.because(method, 'No other card needs the app, so its process ends.');
  endProcesses(turn, applicationId);
}

export function killApp(turn: Turn): void {
  const { device } = turn;
  const { applicationId } = device.apps[0];
  const shown = allInstances(device).find(
    ({ activity, state }) => activity.applicationId === applicationId && (state === 'resumed' || state === 'paused'),
  );
  if (shown) impossible(`${nameOf(shown)} is on screen, and Android kills only background processes. Go Home first.`);
  turn.because(
    'ActivityRecord.handleAppDied',
    'The process dies with no callback. Its tasks and saved state stay, and each screen is rebuilt when it is next shown.',
  );
  endProcesses(turn, applicationId);
}

export function changeConfiguration(turn: Turn, keys: readonly string[]): void {
  const { device } = turn;
  const top = topInstance(device);
  const blocked = top && !top.activity.rotates ? rotationKeys(keys) : [];
  if (top && blocked.length) {
    turn.because('DisplayRotation.rotationForOrientation', `${nameOf(top)} has a fixed orientation, so nothing turns.`);
  }
  const changed = keys.filter((key) => !blocked.includes(key));
  if (!changed.length) return;
  turn.because(
    'ActivityTaskManagerService.updateConfigurationLocked',
    'Screens in sight meet the change now, and the others when they are next shown.',
  );
  device.configuration = withChanges(device.configuration, changed);
}
