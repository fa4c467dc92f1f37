import { behaviourOf, type Behaviour } from '../behaviour/behaviour';
import { asItIs } from '../behaviour/changed';
import { landingOf } from '../behaviour/forwards';
import { castNamed } from '../behaviour/hops';
import type { Door, Move, Sources } from '../behaviour/model';
import { isStandIn } from '../engine/stand-ins';
import { hasLevel } from '../engine/versions';
import type { Activity } from '../manifest/app';
import { blame } from './blame';
import { holdingWitness } from './checkup';
import { expectationOf, isFailure } from './failure';
import type { Step } from './journey';
import { judge } from './judge/judge';
import { endsOf, witnessOf } from './testify';
import type { Witness } from './witness';

function likenessOf(a: Door | Move, b: Door | Move): number {
  const fileOf = ({ hop }: Door | Move): string | undefined => hop.evidence.place?.file;
  const distance = Math.abs((a.hop.evidence.place?.start ?? 0) - (b.hop.evidence.place?.start ?? 0));
  const isSameWay = a.hop.target.name === b.hop.target.name && fileOf(a) === fileOf(b);
  return Number(landingOf(a).name === landingOf(b).name) * 4 + Number(isSameWay) * 2 + 1 / (2 + distance);
}

function counterpartOf(behaviour: Behaviour, step: Step): Step | undefined {
  if (!('hop' in step)) return step;
  const twinOf = (one: Activity): Activity | undefined => (isStandIn(one) ? one : castNamed(behaviour, one.name));
  const from = step.type === 'move' ? twinOf(step.from) : undefined;
  const candidates: readonly (Door | Move)[] =
    step.type === 'door'
      ? [...behaviour.icons, ...behaviour.doors].filter(({ kind }) => kind === step.kind)
      : from
        ? behaviour.movesOf(from)
        : [];
  const [best] = candidates.toSorted((a, b) => likenessOf(b, step) - likenessOf(a, step));
  if (best && likenessOf(best, step) > 2) return best;
  // A redirect, or a start that only stood for others, is no move of any screen's.
  const target = twinOf(step.hop.target);
  if (!target || (step.type === 'move' && !from)) return undefined;
  const hop = { ...step.hop, target };
  return step.type === 'door'
    ? { ...step, hop, via: [] }
    : behaviour.followed({ ...step, hop, from: from ?? step.from, via: [] });
}

/** The user's steps of a searched witness, taken in a changed app, with that app's own reactions. */
export function replayOn(changed: Sources, { steps, story, title, levels }: Witness): Witness | undefined {
  const behaviour = behaviourOf(changed);
  const mapped = steps?.flatMap((step) => counterpartOf(behaviour, step) ?? []);
  if (!mapped || !story || mapped.length !== steps?.length) return undefined;
  const ends = endsOf(behaviour, mapped);
  const found = ends.find((end) => hasLevel(end.levels, levels.at(-1) ?? 0)) ?? ends[0];
  // A cure may take away the last step, such as a card that is no longer there.
  const end = found?.end === 'impossible' ? found.parent : found;
  if (!end?.step) return undefined;
  const failure = judge(asItIs(behaviour), end)
    .filter(isFailure)
    .find((one) => expectationOf(one) === story.expectation);
  const fault = failure && blame(behaviour, end, failure);
  return fault ? witnessOf(behaviour, fault) : holdingWitness(behaviour, title, story.expectation, end);
}
