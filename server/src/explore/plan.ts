import { anyOtherScreen, type Behaviour } from '../behaviour/behaviour';
import { castOf, hasIcon, isPlain } from '../behaviour/cast';
import { landingOf } from '../behaviour/forwards';
import { hasFlag, nameOf, withFlags } from '../behaviour/hops';
import { standsApart } from '../behaviour/meant';
import type { Door, Hop, Move } from '../behaviour/model';
import { routesOf, routeWithin, type Route } from '../behaviour/routes';
import { frontTask, topInstance } from '../engine/device';
import { isExcluded } from '../engine/recents';
import { CUSTOM_TAB, OTHER } from '../engine/stand-ins';
import { classOf, isSingle, type Activity } from '../manifest/app';
import { uniqueBy } from '../text/collections';
import { BACK, LEAVE, PIP, REOPEN, stepsOf, type Step, type Visit } from './journey';

// Which steps are worth taking where. Plain screens are interchangeable, so the search goes round each unusual door or
// move by itself, and never through the product of them all.

/** One unusual door or move, and the search around it. */
export interface Focus {
  about: Door | Move;
  /** Two with the same one fare alike, so that if one holds the other need not be searched. */
  likeness: string;
  /** The steps that lead to where the search begins. */
  route: readonly Step[];
  /** `steps` are those taken since the route's end. */
  next: (visit: Visit, steps: readonly Step[]) => Step[];
}

const MOST_OWN_MOVES = 4;
const MOST_REDIRECTS = 3;
const LONGEST_DETOUR = 3;

function traitsOf(behaviour: Behaviour, named: Activity): string {
  const activity = classOf(named);
  const { lingers, sdk, entersPip } = behaviour.screenOf(activity);
  if (activity === behaviour.main || sdk || entersPip || hasIcon(behaviour, activity)) return activity.name;
  const { launchMode, documentLaunchMode, taskAffinity, excludeFromRecents, noHistory, window } = activity;
  const isApart = !isPlain(behaviour, activity) && standsApart(behaviour, activity);
  const leadsOn = !isPlain(behaviour, activity) && !!behaviour.onwardFrom(activity);
  return [
    launchMode,
    documentLaunchMode,
    taskAffinity,
    excludeFromRecents,
    noHistory,
    window,
    lingers,
    isApart,
    leadsOn,
  ].join();
}

function wordsOf({ options, below, evidence, isUnread, payload, sdk }: Hop): string {
  const { flags = [], forResult, from, action } = options;
  return [flags, forResult, from, action, below.length, evidence.kind, isUnread, payload?.extras, sdk?.name].join();
}

function isGesture({ type }: Step): boolean {
  return type !== 'door' && type !== 'move';
}

/** Leaves, and comes back by the icon. If that shows a task without a card, leaves again. */
function leaveAndReturn(behaviour: Behaviour, visit: Visit): Step[] {
  const steps = stepsOf(visit);
  const task = frontTask(visit.device);
  const [last, beforeLast] = steps.toReversed();
  const isIcon = (step: Step | undefined): step is Door => step?.type === 'door' && step.kind === 'icon';
  if (last === LEAVE) {
    const icon = steps.find(isIcon) ?? behaviour.icons[0];
    return icon && steps.filter((step) => step === LEAVE).length === 1 ? [icon] : [];
  }
  if (!task || task.base.component === OTHER) return [];
  return beforeLast !== LEAVE || (isIcon(last) && isExcluded(task)) ? [LEAVE] : [];
}

/** Whether the journey has reached its closing steps, after which the user does nothing new. */
function isClosing(steps: readonly Step[]): boolean {
  return steps.some((step) => isGesture(step) && step !== PIP);
}

function onwardAt(behaviour: Behaviour, top: Activity | undefined): Move[] {
  if (!top) return [];
  const onward = behaviour.onwardFrom(top);

  const isShut = top.launchMode === 'singleInstance' && behaviour.screenOf(top).unreadStarts === 'all';
  const isSure = onward && onward.hop.evidence.kind !== 'assumed';
  if (!isSure && isShut && hasIcon(behaviour, top)) return [anyOtherScreen(top)];
  return onward ? [onward] : [];
}

function unusualMoves(behaviour: Behaviour, from: Activity): Move[] {
  return behaviour.movesOf(from).filter((move) => {
    const { forResult } = move.hop.options;
    return !behaviour.isOrdinary(move) || !!move.hop.sdk || (!!forResult && from.launchMode === 'singleInstance');
  });
}

