import type { World } from '../behaviour/changed';
import type { Evidence } from '../behaviour/evidence';
import { broughtBy, pathsBehind, type Brought } from '../behaviour/forwards';
import { nameOf } from '../behaviour/hops';
import type { Door, Hop, Move, Screen } from '../behaviour/model';
import { isCertain } from '../behaviour/screens';
import type { Action } from '../engine/action';
import {
  allInstances,
  baseActivity,
  newDevice,
  taskOf,
  topInstance,
  type Device,
  type Instance,
} from '../engine/device';
import { cards } from '../engine/recents';
import { isStandIn, OTHER } from '../engine/stand-ins';
import { firstIcon, step as stepEngine, type Outcome } from '../engine/step';
import { newestIn, type LevelSet } from '../engine/versions';
import { classOf, MAIN, type Activity, type App } from '../manifest/app';
import type { FinishScope } from '../source/screen';
import type { StepNote } from './story';

// Plays one step of a user's on the simulator, with all that the app does in answer.

/** What any user can do. `reopen` taps the app's newest card in Recents. */
export interface Gesture {
  type: 'back' | 'leave' | 'reopen' | 'pip';
}
export type Step = Door | Move | Gesture;

export const BACK: Gesture = { type: 'back' };
export const LEAVE: Gesture = { type: 'leave' };
export const REOPEN: Gesture = { type: 'reopen' };
export const PIP: Gesture = { type: 'pip' };

export interface Played {
  action: Action;
  outcome: Outcome;
  note: StepNote;
}

/** What became of one intent. */
export interface Arrival {
  hop: Hop;
  brought: Brought;
  how: 'created' | 'new-intent' | 'nowhere';
  instance: Instance | undefined;
}

/** The phone after a step, on the levels where the journey so far goes alike. */
export interface Visit {
  parent: Visit | null;
  step: Step | null;
  device: Device;
  levels: LevelSet;
  played: Played[];
  arrivals: Arrival[];
  /** `unseen`: a screen passed the user on to somewhere out of view. `impossible`: the step cannot be taken here. */
  end: 'threw' | 'unseen' | 'impossible' | null;
}

const FINISHES = { activity: 'finish', affinity: 'finish-affinity', task: 'finish-task' } as const;
const MOST_FORWARDS = 4;

export function atHome(app: App, levels: LevelSet): Visit {
  const device = newDevice([app], newestIn(levels));
  return { parent: null, step: null, device, levels, played: [], arrivals: [], end: null };
}

/** First step first. */
export function trailOf(visit: Visit): Visit[] {
  const trail: Visit[] = [];
  for (let at = visit; at.parent; at = at.parent) trail.unshift(at);
  return trail;
}

export function stepsOf(visit: Visit): Step[] {
  return trailOf(visit).flatMap(({ step }) => step ?? []);
}

/** The doors and moves that were taken, each followed by the forwards behind it. */
export function waysOf(visit: Visit): (Door | Move)[] {
  return stepsOf(visit).flatMap((step) => ('via' in step ? [step, ...step.via] : []));
}

/** Every intent that has arrived, the first first. */
export function hopsIn(visit: Visit): Hop[] {
  return trailOf(visit).flatMap(({ arrivals }) => arrivals.map(({ hop }) => hop));
}

class Player {
  private readonly visit: Visit;

  constructor(
    private readonly world: World,
    parent: Visit,
    private readonly step: Step,
    levels: LevelSet,
  ) {
    const device = { ...parent.device, api: newestIn(levels) };
    this.visit = { parent, step, device, levels, played: [], arrivals: [], end: null };
  }

  play(): Visit {
    const { step } = this;
    if (step.type === 'door') this.enter(step);
    else if (step.type === 'move') this.move(step, false);
    else this.gesture(step);
    return this.visit;
  }

  private act(action: Action, says: string, evidence: Evidence | null = null, isReaction = false): void {
    const { visit } = this;
    if (visit.end) return;
    const outcome = stepEngine(visit.device, action);
    visit.played.push({ action, outcome, note: { says, evidence, isReaction } });
    visit.device = outcome.device;
    visit.levels &= outcome.alike;
    if (outcome.refusal) visit.end = outcome.refusal.kind === 'throws' ? 'threw' : 'impossible';
  }

