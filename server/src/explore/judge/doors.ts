import type { Behaviour } from '../../behaviour/behaviour';
import { castOf } from '../../behaviour/cast';
import { isRedirect } from '../../behaviour/doors';
import { hasFlag, UNREAD_ACTION } from '../../behaviour/hops';
import type { Door, Screen } from '../../behaviour/model';
import { frameworkFor } from '../../behaviour/screens';
import { allInstances, topInstance } from '../../engine/device';
import { cards } from '../../engine/recents';
import { isStandIn } from '../../engine/stand-ins';
import { classOf, MAIN } from '../../manifest/app';
import type { Verdict } from '../failure';
import type { Arrival } from '../journey';
import type { Scene } from './scene';

// What a user expects of a link, a share, a notification and their kin.

const FOR_RESULT = /^android\.intent\.action\.(?:PICK|GET_CONTENT)$/;
const SHARED_KEYS = ['EXTRA_TEXT', 'EXTRA_STREAM'];

/** Two copies of a framework's activity run the whole app twice. A native screen is often written to be copied. */
function isHarmlessCopy(behaviour: Behaviour, { activity, code, readsNewIntent }: Screen, door: Door): boolean {
  // Another app can get a result only from a copy in its own task.
  const answers = castOf(behaviour)
    .namesOf(activity)
    .some(({ filters }) => filters.some(({ actions }) => actions.some((action) => FOR_RESULT.test(action))));
  if (answers || isRedirect(door)) return true;
  if (frameworkFor(behaviour, activity)) return false;
  return (
    door.kind === 'open' || !!code?.onNewIntent || (readsNewIntent === false && activity.launchMode !== 'singleTop')
  );
}

function once(scene: Scene, door: Door): Verdict | undefined {
  const { world, visit } = scene;
  const copy = scene.doubled();
  if (!copy) return allInstances(scene.before).length ? 'once' : undefined;
  const subject = scene.screenIn(copy.fresh);
  const screen = world.screenOf(subject);
  const isMain = scene.isMain(subject);
  // The copy may see that it is one, and finish.
  const mayLeave = screen.guardsTaskRoot && (!screen.code?.guardsTaskRoot || screen.code.guardsEveryIntent);
  const hop = visit.arrivals.at(-1)?.hop;
  const [task, olderTask] = [scene.taskNow(copy.fresh), scene.taskNow(copy.older)];
  if (!task || !olderTask || scene.isForeign(olderTask)) return undefined;

  if (scene.isForeign(task)) {
    const isSingleTop = subject.launchMode === 'singleTop';
    const isMeantSingle = isMain || (isSingleTop && door.kind === 'link' && screen.readsNewIntent !== false);
    if (mayLeave || !isMeantSingle) return undefined;
    const isMild = !isMain || isHarmlessCopy(world.behaviour, screen, door);
    return { kind: 'copy-in-sender', subject, hop, isMild };
  }
  const isRepeat = scene.doors().filter((one) => one === door).length > 1;
  if (scene.isWindow(task)) {
    const hasOwnCard = [task, olderTask].every(({ id }) => cards(scene.after).some((card) => card.id === id));
    const piles = isRepeat && hasOwnCard && door.kind === 'notification' && !task.base.flags.has('NEW_DOCUMENT');
    return piles ? { kind: 'cards-pile', subject, hop, isMild: true } : undefined;
  }
  if (door.entry || (door.kind === 'service' && !copy.isAdjacent)) return undefined;
  const isMild = door.kind === 'service' || mayLeave;
  const isSameEachTime = door.kind === 'widget' || door.kind === 'shortcut' || door.kind === 'tile';
  // A copy over another screen keeps that screen, which may be wanted, unless a list of items feeds a screen written for reuse.
  const isReusable =
    door.kind === 'widget' &&
    !!door.hop.payload?.hasData &&
    subject.launchMode === 'singleTop' &&
    !!screen.code?.onNewIntent;
  const keepsWork = copy.isSameTask && !copy.isAdjacent && !isReusable;
  if (isMain) return { kind: 'door-duplicates', subject, hop, isMild: isMild || keepsWork };
  // A notification is about something of its own, and goes when it is tapped. A widget or a shortcut stays the same.
  const piles = isRepeat && copy.isAdjacent && isSameEachTime && screen.isLasting && !subject.excludeFromRecents;
  // Reusing an editor would lose its draft, and a picker soon finishes.
  const isMeantFresh = screen.takesText || !!screen.code?.setsResult;
  return piles ? { kind: 'door-duplicates', subject, hop, isMild: isMeantFresh && door.kind === 'widget' } : undefined;
}

