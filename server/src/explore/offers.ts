import { behaviourOf } from '../behaviour/behaviour';
import { isCast } from '../behaviour/cast';
import { asItIs } from '../behaviour/changed';
import type { Evidence } from '../behaviour/evidence';
import { landingOf } from '../behaviour/forwards';
import { nameOf } from '../behaviour/hops';
import type { Door, DoorKind, Move, Sources } from '../behaviour/model';
import { routeWithin } from '../behaviour/routes';
import type { Action } from '../engine/action';
import { frontTask, type Device } from '../engine/device';
import { CUSTOM_TAB } from '../engine/stand-ins';
import { levelSet, NEWEST_API } from '../engine/versions';
import { classOf, type Activity } from '../manifest/app';
import { uniqueBy } from '../text/collections';
import { atHome, take, trailOf, walk, type Step, type Visit } from './journey';
import type { StepNote } from './story';
import { prove, type Line, type Route, type Witness } from './witness';

// An app's doors and moves as the simulator's own steps, for whoever plays them by hand.

const MOST_OFFERS = 60;

export interface Offer {
  label: string;
  kind: DoorKind;
  isDoor: boolean;
  /** With what the app does in answer. */
  steps: Action[];
  notes: StepNote[];
  evidence: Evidence;
}

function labelOf(step: Door | Move): string {
  const landing = nameOf(landingOf(step));
  if (step.type === 'door')
    return step.via.length && step.kind !== 'icon' ? `${step.label}, on to ${landing}` : step.label;
  if (step.when === 'redirect' || step.when === 'search')
    return step.when === 'search' ? 'Search' : `Redirect to ${landing}`;
  const notes = [...(step.hop.options.flags ?? []), ...(step.finish ? ['finish'] : [])];
  return `Open ${landing}${notes.length ? ` (${notes.join(', ')})` : ''}`;
}

function kindOf(step: Door | Move): DoorKind {
  if (step.type === 'door') return step.kind;
  return step.when === 'search' ? 'search' : step.when === 'redirect' ? 'login' : 'in-app';
}

/** The app's real doors, and the moves of the screen that is on top of `device`. */
export function offersAt(sources: Sources, device: Device): Offer[] {
  const behaviour = behaviourOf(sources);
  const [top, below] =
    frontTask(device)
      ?.instances.map(({ activity }) => activity)
      .reverse() ?? [];
  const redirects = top === CUSTOM_TAB && below && isCast(sources, below) ? behaviour.redirectsFor(below) : [];
  const moves = top && isCast(sources, top) ? behaviour.movesOf(top) : redirects;
  const doors = [...behaviour.icons, ...behaviour.doors.filter(({ hop }) => isCast(sources, hop.target))];
  const here: Visit = {
    parent: null,
    step: null,
    device,
    levels: levelSet([device.api]),
    played: [],
    arrivals: [],
    end: null,
  };
  return [moves, doors]
    .flatMap((steps) => uniqueBy<Door | Move>(steps, labelOf).slice(0, MOST_OFFERS))
    .flatMap((step) => {
      const [visit] = take(asItIs(behaviour), here, step);
      if (!visit || visit.end === 'impossible') return [];
      const [steps, notes] = [visit.played.map(({ action }) => action), visit.played.map(({ note }) => note)];
      const { evidence } = step.hop;
      return [{ label: labelOf(step), kind: kindOf(step), isDoor: step.type === 'door', steps, notes, evidence }];
    });
}

/** Some steps from Home as the simulator's, on the newest Android. Undefined if they cannot be taken. */
export function spelledOut(sources: Sources, steps: readonly Step[]): Route | undefined {
  const behaviour = behaviourOf(sources);
  const [end] = walk(asItIs(behaviour), atHome(sources.project.app, levelSet([NEWEST_API])), steps);
  if (!end || end.end === 'threw' || end.end === 'impossible') return undefined;
  const trail = trailOf(end);
  const played = trail.flatMap((visit) => visit.played);
  const calls = trail.flatMap(({ arrivals }) => arrivals.flatMap(({ hop }) => hop.call ?? []));
  return { steps: played.map(({ action }) => action), notes: played.map(({ note }) => note), calls };
}

/** The app's own way to a screen. It needs no search. */
export function routeTo(sources: Sources, activity: Activity): Route | undefined {
  const route = routeWithin(behaviourOf(sources), classOf(activity));
  return route && spelledOut(sources, route);
}

/** A witness, if the lines show their surprise once the app has opened `activity`. */
export function proveAt(
  sources: Sources,
  activity: Activity,
  title: string,
  lines: readonly Line[],
): Witness | undefined {
  const route = routeTo(sources, activity);
  return route && prove(sources.project.app, title, route, lines);
}