  private gesture({ type }: Gesture): void {
    const { device } = this.visit;
    if (type === 'back') return this.act({ kind: 'back' }, 'Press Back');
    if (type === 'leave') return this.act({ kind: 'home' }, 'Go Home');
    if (type === 'pip') {
      const screen = this.world.screenOf(topInstance(device)?.activity ?? OTHER);
      const says = `${nameOf(screen.activity)} enters picture-in-picture`;
      const place = screen.code?.entersPictureInPicture;
      return this.act({ kind: 'pip' }, says, place ? { kind: 'code', place, says } : null);
    }
    const card = cards(device).find((task) => !isStandIn(baseActivity(task)));
    if (card) this.act({ kind: 'recents', target: baseActivity(card) }, "Tap the app's card in Recents");
    else this.visit.end = 'impossible';
  }

  private enter({ kind, hop, entry }: Door): void {
    const target = this.world.twinOf(hop.target);
    if (kind === 'icon') {
      const isFirst = target === firstIcon(this.visit.device.apps[0]);
      return this.send(hop, () => (isFirst ? { kind: 'icon' } : { kind: 'icon', target }));
    }
    if (entry) {
      if (entry.kind === 'start') this.act({ kind: 'icon', target: OTHER }, 'Open another app');
      return this.send(hop, () => {
        const isAsked = stepEngine(this.visit.device, entry).refusal?.kind === 'choice';
        return isAsked ? { ...entry, options: { ...entry.options, choose: target } } : entry;
      });
    }
    if ((kind === 'widget' || kind === 'shortcut') && topInstance(this.visit.device)) this.gesture(LEAVE);
    this.send(hop, (first) => this.startOf(first, hop.options.from === 'context' ? 'start' : 'notification'));
  }

  private startOf({ target, options }: Hop, kind: 'start' | 'notification' = 'start'): Action {
    return { kind, target: this.world.twinOf(target), options };
  }

  private move(move: Move, isReaction: boolean, earlier?: Brought): void {
    const { from, hop, finish } = move;
    const caller = topInstance(this.visit.device);
    if (!caller || this.world.originalOf(caller.activity) !== from) {
      this.visit.end ??= isReaction ? 'unseen' : 'impossible';
      return;
    }
    if (!this.passesRootTest(move, caller)) {
      if (!isReaction) this.visit.end ??= 'impossible';
      return;
    }
    const finishesFirst = finish?.order === 'before' && finish.scope === 'activity' && !hop.options.from;
    const actionOf = (first: Hop): Action =>
      this.startOf(finishesFirst ? { ...first, options: { ...first.options, from: 'finishing' } } : first);
    this.send(hop, actionOf, isReaction, earlier, () => {
      if (finish) this.finish(caller, finish.scope, hop.call?.finish?.place ?? hop.evidence.place, hop.evidence.kind);
    });
  }

  /** `then` runs before the screen that opens can react, as the rest of the caller's method does. */
  private send(
    hop: Hop,
    actionOf: (first: Hop) => Action,
    isReaction = false,
    earlier?: Brought,
    then?: () => void,
  ): void {
    const { visit, world } = this;
    const changed = world.hopOf(hop);
    const isStacked = changed.below.length > 0;
    let lastId = 0;
    [...changed.below, changed].forEach((one, index) => {
      const action = index ? this.startOf({ ...one, options: { ...one.options, from: undefined } }) : actionOf(one);
      lastId = visit.device.lastInstanceId;
      this.act(action, one.evidence.says, one.evidence, isReaction || (isStacked && index > 0));
    });
    if (visit.end) return;
    const arrival = this.arrivalOf(hop, lastId, broughtBy(changed, earlier));
    visit.arrivals.push(arrival);
    then?.();
    if (arrival.instance && !isStandIn(hop.target)) this.react(arrival, arrival.instance);
  }

