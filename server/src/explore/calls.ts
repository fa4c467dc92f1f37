import { behaviourOf, type Behaviour } from '../behaviour/behaviour';
import { isCast } from '../behaviour/cast';
import { castNamed } from '../behaviour/hops';
import type { Sources } from '../behaviour/model';
import type { Action } from '../engine/action';
import { classOf, type Activity } from '../manifest/app';
import type { FlagUse, Start } from '../source/start';
import { groupBy, memoize } from '../text/collections';
import { routeTo } from './offers';
import type { Route } from './witness';

// One call in the code, set where the simulator can play it by itself.

export interface Setting {
  target: Activity;
  /** The activity that makes the call, or a plain one that stands in for it. */
  caller: Activity;
  isCallerKnown: boolean;
  /** Ends with the caller on top. */
  route: Route;
}

function keyOf({ place, target }: Start): string {
  return `${place.start} ${target ?? ''} ${place.file}`;
}

const callers = memoize(({ project, navigation }: Behaviour) => {
  const made = project.app.activities.flatMap((activity) =>
    (navigation?.startsFrom(activity.name) ?? []).map((call) => ({ call, activity })),
  );
  return groupBy(made, ({ call }) => keyOf(call));
});

/** The activities that make a call: themselves, or through a base class, a fragment or a helper. */
export function callersOf(sources: Sources, call: Start): Activity[] {
  return (callers(behaviourOf(sources)).get(keyOf(call)) ?? []).map(({ activity }) => activity);
}

export function actionOf(call: Start, target: Activity): Action {
  const flags = call.flags?.map(({ flag }) => flag) ?? [];
  if (call.via === 'pending-intent' || call.via === 'shortcut')
    return { kind: 'notification', target, options: { flags } };
  if (call.context === 'non-activity') return { kind: 'start', target, options: { flags, from: 'context' } };
  return { kind: 'start', target, options: { flags, forResult: call.via === 'for-result' } };
}

/** Undefined where the target is unknown, or nothing could call it. */
export function settingOf(sources: Sources, call: Start): Setting | undefined {
  const behaviour = behaviourOf(sources);
  const { main } = behaviour;
  const target = castNamed(sources, call.target);
  if (!target || !main) return undefined;
  const real = callersOf(sources, call).find((one) => isCast(sources, one));
  const caller = real ?? (classOf(target) === main ? behaviour.onwardFrom(main)?.hop.target : main);
  const route = caller && routeTo(sources, caller);
  if (!caller || !route) return undefined;
  // A caller that passes the user on has yet to do so.
  const opened = route.steps.findIndex((step) => step.kind === 'icon' || ('target' in step && step.target === caller));
  const last = route.steps.findLastIndex((step) => step.kind === 'start' && step.target === caller);
  const length = behaviour.screenOf(caller).handsOver ? Math.max(opened, last) + 1 : route.steps.length;
  const cut = { ...route, steps: route.steps.slice(0, length), notes: route.notes?.slice(0, length) };
  return { target, caller, isCallerKnown: !!real, route: cut };
}

export function withoutFlag(call: Start, use: FlagUse): Start {
  return { ...call, flags: call.flags?.filter((other) => other !== use) ?? null };
}