function iconFocus(behaviour: Behaviour, door: Door): Focus {
  const others = uniqueBy(behaviour.icons, ({ hop }) => hop.target).filter(({ hop }) => hop.target !== door.hop.target);
  return {
    about: door,
    likeness: `icon ${behaviour.icons.indexOf(door)}`,
    route: [],
    next(visit, steps) {
      if (!steps.length) return [door];
      const closing = leaveAndReturn(behaviour, visit);
      if (steps.at(-1) === LEAVE)
        return [...closing, REOPEN, ...(steps.length === 2 && door === behaviour.icons[0] ? others : [])];
      if (isClosing(steps)) return steps.at(-1) === BACK || steps.at(-1) === REOPEN ? [] : closing;
      return [...closing, ...(steps.length === 1 ? onwardAt(behaviour, topInstance(visit.device)?.activity) : [BACK])];
    },
  };
}

/** The door with the app closed, open, and open on another screen; once and twice; and what may follow it. */
function doorFocus(behaviour: Behaviour, door: Door): Focus {
  const { main, icons } = behaviour;
  const landing = landingOf(door);
  const toLanding = main && landing !== main && behaviour.movesOf(main).find((move) => landingOf(move) === landing);
  // A share or a link in the app's own scheme is an errand, and no page that the user would be glad to see again.
  const isCommand = door.kind === 'link' && !/^(?:https?|content|file):/.test(door.hop.options.data ?? '');
  const isFinal = door.kind === 'share' || (isCommand && classOf(door.hop.target) === main);
  const hasParent = door.kind === 'notification' && landing.parent !== null;
  return {
    about: door,
    likeness: [door.label, wordsOf(door.hop), ...door.via.map(({ hop }) => hop.target.name + wordsOf(hop))].join(' '),
    route: [],
    next(visit, steps) {
      const last = steps.at(-1);
      const top = topInstance(visit.device)?.activity;
      if (!last) return [...icons.slice(0, 1), door];
      if (last === BACK) return isFinal && (!top || top === OTHER) ? [REOPEN] : [];
      const uses = steps.filter((step) => step === door).length;
      const hasMoved = steps.some(({ type }) => type === 'move');
      const closing = uses === 1 && last !== REOPEN ? leaveAndReturn(behaviour, visit) : [];
      if (isClosing(steps)) return closing;
      const isCold = steps[0] === door;
      // While one of our screens covers the other app, that app can send nothing.
      const isCovered = !!door.entry && frontTask(visit.device)?.base.component === OTHER;
      const again = uses === 0 || (uses === 1 && !isCovered && (isCold || !hasMoved)) ? [door] : [];
      if (hasMoved || uses === 2) return [...again, ...closing];
      if (!uses) return [door, ...onwardAt(behaviour, top), ...(toLanding ? [toLanding] : [])];
      // A start that hands on the screen's own link is not made where there is none.
      const fits = ({ hop }: Move): boolean => !hop.passesOn || !hop.payload?.hasData || !!door.hop.payload?.hasData;
      const own = top && top !== main ? unusualMoves(behaviour, top).filter(fits).slice(0, MOST_OWN_MOVES) : [];
      const back = isCold && (isFinal || hasParent) ? [BACK] : [];
      return [...again, ...closing, ...onwardAt(behaviour, top), ...own, ...back];
    },
  };
}

/** With a video afloat: the icon, and each start that looks for a task. */
function whileFloating(behaviour: Behaviour, visit: Visit, steps: readonly Step[]): Step[] {
  const top = topInstance(visit.device)?.activity;
  if (steps.at(-1) === LEAVE) return leaveAndReturn(behaviour, visit);
  if (steps.at(-1) !== PIP) return [];
  const seeksTask = ({ hop }: Move): boolean => isSingle(hop.target) || hasFlag(hop, 'NEW_TASK');
  const moves = top ? behaviour.movesOf(top).filter(seeksTask) : [];
  const doors = behaviour.doors.filter(({ kind }) => kind === 'notification' || kind === 'widget');
  const keyOf = ({ hop }: Door | Move): string => traitsOf(behaviour, hop.target) + wordsOf(hop);
  const starts = [...moves, ...doors].filter(({ hop }) => !hop.target.supportsPictureInPicture);
  return [LEAVE, ...uniqueBy(starts, keyOf).slice(0, 2 * MOST_OWN_MOVES)];
}

