import { allInstances, frontTask, pinnedTask, stacking, taskOf, type Device, type Instance, type Task } from './device';
import { deliverInPlace, destroy, pause, resume, showPaused, stop } from './lifecycle';
import { addCard, addHomeEntry } from './recents';
import { dropEmptyTasks, finishInstance, releaseEmptied } from './tasks';
import { nameOf, type Turn } from './turn';
import { behaves } from './versions';

/** From the top down to the first opaque window, or to Home. */
function visibleInstances(device: Device, layers: readonly (Task | 'home')[]): Instance[] {
  const visible: Instance[] = [];
  for (const layer of layers) {
    if (layer === 'home') break;
    for (const instance of layer.instances.toReversed()) {
      visible.push(instance);
      const { window, showsWallpaper } = instance.activity;
      if (window === 'opaque' || (showsWallpaper && behaves(device, 'wallpaperHidesBelow'))) return visible;
    }
  }
  return visible;
}

function leave(turn: Turn, instance: Instance): void {
  deliverInPlace(turn, instance);
  if (turn.userLeaving && !turn.finishing.includes(instance)) turn.call(instance, 'onUserLeaveHint');
  pause(turn, instance);
}

function hide(turn: Turn, instance: Instance): void {
  if (!instance.activity.noHistory && !instance.intent.flags.has('NO_HISTORY')) return stop(turn, instance, true);
  turn.because(
    'ActivityRecord.stopIfPossible',
    `${nameOf(instance)} keeps no history, so it finishes once out of sight.`,
  );
  finishInstance(turn, instance);
}

function show(turn: Turn, top: Instance, behind: readonly Instance[]): void {
  resume(turn, top);
  for (const instance of behind) {
    showPaused(turn, instance);
    turn.because(
      'EnsureActivitiesVisibleHelper.process',
      `${nameOf(instance)} shows through ${nameOf(top)}, so it is paused and not stopped.`,
    );
  }
  for (const instance of [top, ...behind]) {
    const task = taskOf(turn.device, instance);
    if (task) task.wasVisible = true;
  }
}

/** Runs the callbacks that the new arrangement of tasks calls for, until the phone is idle. */
export function settle(turn: Turn): void {
  const { device } = turn;
  releaseEmptied(turn);
  const visible = visibleInstances(device, stacking(device));
  const [top, ...behind] = visible;
  for (const instance of turn.finishing) {
    if (instance.state === 'resumed') leave(turn, instance);
    // What is out of sight already need not wait for the next screen.
    else if (instance.state !== 'paused') destroy(turn, instance);
  }
  const previous = allInstances(device).find(({ state }) => state === 'resumed');
  if (previous && previous !== top) leave(turn, previous);

  const front = frontTask(device);
  const pinned = pinnedTask(device);
  const floating = pinned ? visibleInstances(device, [pinned]) : [];
  for (const instance of floating) showPaused(turn, instance);
  if (top) show(turn, top, behind);
  if (front) addCard(turn, front);
  else addHomeEntry(turn);

  for (const instance of allInstances(device)) {
    if (instance.state === 'paused' && !visible.includes(instance) && !floating.includes(instance))
      hide(turn, instance);
  }
  releaseEmptied(turn);
  dropEmptyTasks(turn);
  for (const instance of turn.finishing) destroy(turn, instance);
  if (top) deliverInPlace(turn, top);
  turn.finishing = [];
  turn.userLeaving = false;
}
