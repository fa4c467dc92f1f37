import type { Activity } from '../manifest/app';
import { listOf } from '../text/prose';
import { changedKeys, whenPinned } from './configuration';
import { appOf, pinnedTask, targets, type Configuration, type Device, type Instance } from './device';
import { isStandIn } from './stand-ins';
import { nameOf, type Turn } from './turn';
import { behaves } from './versions';

// The callbacks that take one instance from state to state, in ActivityThread's order.

const CARRIER_KEYS = ['mcc', 'mnc'];

function processOf({ applicationId, process }: Activity): string {
  return `${applicationId} ${process}`;
}

function startProcess(turn: Turn, activity: Activity): void {
  const process = processOf(activity);
  if (turn.device.processes.includes(process)) return;
  turn.device.processes.push(process);
  if (!isStandIn(activity)) turn.calls.push({ activity: null, instance: null, callback: 'onCreate' });
}

export function deliverIntents(turn: Turn, instance: Instance): void {
  for (; instance.pendingIntents > 0; instance.pendingIntents--) turn.call(instance, 'onNewIntent');
}

function deliverResults(turn: Turn, instance: Instance): void {
  for (; instance.pendingResults > 0; instance.pendingResults--) turn.call(instance, 'onActivityResult');
}

function configurationFor(device: Device, instance: Instance): Configuration {
  return pinnedTask(device)?.instances.includes(instance) ? whenPinned(device.configuration) : device.configuration;
}

function create(turn: Turn, instance: Instance): void {
  startProcess(turn, instance.activity);
  turn.call(instance, 'onCreate', 'onStart');
  if (instance.hasSavedState) turn.call(instance, 'onRestoreInstanceState');
  instance.alive = true;
  instance.configuration = configurationFor(turn.device, instance);
}

function showWindow(turn: Turn, instance: Instance): void {
  turn.call(instance, 'onResume');
  if (!instance.hasWindow) turn.call(instance, 'onAttachedToWindow');
  instance.hasWindow = true;
  instance.state = 'resumed';
}

function restart(turn: Turn, instance: Instance): void {
  const { device } = turn;
  const resultsWait = behaves(device, 'resultAfterStart') && targets(appOf(device, instance.activity), 32);
  if (!resultsWait) deliverResults(turn, instance);
  if (!behaves(device, 'newIntentAfterStart')) deliverIntents(turn, instance);
  turn.call(instance, 'onRestart', 'onStart');
  deliverResults(turn, instance);
}

export function pause(turn: Turn, instance: Instance): void {
  if (instance.state !== 'resumed') return;
  turn.call(instance, 'onPause');
  instance.state = 'paused';
}

export function stop(turn: Turn, instance: Instance, saving: boolean): void {
  pause(turn, instance);
  if (instance.state !== 'paused') return;
  const { device } = turn;
  const savesLast = behaves(device, 'savesStateAfterStop') && targets(appOf(device, instance.activity), 28);
  if (saving && !savesLast) turn.call(instance, 'onSaveInstanceState');
  turn.call(instance, 'onStop');
  if (saving && savesLast) turn.call(instance, 'onSaveInstanceState');
  instance.hasSavedState ||= saving;
  instance.state = 'stopped';
}

export function destroy(turn: Turn, instance: Instance): void {
  stop(turn, instance, false);
  if (instance.alive) turn.call(instance, 'onDestroy');
  if (instance.hasWindow) turn.call(instance, 'onDetachedFromWindow');
  instance.alive = instance.hasWindow = false;
}

/** Brings a living instance up to date with the device, which may destroy its object. */
function applyConfiguration(turn: Turn, instance: Instance): void {
  const current = configurationFor(turn.device, instance);
  const changed = instance.alive ? changedKeys(instance, current) : [];
  instance.configuration = current;
  if (!changed.length) return;
  const method = 'ActivityRecord.ensureActivityConfiguration';
  const spared =
    changed.some((key) => CARRIER_KEYS.includes(key)) && behaves(turn.device, 'survivesCarrierChange')
      ? CARRIER_KEYS
      : [];
  const unhandled = changed.filter((key) => !instance.activity.configChanges.includes(key) && !spared.includes(key));
  if (unhandled.length) {
    turn.because(method, `${nameOf(instance)} is recreated, because its configChanges lacks ${listOf(unhandled)}.`);
    stop(turn, instance, true);
    destroy(turn, instance);
    turn.mark(instance, 'created');
  } else {
    const isDeclared = changed.every((key) => instance.activity.configChanges.includes(key));
    const cause = isDeclared ? 'its configChanges has' : 'it needs no restart for';
    turn.because(method, `${nameOf(instance)} is kept, because ${cause} ${listOf(changed)}.`);
    turn.call(instance, 'onConfigurationChanged');
  }
}

/** A resumed activity is paused for each delivery. */
export function deliverInPlace(turn: Turn, instance: Instance): void {
  for (const deliver of [deliverResults, deliverIntents]) {
    const waiting = deliver === deliverResults ? instance.pendingResults : instance.pendingIntents;
    if (!waiting) continue;
    turn.call(instance, 'onPause');
    deliver(turn, instance);
    turn.call(instance, 'onResume');
  }
}

export function resume(turn: Turn, instance: Instance): void {
  applyConfiguration(turn, instance);
  if (instance.state === 'resumed') return deliverInPlace(turn, instance);
  if (!instance.alive) create(turn, instance);
  else if (instance.state === 'stopped') restart(turn, instance);
  deliverIntents(turn, instance);
  deliverResults(turn, instance);
  showWindow(turn, instance);
}

/** Shows an instance behind a see-through one, or in the small window. Its results and intents wait until it is in front. */
export function showPaused(turn: Turn, instance: Instance): void {
  applyConfiguration(turn, instance);
  if (!instance.alive) {
    create(turn, instance);
    showWindow(turn, instance);
    pause(turn, instance);
  } else if (instance.state === 'stopped') {
    turn.call(instance, 'onRestart', 'onStart');
    instance.state = 'paused';
  }
}
