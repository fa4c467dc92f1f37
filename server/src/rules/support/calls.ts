import { isIcon, type Activity } from '../../manifest/app';
import { activityNamed } from '../../project/origins';
import type { FlagUse, Start } from '../../source/start';
import { groupBy, memoize } from '../../text/collections';
import { castOf, isKnown, nextScreen } from './roles';
import { opening, routesTo } from './routes';
import type { Context } from '../rule';
import { start } from './script';
import type { Route } from '../../explore/witness';

/** A call in the code, set in a scene that the simulator can play. */
export interface Scene {
  target: Activity;
  /** The activity that makes the call, or a plain one that stands in for it. */
  caller: Activity;
  isCallerKnown: boolean;
  /** Ends with the caller on top. */
  route: Route;
}

export function activityOf({ project }: Context, name: string | null): Activity | undefined {
  const activity = name === null ? undefined : activityNamed(project, name);
  return activity?.enabled && isKnown(activity) ? activity : undefined;
}

function keyOf({ place, target }: Start): string {
  return `${place.start} ${target ?? ''} ${place.file}`;
}

const callers = memoize(({ project, navigation }: Context) => {
  const made = project.app.activities.flatMap((activity) =>
    (navigation?.startsFrom(activity.name) ?? []).map((call) => ({ call, activity })),
  );
  return groupBy(made, ({ call }) => keyOf(call));
});

/** The activities that make a call: themselves, or through a base class, a fragment or a helper. */
export function callersOf(context: Context, call: Start): Activity[] {
  return (callers(context).get(keyOf(call)) ?? []).map(({ activity }) => activity);
}

/** Undefined where the target is unknown, or nothing could call it. */
export function sceneOf(context: Context, call: Start): Scene | undefined {
  const target = activityOf(context, call.target);
  if (!target) return undefined;
  const real = callersOf(context, call).find(isKnown);
  const caller = real ?? nextScreen(context, target)?.screen ?? castOf(context).launcher;
  const first = caller && opening(context, caller);
  if (!caller || (!real && caller === target)) return undefined;
  // The shortest way, since the call is what matters here.
  const steps = isIcon(caller) || !first ? routesTo(context, caller).at(-1)?.steps : [first, start(caller)];
  return steps && { target, caller, isCallerKnown: !!real, route: { steps, calls: [] } };
}

export function withoutFlag(call: Start, use: FlagUse): Start {
  return { ...call, flags: call.flags?.filter((other) => other !== use) ?? null };
}