function moveFocus(behaviour: Behaviour, route: readonly Step[], move: Move): Focus {
  const { from, hop, finish, when, via } = move;
  const isOnRoute = route.some((step) => 'hop' in step && landingOf(step) === landingOf(move));
  const screens = [from, hop.target, landingOf(move)].map((one) => traitsOf(behaviour, one));
  return {
    about: move,
    likeness: [
      ...screens,
      wordsOf(hop),
      finish?.order,
      finish?.scope,
      when,
      isOnRoute,
      via.map((one) => wordsOf(one.hop)),
    ].join(' '),
    route,
    next(visit, steps) {
      const last = steps.at(-1);
      if (!last) return [move];
      if (steps.includes(PIP)) return whileFloating(behaviour, visit, steps);
      if (isClosing(steps)) return last === BACK ? [] : leaveAndReturn(behaviour, visit);
      const closing = [...leaveAndReturn(behaviour, visit), BACK];
      const [top, below] = frontTask(visit.device)?.instances.toReversed() ?? [];
      if (!top || steps.length === LONGEST_DETOUR || (last.type === 'move' && last.when === 'redirect')) return closing;
      if (top.activity === CUSTOM_TAB) {
        return [...closing, ...behaviour.redirectsFor(below?.activity ?? from, hop.sdk).slice(0, MOST_REDIRECTS)];
      }
      const screen = behaviour.screenOf(top.activity);
      if (steps.length > 1) return closing;
      const onward = screen.sdk
        ? screen.moves
        : isPlain(behaviour, top.activity)
          ? []
          : onwardAt(behaviour, top.activity);
      return [...closing, ...onward, ...(screen.entersPip ? [PIP] : [])];
    },
  };
}

/** A start that means "back to there" is tried from there, if that screen leads here. */
function routeFor(behaviour: Behaviour, route: Route, move: Move): readonly Step[] {
  const target = landingOf(move);
  const there = (move.finish ?? move.when === 'back') && target !== move.from && routesOf(behaviour).get(target);
  const leadsHere = (one: Move): boolean =>
    landingOf(one) === move.from && !one.finish && !hasFlag(one.hop, 'CLEAR_TASK');
  const hither = there ? behaviour.movesOf(target).find(leadsHere) : undefined;
  return there && hither && !there.some((step) => landingOf(step) === move.from) ? [...there, hither] : route;
}

/** Browsers ask for a new task, which matters to a screen that would hide that task. */
function fromBrowser(door: Door): Door[] {
  const { entry, hop } = door;
  if (!entry || !hop.target.excludeFromRecents) return [];
  const evidence = {
    ...hop.evidence,
    says: hop.evidence.says.replace(
      'another app',
      entry.kind === 'link' ? 'a browser' : 'an app that asks for a new task',
    ),
  };
  const options = { ...entry.options, flags: ['NEW_TASK' as const] };
  return [{ ...door, entry: { ...entry, options }, hop: { ...withFlags(hop, ['NEW_TASK']), evidence } }];
}

export function* fociOf(behaviour: Behaviour): Generator<Focus> {
  if (behaviour.project.module.build?.isForTests) return;
  for (const icon of behaviour.icons) yield iconFocus(behaviour, icon);
  for (const door of behaviour.doors) {
    const { call } = door.hop;
    const isMove = door.kind === 'service' && call?.callerKind !== 'service' && call?.callerKind !== 'receiver';
    const focus = doorFocus(behaviour, door);
    // An activity's start on another context is a move, and is a door only to see whether it throws.
    const isLone = isMove || door.hop.target === OTHER || !behaviour.icons.length;
    yield isLone
      ? { ...focus, likeness: `lone ${focus.likeness}`, next: (_, steps) => (steps.length ? [] : [door]) }
      : focus;
    for (const other of isLone ? [] : fromBrowser(door)) yield doorFocus(behaviour, other);
  }
  const routes = routesOf(behaviour);
  for (const screen of castOf(behaviour).screens) {
    const known = routes.get(screen);
    // Whether a result arrives does not depend on the way there.
    const moves = known
      ? unusualMoves(behaviour, screen)
      : behaviour.screenOf(screen).moves.filter(({ hop }) => hop.options.forResult);
    const route = known ?? (moves.length ? routeWithin(behaviour, screen) : undefined);
    if (route) for (const move of moves) yield moveFocus(behaviour, routeFor(behaviour, route, move), move);
  }
}

export function describeFocus({ about }: Focus): string {
  return about.type === 'door' ? about.label : `${nameOf(about.from)} to ${nameOf(about.hop.target)}`;
}
