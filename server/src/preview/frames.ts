import { allInstances, baseActivity, pinnedTask, stacking, taskById, topInstance } from '../engine/device';
import type { Device, Instance, Task } from '../engine/device';
import { cards, isExcluded } from '../engine/recents';
import { isStandIn } from '../engine/stand-ins';
import { step, type Outcome } from '../engine/step';
import type { Activity } from '../manifest/app';
import { describe, describeCall, observedTasks } from '../scenario/check';
import type { Names } from '../scenario/names';
import type { CardView, Frame, InstanceView, TaskView } from './protocol';

export function affinityLabel(affinity: string | null): string {
  return affinity ?? 'no affinity';
}

export function modeLabel({ unknown, launchMode }: Activity): string {
  return unknown.includes('launchMode') ? 'unknown mode' : launchMode;
}

function traitsOf({ activity, alive, resultTo, intent }: Instance): string[] {
  return [
    activity.window !== 'opaque' && 'see-through',
    (activity.noHistory || intent.flags.has('NO_HISTORY')) && 'noHistory',
    resultTo !== null && 'owes a result',
    !alive && 'not in memory',
  ].filter((trait) => trait !== false);
}

function instanceView(instance: Instance, { changes }: Outcome, names: Names): InstanceView {
  const { id, activity, state } = instance;
  return {
    id,
    name: names.nameOf(activity),
    launchMode: modeLabel(activity),
    state,
    traits: traitsOf(instance),
    isForeign: isStandIn(activity),
    change: changes.get(id) ?? null,
  };
}

function statusOf(task: Task, shown: readonly Task[]): TaskView['card'] {
  return shown.includes(task) ? 'shown' : isExcluded(task) ? 'excluded' : 'hidden';
}

function cardViews(device: Device, shown: readonly Task[], names: Names): CardView[] {
  const listed = [...device.recents, ...device.hidden].flatMap((id) => taskById(device, id) ?? []);
  return [...shown, ...listed.filter((task) => !shown.includes(task) && task.instances.length)].map((task) => {
    const target = baseActivity(task);
    const place = shown.filter((other) => baseActivity(other) === target).indexOf(task);
    const line = (kind: 'recents' | 'swipe'): string =>
      names.print({ kind, target, nth: place ? place + 1 : undefined });
    const top = task.instances.at(-1);
    return {
      task: task.id,
      name: names.nameOf(target),
      top: top ? names.nameOf(top.activity) : null,
      status: statusOf(task, shown),
      isExcluded: isExcluded(task),
      steps: place < 0 ? null : { open: line('recents'), swipe: line('swipe') },
    };
  });
}

function whereBackGoes(device: Device, nameOf: (activity: Activity) => string): Frame['back'] {
  const current = topInstance(device);
  if (!current) return { text: 'Back does nothing on Home', instance: null };
  const after = step(device, { kind: 'back' }).device;
  const next = topInstance(after);
  const isKept = allInstances(after).some(({ id }) => id === current.id);
  const text = `Back goes to ${next ? nameOf(next.activity) : 'Home'}${isKept ? `, and keeps ${nameOf(current.activity)}` : ''}`;
  return { text, instance: next?.id ?? null };
}

/** Draws the phone after a step. `before` supplies the instances that the step destroyed. */
export function frameOf(outcome: Outcome, before: Device, names: Names): Omit<Frame, 'step'> {
  const { device, changes, reasons, calls } = outcome;
  const shown = cards(device);
  const taskView = (task: Task): TaskView => ({
    id: task.id,
    affinity: affinityLabel(baseActivity(task).taskAffinity),
    card: statusOf(task, shown),
    instances: task.instances.map((instance) => instanceView(instance, outcome, names)),
  });
  const layers = stacking(device).map((task) => (task === 'home' ? task : taskView(task)));
  const pinned = pinnedTask(device);
  const top = topInstance(device);
  return {
    layers,
    pinned: pinned?.instances.length ? taskView(pinned) : null,
    cards: cardViews(device, shown, names),
    destroyed: allInstances(before)
      .filter(({ id }) => changes.get(id) === 'destroyed')
      .map((instance) => instanceView(instance, outcome, names)),
    top: top ? names.nameOf(top.activity) : null,
    back: whereBackGoes(device, names.nameOf),
    reasons: outcome.refusal ? [] : [...reasons],
    calls: calls.map((call) => describeCall(call, names)),
    checks: [],
    problem: null,
    choices: [],
    stacks: layers.length > 1 ? describe(observedTasks(device), names) : 'none',
  };
}
