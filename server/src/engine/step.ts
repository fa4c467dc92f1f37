import { classOf, iconCategory, iconsOf, MAIN, simpleName, type Activity, type App } from '../manifest/app';
import { memoize } from '../text/collections';
import type { Action, StartOptions } from './action';
import {
  allInstances,
  appOf,
  cloneDevice,
  taskOf,
  targets,
  topInstance,
  type Device,
  type Instance,
  type Task,
} from './device';
import { contentOf } from './entries';
import type { Intent } from './intent';
import { finishAffinity, finishAndRemoveTask, finishItself, pressBack, pressUp } from './leave';
import { closePip, enterPip, expandPip, pinnedTop } from './pip';
import { cards } from './recents';
import { checkAccess, resolveImplicit } from './resolve';
import { settle } from './settle';
import { OTHER } from './stand-ins';
import { startActivity } from './start';
import { changeConfiguration, findCard, goHome, killApp, openCard, swipeCard } from './system';
import { impossible, nameOf, Refused, throwIn, Turn, type Call, type Change, type Reason, type Refusal } from './turn';
import { behaves, EVERY_LEVEL, newestIn, type LevelSet } from './versions';

export interface Outcome {
  device: Device;
  calls: readonly Call[];
  reasons: readonly Reason[];
  /** By instance id. */
  changes: ReadonlyMap<number, Change>;
  /** If set, the device is as it was. */
  refusal: Refusal | null;
  /**
   * The levels on which this step, from this state, gives the same state, cards, changes and callbacks. Only the
   * callbacks' order and the reasons may differ.
   */
  alike: LevelSet;
}

export const firstIcon = memoize((app: App) => iconsOf(app).at(0));

/** Does one thing to a phone, and runs it until it is idle. `device` itself is left as it was. */
export function step(device: Device, action: Action): Outcome {
  const turn = new Turn(cloneDevice(device));
  const agreement = (turn.device.agreement = { levels: EVERY_LEVEL });
  try {
    perform(turn, action);
    settle(turn);
    // Levels that list different cards are not alike.
    cards(turn.device);
  } catch (error) {
    if (!(error instanceof Refused)) throw error;
    return {
      device,
      calls: [],
      reasons: [error.refusal.reason],
      changes: new Map(),
      refusal: error.refusal,
      alike: agreement.levels,
    };
  }
  turn.device.agreement = null;
  return {
    device: turn.device,
    calls: turn.calls,
    reasons: turn.reasons,
    changes: turn.changes,
    refusal: null,
    alike: agreement.levels,
  };
}

/**
 * Takes a step on all of `levels`, whose phones are all in the state of `device`, with one run for each group of
 * levels that act alike. Newest first. Each outcome's `alike` is its group, so together they are `levels`.
 */
export function stepOnLevels(device: Device, levels: LevelSet, action: Action): Outcome[] {
  const outcomes: Outcome[] = [];
  for (let left = levels; left;) {
    const api = newestIn(left);
    const outcome = step(api === device.api ? device : { ...device, api }, action);
    outcome.alike &= left;
    left &= ~outcome.alike;
    outcomes.push(outcome);
  }
  return outcomes;
}

