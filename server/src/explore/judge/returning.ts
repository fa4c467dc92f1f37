import { hasIcon, isFullScreen, isInner } from '../../behaviour/cast';
import { hasFlag } from '../../behaviour/hops';
import { isOnlyForReading, standsApart } from '../../behaviour/meant';
import type { Door } from '../../behaviour/model';
import { allInstances, frontTask, liveTasks, topInstance, type Instance, type Task } from '../../engine/device';
import { cards, isExcluded } from '../../engine/recents';
import { CUSTOM_TAB, isStandIn } from '../../engine/stand-ins';
import { classOf, type Activity } from '../../manifest/app';
import type { Purpose } from '../../sdks/sdk';
import type { Verdict } from '../failure';
import { hopsIn, stepsOf, waysOf } from '../journey';
import type { Scene } from './scene';

// What a user expects on leaving the app and coming back: by the icon, or through Recents.

/** What it costs a user to lose a screen. An advert or a picker is as good as new when it is opened again. */
type Cost = 'work' | 'little' | 'nothing';
const COSTS: Partial<Record<Purpose, Cost>> = { login: 'work', payment: 'work', call: 'work', browser: 'little' };

/** A screen that the main one puts in its own place, such as terms to accept, and will put there again. */
function isGate(scene: Scene, subject: Activity): boolean {
  const opener = waysOf(scene.visit).findLast(({ hop }) => classOf(hop.target) === subject);
  if (opener?.type !== 'move' || !scene.isMain(opener.from) || scene.isMain(subject)) return false;
  return (opener.when === 'opening' && !!opener.finish) || hasFlag(opener.hop, 'CLEAR_TASK');
}

function costOf(scene: Scene, instance: Instance): Cost {
  const subject = scene.screenIn(instance);
  const move = stepsOf(scene.visit).findLast((step) => step.type === 'move');
  const sdk = move?.hop.sdk ?? scene.world.screenOf(subject).sdk ?? (move && scene.world.screenOf(move.from).sdk);
  if (sdk) return COSTS[sdk.purpose] ?? 'nothing';
  if (!scene.lasts(instance) || isGate(scene, subject)) return 'little';
  if (isOnlyForReading(scene.world.behaviour) && scene.world.screenOf(subject).code) return 'little';
  // A screen with a filter of its own may never be opened from within.
  const isUnlikely = !move?.hop.call && !scene.isMain(subject) && !isInner(scene.world.behaviour, subject);
  return subject === CUSTOM_TAB || isUnlikely ? 'little' : 'work';
}

function otherIcon(scene: Scene, { hop }: Door, task: Task): Verdict {
  const isSwallowed = scene.visit.arrivals[0]?.how === 'nowhere' && frontTask(scene.after)?.id === task.id;
  const isOwn = scene.baseOf(task) === classOf(hop.target);
  return isSwallowed && !isOwn ? { kind: 'icon-shows-other', subject: hop.target, hop } : 'delivered';
}

export function judgeIcon(scene: Scene, door: Door): Verdict | undefined {
  const { parent } = scene.visit;
  const task = parent?.step?.type === 'leave' && parent.parent && frontTask(parent.parent.device);
  const left = task ? task.instances.at(-1) : undefined;
  if (!task || !left || scene.isForeign(task)) return undefined;
  const icon = classOf(door.hop.target);
  if (icon !== scene.ownIcon()) return otherIcon(scene, door, task);
  const wasThere = ({ id }: Instance): boolean => allInstances(scene.before).some((one) => one.id === id);
  if (!scene.stays(left) || !wasThere(left) || scene.isSideTask(task) || icon.clearTaskOnLaunch) return undefined;

  const subject = scene.screenIn(left);
  const top = topInstance(scene.after);
  if (top?.id === left.id) return 'resumes';
  const cost = costOf(scene, left);
  if (!scene.now(left)) {
    // The launcher has chosen this side screen again, as it did before.
    if (top?.activity === left.activity && door.via.length && !scene.isMain(subject)) return undefined;
    return subject.finishOnTaskLaunch || cost === 'nothing'
      ? undefined
      : { kind: 'icon-destroys', subject, isMild: cost !== 'work' || isExcluded(task) };
  }
  if (top && scene.taskNow(top) === scene.taskNow(left)) {
    // A second icon is a way to one screen, so showing that screen is all that it promises.
    if (door !== scene.world.behaviour.icons[0] && !scene.doubled()) return undefined;
    const isSingle = icon.launchMode !== 'standard' && icon.launchMode !== 'singleTop';
    // With a standard launcher this takes a cold start by another door too, so only typed work is worth a warning.
    const isOwnWork =
      !scene.isMain(subject) && scene.world.screenOf(subject).takesText && scene.doors()[0]?.kind !== 'service';
    return cost === 'nothing'
      ? undefined
      : { kind: 'icon-covers', subject, isMild: cost !== 'work' || (!isSingle && !isOwnWork) };
  }
  // A screen that only a notification has opened was never part of what the icon leads to.
  if (!scene.doors().every(({ kind }) => kind === 'icon')) return undefined;
  const opener = hopsIn(scene.visit).findLast(({ target }) => classOf(target) === subject);
  const isSentApart =
    subject.launchMode === 'singleInstance' && ((!!opener && hasFlag(opener, 'NEW_TASK')) || isGate(scene, subject));
  return { kind: 'icon-strands', subject, isMild: !scene.lasts(left) || (isSentApart && !scene.isMain(subject)) };
}

