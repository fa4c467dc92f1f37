import type { World } from '../../behaviour/changed';
import { pinnedTask } from '../../engine/device';
import { classOf } from '../../manifest/app';
import type { Verdict } from '../failure';
import type { Step, Visit } from '../journey';
import { judgeDoor } from './doors';
import { judgeBack, judgeMove } from './moves';
import { judgeIcon, judgeLeaving, judgeRecents } from './returning';
import { Scene } from './scene';

function inSmallWindow(scene: Scene): Verdict {
  const [player, ...above] = pinnedTask(scene.after)?.instances ?? [];
  const added = above.find((one) => scene.isNew(one));
  const hop = scene.visit.arrivals.at(-1)?.hop;
  return player && added ? { kind: 'opens-in-pip', subject: scene.screenIn(player), hop } : 'resumes';
}

function verdictsOn(scene: Scene, step: Step): (Verdict | undefined)[] {
  if (scene.before.pinned !== null) return 'hop' in step ? [inSmallWindow(scene)] : [];
  switch (step.type) {
    case 'door':
      return step.kind === 'icon' ? [judgeIcon(scene, step)] : judgeDoor(scene, step);
    case 'move':
      return judgeMove(scene, step);
    case 'back':
      return [judgeBack(scene)];
    case 'leave':
      return judgeLeaving(scene);
    case 'reopen':
      return [judgeRecents(scene)];
    case 'pip':
      return [];
  }
}

/** The expectations that a journey's last step puts to the test, each with its verdict. */
export function judge(world: World, visit: Visit): Verdict[] {
  const { step, end } = visit;
  if (!step) return [];
  // A start from a context is a door as well, so each crash is met once.
  const isDoor = step.type === 'door' && step.kind !== 'icon';
  if (end) {
    const isCrash = isDoor && end === 'threw' && !visit.arrivals.length && step.hop.options.from === 'context';
    return isCrash
      ? [{ kind: 'crash', subject: classOf(step.hop.target), hop: step.hop, isMild: step.hop.call?.isCaught }]
      : [];
  }
  const verdicts = verdictsOn(new Scene(world, visit), step).filter((verdict) => verdict !== undefined);
  return isDoor ? [...verdicts, 'survives'] : verdicts;
}
