import type { Action, StartOptions } from '../engine/action';
import { allInstances, baseActivity, taskOf, type Instance, type Task } from '../engine/device';
import { cards } from '../engine/recents';
import { OTHER } from '../engine/stand-ins';
import { firstIcon, type Outcome } from '../engine/step';
import { classOf, type Activity, type App } from '../manifest/app';
import type { Expectation } from '../scenario/model';
import type { Probe, Route } from './witness';

// The words for witnesses that need no search, such as that an attribute does nothing. Conditions compare names, so that they also serve for an edited app.

export const HOME: Action = { kind: 'home' };
export const BACK: Action = { kind: 'back' };
export const SWITCH_APP: Action = { kind: 'icon', target: OTHER };
export const TASKS: Probe = { observe: 'tasks' };
export const RECENTS: Probe = { observe: 'recents' };
export const FROM_HOME: Route = { steps: [], calls: [] };

export function tap(app: App, icon: Activity): Action {
  return icon === firstIcon(app) ? { kind: 'icon' } : { kind: 'icon', target: icon };
}

export function start(target: Activity, options: StartOptions = {}): Action {
  return { kind: 'start', target, options };
}

export function top(activity: Activity): Expectation {
  return { expect: 'top', activity: classOf(activity) };
}

export function tasksWhere(when: Probe['when']): Probe {
  return { observe: 'tasks', when };
}

export function recentsWhere(when: (shown: Task[], now: Outcome) => boolean): Probe {
  return { observe: 'recents', when: (now) => when(cards(now.device), now) };
}

export function instancesOf({ device }: Outcome, activity: Activity): Instance[] {
  return allInstances(device).filter((instance) => instance.activity.name === classOf(activity).name);
}

export function taskHolding(outcome: Outcome, activity: Activity): Task | undefined {
  const [instance] = instancesOf(outcome, activity);
  return instance && taskOf(outcome.device, instance);
}

export function isCardOf(task: Task, activity: Activity): boolean {
  return baseActivity(task).name === classOf(activity).name;
}