function perform(turn: Turn, action: Action): void {
  const { device } = turn;
  const isAtHome = !topInstance(device);
  switch (action.kind) {
    case 'icon':
      return tapIcon(turn, action.target ?? firstIcon(device.apps[0]) ?? impossible('The app has no enabled icon.'));
    case 'start':
      return start(turn, action.target, action.options);
    case 'notification':
      checkAccess(device, action.target, appOf(device, action.target));
      return void startActivity(turn, { intent: intentFor(action.target, action.options) });
    case 'link':
    case 'share':
      tapIcon(turn, OTHER);
      settle(turn);
      return start(turn, undefined, { ...action.options, ...contentOf(action) }, appOf(device, OTHER));
    case 'home':
      return isAtHome ? turn.because('Launcher', 'Home is in front already.') : goHome(turn);
    case 'back':
      return isAtHome ? turn.because('Launcher', 'Back does nothing on Home.') : pressBack(turn, ...locate(device));
    case 'up':
      return pressUp(turn, ...locate(device));
    case 'recents':
      return openCard(turn, findCard(device, action.target, action.nth));
    case 'swipe':
      return swipeCard(turn, findCard(device, action.target, action.nth));
    case 'finish':
      return finish(turn, ...locate(device, action.target, action.nth));
    case 'finish-affinity':
      return finishAffinity(turn, ...locate(device, action.target, action.nth));
    case 'finish-task':
      return finishAndRemoveTask(turn, ...locate(device, action.target, action.nth));
    case 'rotate':
      return changeConfiguration(turn, ['orientation', 'screenSize']);
    case 'config':
      return changeConfiguration(turn, action.keys);
    case 'kill':
      return killApp(turn);
    case 'pip':
      return enterPip(turn, ...locate(device));
    case 'pip-expand':
      return expandPip(turn);
    case 'pip-close':
      return closePip(turn);
  }
}

/** The `nth` instance of `activity` from the front, or else the resumed one. */
function locate(device: Device, activity?: Activity, nth = 1): [Instance, Task] {
  const instances = activity && allInstances(device).filter((one) => one.activity === classOf(activity));
  const instance = instances ? instances[nth - 1] : topInstance(device);
  const task = instance && taskOf(device, instance);
  if (instance && task) return [instance, task];
  if (!activity) return impossible('Home is in front, so no activity can do this.');
  const count = instances?.length ?? 0;
  return impossible(`${simpleName(activity)} ${count ? `has no instance ${nth}, only ${count}` : 'is in no task'}.`);
}

function finish(turn: Turn, instance: Instance, task: Task): void {
  turn.because('ActivityRecord.finishIfPossible', `${nameOf(instance)} finishes, and leaves its task.`);
  finishItself(turn, instance, task);
}

function intentFor(component: Activity, { action, categories, data, type, flags }: StartOptions): Intent {
  return { component, action, categories, data, type, flags: new Set(flags) };
}

function tapIcon(turn: Turn, icon: Activity): void {
  const category = iconCategory(icon);
  if (!icon.enabled || !category)
    impossible(`${simpleName(icon)} has no icon: that needs it enabled, with a MAIN and LAUNCHER filter.`);
  checkAccess(turn.device, icon, null);
  goHome(turn);
  const intent = intentFor(icon, { action: MAIN, categories: [category], flags: ['NEW_TASK', 'RESET_TASK_IF_NEEDED'] });
  startActivity(turn, { intent, fromHome: true });
}

function checkContextStart(device: Device, app: App): void {
  const isSpared = targets(app, 24) && !targets(app, 28) && behaves(device, 'contextStartSparesTargets24To27');
  if (isSpared || behaves(device, 'contextStartNeverThrows')) return;
  throwIn('AndroidRuntimeException', 'ContextImpl.startActivity', 'A start from outside an activity needs NEW_TASK.');
}

/** `sender` is the calling app, where that is not the resumed activity's. */
function start(turn: Turn, named: Activity | undefined, options: StartOptions, sender?: App): void {
  const { device } = turn;
  const [instance, task] =
    options.from === 'context' ? [] : options.from === 'pinned' ? pinnedTop(device) : locate(device);
  const caller = sender ?? (instance ? appOf(device, instance.activity) : device.apps[0]);
  if (!instance && !options.flags?.includes('NEW_TASK')) checkContextStart(device, caller);
  const target = named ?? resolveImplicit(turn, options, caller);
  checkAccess(device, target, caller, named !== undefined);

  const isFinishing = options.from === 'finishing';
  if (instance && task && isFinishing) finish(turn, instance, task);
  const source = instance && task && { instance, task, isFinishing };
  startActivity(turn, { intent: intentFor(target, options), source, forResult: options.forResult });
}