function leaving(scene: Scene): Verdict | undefined {
  const left = topInstance(scene.before);
  if (!left || !scene.stays(left) || scene.now(left)) return undefined;
  const subject = scene.screenIn(left);
  const { behaviour } = scene.world;
  if (subject === CUSTOM_TAB) return { kind: 'leaving-destroys', subject };
  const isBrief = !isFullScreen(behaviour, subject) || subject.excludeFromRecents || standsApart(behaviour, subject);
  const isWithin = scene.isMain(subject) || (isInner(behaviour, subject) && scene.visit.parent?.step?.type === 'move');
  return isBrief || !isWithin || !subject.noHistory ? undefined : { kind: 'leaving-destroys', subject, isMild: true };
}

function missingCard(scene: Scene, task: Task): Verdict | undefined {
  const own = task.instances.filter((one) => !isStandIn(one.activity) && scene.stays(one));
  const main = own.map((one) => scene.screenIn(one)).find((one) => scene.isMain(one));
  const [root] = task.instances;
  // An errand that would have finished by now is no longer there to hide anything.
  if (root && !scene.lasts(root) && isExcluded(task) && scene.doors().length > 1) return undefined;
  // A dialog in a task of its own hides the card only until it is answered.
  const left = topInstance(scene.before);
  if (left && !scene.lasts(left) && frontTask(scene.before) !== task) return undefined;
  if (main) return { kind: 'card-missing', subject: main };
  const doors = scene.doors();
  const isShownByIcon = doors.length > 1 && doors.at(-1)?.kind === 'icon' && frontTask(scene.before) === task;
  if (!own[0] || !isShownByIcon || scene.isSideTask(task)) return undefined;
  // Browsers open links in a new task every day; other ways in must come just before the icon.
  return { kind: 'card-missing', subject: scene.screenIn(own[0]), isMild: doors[0]?.kind !== 'link' };
}

function listed(scene: Scene): Verdict | undefined {
  const { world, before, after } = scene;
  const running = liveTasks(before).filter((task) => !scene.isForeign(task) && task.id !== before.pinned);
  if (!running.length) return undefined;
  const shown = cards(after).filter(
    (task) => !isStandIn(scene.baseOf(task)) || task.instances[0]?.activity === CUSTOM_TAB,
  );
  for (const task of running) {
    const isLost =
      !shown.some(({ id }) => id === task.id) && !task.instances.every(({ activity }) => activity.noHistory);
    const missing = isLost && missingCard(scene, task);
    if (missing) return missing;
  }
  const dead = shown.find((task) => !task.instances.length && hasIcon(world.behaviour, scene.baseOf(task)));
  const live = shown.filter((task) => task.instances.some((one) => scene.stays(one)));
  const main = live.find((task) => task.instances.some((one) => scene.isMain(scene.screenIn(one))));
  if (dead && main) {
    const isUnseen = scene.doors().some(({ via }) => via.some(({ hop }) => hop.isUnread));
    const subject = scene.baseOf(main);
    // That card leads on to a singleInstance screen just as the icon does.
    return { kind: 'card-dead', subject, isMild: isUnseen || subject.launchMode === 'singleInstance' };
  }
  const [newest, other] = live.filter((task) => !scene.isSideTask(task)).sort((a, b) => b.id - a.id);
  if (!newest || !other) return 'listed';
  const subject = scene.baseOf(newest);
  const isMild = subject === CUSTOM_TAB || scene.doors().some(({ entry, kind }) => entry ?? kind === 'service');
  return { kind: 'card-second', subject, isMild };
}

export function judgeLeaving(scene: Scene): (Verdict | undefined)[] {
  return [leaving(scene), listed(scene)];
}

export function judgeRecents(scene: Scene): Verdict | undefined {
  const top = topInstance(scene.after);
  if (!top) return undefined;
  if (!scene.isNew(top)) return 'resumes';
  const subject = scene.screenIn(top);
  const { code, readsIntent, checksHistory, unreadStarts } = scene.world.screenOf(subject);
  if (!code || unreadStarts === 'all' || !readsIntent) return undefined;
  return checksHistory ? 'delivered' : { kind: 'intent-replayed', subject, isMild: true };
}
