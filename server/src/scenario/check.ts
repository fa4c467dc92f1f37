import { allInstances, baseActivity, pinnedTask, stacking, topInstance, type Device } from '../engine/device';
import { cards } from '../engine/recents';
import type { Outcome } from '../engine/step';
import type { Call } from '../engine/turn';
import { classOf, type Activity } from '../manifest/app';
import { mapRefs, type Expectation, type ExpectedCall } from './model';
import type { Names } from './names';
import { printExpected } from './print';

export function observedTasks(device: Device): Expectation & { expect: 'tasks' } {
  const layers = stacking(device).map((layer) =>
    layer === 'home' ? layer : layer.instances.map(({ activity }) => activity),
  );
  return { expect: 'tasks', layers: layers.length > 1 ? layers : [] };
}

export function observedRecents(device: Device): Expectation & { expect: 'recents' } {
  return { expect: 'recents', activities: cards(device).map(baseActivity) };
}

export function observedPinned(device: Device): Expectation & { expect: 'pinned' } {
  return { expect: 'pinned', activities: pinnedTask(device)?.instances.map(({ activity }) => activity) ?? [] };
}

export function observedTop(device: Device): Expectation & { expect: 'top' } {
  return { expect: 'top', activity: topInstance(device)?.activity ?? null };
}

function sameActivities(expected: readonly Activity[], actual: readonly Activity[]): boolean {
  return expected.length === actual.length && expected.every((activity, index) => classOf(activity) === actual[index]);
}

function isCall(expected: ExpectedCall<Activity>, call: Call): boolean {
  return expected.callback === call.callback && (expected.activity && classOf(expected.activity)) === call.activity;
}

function tasksHold(expected: (Activity[] | 'home')[], device: Device): boolean {
  const actual = stacking(device).filter((layer) => layer !== 'home' || expected.includes('home'));
  const matches = (layer: Activity[] | 'home', index: number): boolean => {
    const other = actual[index];
    if (layer === 'home' || other === 'home' || !other) return layer === other;
    return sameActivities(
      layer,
      other.instances.map(({ activity }) => activity),
    );
  };
  return expected.length === actual.length && expected.every(matches);
}

function stateOf(device: Device, activity: Activity): string | undefined {
  return allInstances(device).find((instance) => instance.activity === classOf(activity))?.state;
}

/** Whether an expectation holds after the step that gave `outcome`. */
export function holds(expectation: Expectation, { device, calls, refusal }: Outcome): boolean {
  switch (expectation.expect) {
    case 'tasks':
      return tasksHold(expectation.layers, device);
    case 'pinned':
      return sameActivities(expectation.activities, observedPinned(device).activities);
    case 'top':
      return (expectation.activity && classOf(expectation.activity)) === observedTop(device).activity;
    case 'state':
      return stateOf(device, expectation.activity) === expectation.state;
    case 'recents':
      return sameActivities(expectation.activities, observedRecents(device).activities);
    case 'calls': {
      const waiting = [...expectation.calls];
      for (const call of calls) if (waiting[0] && isCall(waiting[0], call)) waiting.shift();
      return !waiting.length;
    }
    case 'no-calls':
      return !expectation.calls.some((expected) => calls.some((call) => isCall(expected, call)));
    case 'throws':
      return refusal?.kind === 'throws' && refusal.exception === expectation.exception;
    case 'choice': {
      const candidates = refusal?.kind === 'choice' ? refusal.candidates : [];
      const expected = new Set(expectation.activities);
      return candidates.length === expected.size && candidates.every((candidate) => expected.has(candidate));
    }
  }
}

export function describe(expectation: Expectation, names: Names): string {
  return printExpected(mapRefs(expectation, names.nameOf) as Expectation<string>);
}

export function describeCall(call: Call, names: Names): string {
  return describe({ expect: 'calls', calls: [call] }, names);
}

/** What was there instead, in the expectation's own notation. */
export function describeActual(expectation: Expectation, { device, calls, refusal }: Outcome, names: Names): string {
  switch (expectation.expect) {
    case 'tasks':
      return describe(observedTasks(device), names);
    case 'pinned':
      return describe(observedPinned(device), names);
    case 'top':
      return describe(observedTop(device), names);
    case 'state':
      return `${names.nameOf(expectation.activity)} ${stateOf(device, expectation.activity) ?? 'is in no task'}`;
    case 'recents':
      return describe(observedRecents(device), names);
    case 'calls':
    case 'no-calls':
      return describe({ expect: 'calls', calls: [...calls] }, names) || 'no callbacks';
    case 'throws':
      return refusal?.kind === 'throws' ? refusal.exception : 'nothing was thrown';
    case 'choice':
      return describe({ expect: 'choice', activities: refusal?.kind === 'choice' ? refusal.candidates : [] }, names);
  }
}