/** Whether the screen has code for what an intent brings. */
function wants({ code, readsIntent, readsNewIntent, unreadStarts }: Screen, { hop, brought }: Arrival): boolean {
  const { action, payload } = brought;
  if (action !== undefined && action !== MAIN && code?.actionsRead.includes(action)) return true;
  if (!payload || (readsIntent === false && !readsNewIntent)) return false;
  if (!code || unreadStarts === 'all' || payload.hasData) return true;
  // Keys that the app's own call works out as it runs are meant for whatever the screen reads.
  const isUnread = !!hop.call && !hop.passesOn && payload.extras.includes('?') && code.extrasRead.length > 0;
  return isUnread || payload.extras.some((key) => key !== '?' && code.extrasRead.includes(key));
}

/** Whether the task that comes forward was begun by this very intent, so that the user is back at the same errand. */
function hasItAlready(scene: Scene, door: Door, { hop }: Arrival): boolean {
  const isSame = scene.doors().every((one) => one === door) && hop.call?.varies === false;
  return isSame && !scene.isMain(classOf(hop.target));
}

function delivered(scene: Scene, door: Door): Verdict | undefined {
  const { world, visit } = scene;
  const arrivals = visit.arrivals.filter(({ hop }) => !isStandIn(hop.target));
  for (const arrival of arrivals) {
    const { hop, brought, how } = arrival;
    const subject = classOf(hop.target);
    const screen = world.screenOf(subject);
    if (how === 'created' || !screen.isLasting || !wants(screen, arrival) || hasItAlready(scene, door, arrival))
      continue;
    const isMild = door.kind === 'service';
    const keys = door.kind === 'share' && door.hop === hop ? SHARED_KEYS : (brought.payload?.extras ?? []);
    const isIgnored =
      screen.readsNewIntent === false || keys.some((key) => key !== '?' && screen.extrasReadOnce.includes(key));
    if (how === 'new-intent' && isIgnored) return { kind: 'intent-ignored', subject, hop, isMild };
    // Data or an action that differs from tap to tap would have made it a different intent.
    const mayDiffer = brought.payload?.hasData || brought.action === UNREAD_ACTION;
    if (how === 'nowhere')
      return mayDiffer ? undefined : { kind: 'intent-dropped', subject, hop, isMild: isMild || !brought.payload };
  }
  return arrivals.some(({ brought }) => brought.payload) ? 'delivered' : undefined;
}

function resumes(scene: Scene): Verdict | undefined {
  const { world, visit } = scene;
  const lost = allInstances(scene.before).filter(
    (one) => scene.stays(one) && !scene.now(one) && !one.activity.noHistory,
  );
  const [first] = lost;
  const last = visit.arrivals.at(-1);
  if (!first || !last) return undefined;
  if (!topInstance(scene.after) && !allInstances(scene.after).length) {
    if (scene.ownIcon()?.clearTaskOnLaunch) return undefined;
    const isMild = !visit.arrivals.some(({ hop }) => hasFlag(hop, 'CLEAR_TASK'));
    return { kind: 'door-closes-app', subject: scene.screenIn(first), hop: last.hop, isMild };
  }
  const hop = world.hopOf(last.hop);
  const subject = classOf(hop.target);
  const isReplaced = last.how === 'created' && lost.some((one) => scene.screenIn(one) === subject);
  // Its onNewIntent shows that it was meant to stay.
  const { readsNewIntent, code } = world.screenOf(subject);
  const isMain = scene.isMain(subject);
  const isOwnHandler = isMain || code?.onNewIntent?.place.file === code?.place.file;
  // One that reads nothing there gets a payload only by being made anew.
  const takesNewIntent = !!readsNewIntent || (!!code?.onNewIntent && !last.brought.payload);
  const isMeantToStay = takesNewIntent && isOwnHandler && !hasFlag(hop, 'CLEAR_TASK') && !hop.below.length;
  if (!isReplaced || !isMeantToStay || !hasFlag(hop, 'CLEAR_TOP') || !hop.call) return undefined;
  return { kind: 'door-recreates', subject, hop: last.hop, isMild: !isMain };
}

export function judgeDoor(scene: Scene, door: Door): (Verdict | undefined)[] {
  return [once(scene, door), delivered(scene, door), resumes(scene)];
}
