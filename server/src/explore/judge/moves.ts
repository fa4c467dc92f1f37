import { hasFlag } from '../../behaviour/hops';
import { asksForOwnTask } from '../../behaviour/meant';
import type { Move } from '../../behaviour/model';
import { allInstances, frontTask, topInstance } from '../../engine/device';
import { CUSTOM_TAB } from '../../engine/stand-ins';
import { classOf, isSingle } from '../../manifest/app';
import type { Verdict } from '../failure';
import { trailOf } from '../journey';
import type { Scene } from './scene';

// What a user expects of a start inside the app, and of Back.

function result(scene: Scene, { hop }: Move): Verdict | undefined {
  const [arrival] = scene.visit.arrivals;
  if (!hop.options.forResult || !arrival) return undefined;
  const isAwaited = arrival.how === 'created' && arrival.instance?.resultTo !== null;
  return isAwaited ? 'returns' : { kind: 'result-cancelled', subject: classOf(hop.target), hop };
}

function once(scene: Scene, move: Move): Verdict | undefined {
  const copy = scene.doubled();
  const task = copy && scene.taskNow(copy.fresh);
  if (!copy || !task || scene.isForeign(task)) return undefined;
  const subject = scene.screenIn(copy.fresh);
  const hop = scene.visit.arrivals.at(-1)?.hop;
  if (!copy.isSameTask) {
    const isAsked =
      scene.isNew(copy.fresh) && task.instances[0]?.id === copy.fresh.id && task.id > scene.before.lastTaskId;
    if (!scene.isMain(subject) || (isAsked && scene.isSideTask(task))) return undefined;
    // In a second icon's task or a document's window, the copy is at least where the user went on purpose.
    return { kind: 'copy-in-side-task', subject, hop, isMild: scene.isWindow(task) || scene.doors().length > 1 };
  }
  const isReturn = move.when === 'back' || (!!move.finish && copy.isAdjacent);
  const { guard, isDispatched } = move.hop.call ?? {};
  // A start and a finish that depend on something are as often a way onward as the way back.
  const isOnward = move.when !== 'back' && (guard?.isConditional || isDispatched);
  if (!isReturn || isOnward || subject === move.from) return undefined;
  return {
    kind: 'move-duplicates',
    subject,
    hop,
    isMild: move.when !== 'back' || !!guard?.isConditional,
  };
}

function search(scene: Scene, { hop }: Move): Verdict {
  const isSameTask = frontTask(scene.before)?.id === frontTask(scene.after)?.id;
  return isSameTask ? 'retraces' : { kind: 'search-leaves-task', subject: classOf(hop.target), hop, isMild: true };
}

function redirect(scene: Scene): Verdict | undefined {
  const { world, visit } = scene;
  const waiting = allInstances(scene.before).find(({ activity }) => world.screenOf(activity).awaitsRedirect);
  if (waiting) {
    const isReached = visit.arrivals.some(({ instance }) => instance?.id === waiting.id);
    return isReached ? 'returns' : { kind: 'redirect-lost', subject: scene.screenIn(waiting) };
  }
  const last = visit.arrivals.at(-1);
  const [top, below] = frontTask(scene.after)?.instances.toReversed() ?? [];
  const isReturn = top && allInstances(scene.before).some(({ activity }) => activity === top.activity);
  if (!last?.hop.call || !isReturn) return undefined;
  if (below?.activity !== CUSTOM_TAB) return 'retraces';
  // Bringing the old screen forward shows that this is a return, and no deep link.
  const isMild = !hasFlag(last.hop, 'REORDER_TO_FRONT');
  return { kind: 'tab-left-behind', subject: scene.screenIn(top), hop: last.hop, isMild };
}

export function judgeMove(scene: Scene, move: Move): (Verdict | undefined)[] {
  if (move.when === 'redirect') return [redirect(scene)];
  return move.when === 'search' ? [search(scene, move)] : [result(scene, move), once(scene, move)];
}

export function judgeBack(scene: Scene): Verdict | undefined {
  const { parent } = scene.visit;
  const [step, left] = [parent?.step, topInstance(scene.before)];
  if (!parent?.parent || !step || !left) return undefined;
  const top = topInstance(scene.after);
  if (step.type === 'door') {
    const subject = scene.screenIn(left);
    if (step.kind !== 'notification' || trailOf(parent).length > 1 || subject.parent === null || isSingle(subject))
      return undefined;
    // It sees to Back itself.
    if (scene.world.screenOf(subject).moves.some(({ when }) => when === 'back')) return undefined;
    return top ? 'retraces' : { kind: 'no-parent', subject, hop: step.hop, isMild: true };
  }
  const caller = topInstance(parent.parent.device);
  if (step.type !== 'move' || step.finish || !caller || left.id <= parent.parent.device.lastInstanceId)
    return undefined;
  if (top?.id === caller.id) return 'retraces';
  const isReplaced = hasFlag(step.hop, 'CLEAR_TASK') || hasFlag(step.hop, 'CLEAR_TOP') || step.via.length > 0;
  // A screen that asks for a task of its own may well open nothing, unless the code shows that it does.
  const isMild = !step.hop.call && asksForOwnTask(scene.world.behaviour, step.from);
  return isReplaced ? undefined : { kind: 'back-skips', subject: scene.screenIn(caller), hop: step.hop, isMild };
}