  private arrivalOf(hop: Hop, lastId: number, brought: Brought): Arrival {
    const { device, played } = this.visit;
    const { calls = [], changes } = played.at(-1)?.outcome ?? {};
    const own = allInstances(device).filter(({ activity }) => this.world.originalOf(activity) === classOf(hop.target));
    const created = own.find(({ id }) => id > lastId);
    if (created) return { hop, brought, how: 'created', instance: created };
    const isReached = ({ id, pendingIntents }: Instance): boolean =>
      calls.some(({ instance, callback }) => instance === id && callback === 'onNewIntent') ||
      (pendingIntents > 0 && !!changes?.has(id));
    const reused = own.find(isReached);
    return { hop, brought, how: reused ? 'new-intent' : 'nowhere', instance: reused };
  }

  private react(arrival: Arrival, instance: Instance): void {
    const { visit } = this;
    const screen = this.world.screenOf(instance.activity);
    const { code, handsOver, guardsTaskRoot } = screen;
    const isCreated = arrival.how === 'created';
    if (isCreated && guardsTaskRoot && !this.isRoot(instance) && arrival.brought.action === MAIN) {
      return this.finish(instance, 'activity', code?.guardsTaskRoot ?? null, 'code');
    }
    const forward = visit.arrivals.length > MOST_FORWARDS ? undefined : this.forwardOf(screen, arrival);
    if (forward) this.move(forward, true, arrival.brought);
    if (!handsOver || !isCreated) return;
    const { place = null, scope = 'activity' } = code?.finishesOnOpening ?? {};
    if (!forward && (screen.unreadStarts !== 'none' || screen.forwards.length)) visit.end ??= 'unseen';
    this.finish(instance, scope, place, code ? 'code' : 'manifest');
  }

  private forwardOf(screen: Screen, { hop, how, brought }: Arrival): Move | undefined {
    const { step } = this;
    const picked = 'via' in step ? step.via.find(({ from }) => from === screen.activity) : undefined;
    if (how === 'created') {
      return picked ?? pathsBehind(this.world.screenOf, { ...hop, passesOn: true }, false, brought)[0]?.[0];
    }
    const isSameCall = (move: Move): boolean => !!picked && move.hop.call?.place.start === picked.hop.call?.place.start;
    return screen.forwards.find((move) => move.when === 'new-intent' && (isCertain(move) || isSameCall(move)));
  }

  private isRoot(instance: Instance): boolean {
    return taskOf(this.visit.device, this.find(instance) ?? instance)?.instances[0]?.id === instance.id;
  }

  /** Whether the code's own test of isTaskRoot, if it has one, lets it make this start here. */
  private passesRootTest({ hop }: Move, caller: Instance): boolean {
    const wanted = hop.call?.guard.taskRoot ?? null;
    return wanted === null || wanted === this.isRoot(caller);
  }

  private find({ id }: Instance): Instance | undefined {
    return allInstances(this.visit.device).find((one) => one.id === id);
  }

  private finish(instance: Instance, scope: FinishScope, place: Evidence['place'], kind: Evidence['kind']): void {
    const { device } = this.visit;
    const { activity, id } = instance;
    const copies = allInstances(device).filter((one) => one.activity === activity);
    const index = copies.findIndex((one) => one.id === id);
    const found = copies[index];
    if (!found) return;
    // Removing the task that it has just started a screen in is a race, which apps that do so are taken to win.
    const isRacing = scope === 'task' && taskOf(device, found)?.instances.at(-1) !== found;
    const action: Action = { kind: FINISHES[isRacing ? 'affinity' : scope], target: activity };
    const says = `${nameOf(activity)} finishes`;
    this.act(index ? { ...action, nth: index + 1 } : action, says, { kind, place, says }, true);
  }
}

/** One visit for each group of `levels` on which the step goes alike, the newest first. */
export function take(world: World, from: Visit, step: Step, levels = from.levels): Visit[] {
  const visits: Visit[] = [];
  for (let left = levels; left;) {
    const visit = new Player(world, from, step, left).play();
    visits.push(visit);
    left &= ~visit.levels;
  }
  return visits;
}

/** Where a whole journey ends, for each group of levels. A group on which it cannot go on ends early. */
export function walk(world: World, from: Visit, steps: readonly Step[]): Visit[] {
  return steps.reduce((visits, step) => visits.flatMap((one) => (one.end ? one : take(world, one, step))), [from]);
}

export function topOf(world: World, { device }: Visit): Activity | undefined {
  const top = topInstance(device);
  return top && world.originalOf(top.activity);
}
