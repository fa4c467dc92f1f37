import type { Behaviour } from '../behaviour/behaviour';
import { asItIs } from '../behaviour/changed';
import { allInstances } from '../engine/device';
import type { Outcome } from '../engine/step';
import { levelSet, levelsIn, newestIn } from '../engine/versions';
import { holds, observedPinned, observedRecents, observedTasks } from '../scenario/check';
import type { Expectation, Statement } from '../scenario/model';
import { memoize } from '../text/collections';
import type { Fault } from './blame';
import { isFailure, type Failure } from './failure';
import { atHome, hopsIn, stepsOf, trailOf, walk, type Played, type Step, type Visit } from './journey';
import { judge } from './judge/judge';
import { levelsFor } from './levels';
import type { StepNote, Story } from './story';
import { happenedIn, storyOf } from './tell';
import { levelsOf, type Witness } from './witness';

// Writes a journey out as a scenario, whose `expect` lines are what the simulator shows.

function playedIn(visit: Visit): Played[] {
  return trailOf(visit).flatMap(({ played }) => played);
}

/** The callback that shows a failure, if this is the line that makes or lacks it. */
function callbackProof(failure: Failure, { outcome, note }: Played, visit: Visit): Expectation[] {
  const { kind, subject: activity } = failure;
  const made = (callback: 'onDestroy' | 'onNewIntent' | 'onCreate'): Expectation[] => {
    const expectation: Expectation = { expect: 'calls', calls: [{ activity, callback }] };
    return holds(expectation, outcome) ? [expectation] : [];
  };
  if (['icon-destroys', 'leaving-destroys', 'door-recreates', 'door-closes-app'].includes(kind))
    return made('onDestroy');
  if (kind === 'intent-ignored') return made('onNewIntent');
  if (kind === 'intent-replayed' || kind === 'redirect-lost') return made('onCreate');
  if (kind !== 'intent-dropped' || note.evidence !== failure.hop?.evidence || !visit.played.length) return [];
  return [
    { expect: 'no-calls', calls: (['onCreate', 'onNewIntent'] as const).map((callback) => ({ activity, callback })) },
  ];
}

function stateProof({ device, refusal }: Outcome, showsCards: boolean): Expectation[] {
  if (refusal) return refusal.kind === 'throws' ? [{ expect: 'throws', exception: refusal.exception }] : [];
  return [
    observedTasks(device),
    ...(device.pinned === null ? [] : [observedPinned(device)]),
    ...(showsCards ? [observedRecents(device)] : []),
  ];
}

interface Line {
  statement: Statement;
  note: StepNote | null;
  /** The index of the action that it is, or that it checks. */
  at: number;
}

/** A door that is used twice says so. */
function noteAt(played: readonly Played[], { action, note }: Played, at: number): StepNote {
  const isRepeat = action.kind === 'notification' && played.slice(0, at).some((one) => one.note.says === note.says);
  return isRepeat ? { ...note, says: `${note.says} again` } : note;
}

function linesOf(visit: Visit, story: Story, failure: Failure | undefined): Line[] {
  const played = playedIn(visit);
  const first = played.length - visit.played.length;
  // The screens as they were left, for the reader to compare with.
  const left = visit.parent?.step?.type === 'leave' ? first - 2 : first - 1;
  return played.flatMap((one, at) => {
    const proofs = [
      ...(at === left && allInstances(one.outcome.device).length > 1 ? [observedTasks(one.outcome.device)] : []),
      ...(at >= first && failure ? callbackProof(failure, one, visit) : []),
      ...(at === played.length - 1 ? stateProof(one.outcome, story.expectation === 'listed') : []),
    ];
    return [
      { statement: one.action, note: noteAt(played, one, at), at },
      ...proofs.map((statement) => ({ statement, note: null, at })),
    ];
  });
}

function passes(lines: readonly Line[], visit: Visit, model: Visit): boolean {
  const [played, wanted] = [playedIn(visit), playedIn(model)];
  const isAlike = ({ action }: Played, at: number): boolean => {
    const other = wanted[at]?.action;
    return action.kind === other?.kind && ('target' in action && action.target) === ('target' in other && other.target);
  };
  const holdsHere = ({ statement, at }: Line): boolean => {
    const outcome = played[at]?.outcome;
    return !('expect' in statement) || (!!outcome && holds(statement, outcome));
  };
  return played.length === wanted.length && played.every(isAlike) && lines.every(holdsHere);
}

/** Where the same steps end on every level that the app runs on. */
export function endsOf(behaviour: Behaviour, steps: readonly Step[]): Visit[] {
  const { app } = behaviour.project;
  const levels = steps.reduce((set, step) => set & levelsFor(step), levelSet(levelsOf(app)));
  return walk(asItIs(behaviour), atHome(app, levels), steps).toSorted(
    (a, b) => newestIn(b.levels) - newestIn(a.levels),
  );
}

/** `ends` are the journey's ends on the levels where the story is true, the newest first. */
export function witnessTo(title: string, story: Story, ends: readonly [Visit, ...Visit[]], failure?: Failure): Witness {
  const [model] = ends;
  const lines = linesOf(model, story, failure);
  const statements = lines.map(({ statement }) => statement);
  const levelsAt = (visits: readonly Visit[]): number[] =>
    levelsIn(visits.reduce((set, { levels }) => set | levels, 0));
  return {
    title,
    statements,
    levels: levelsAt(ends.filter((end) => passes(lines, end, model))),
    shownOn: levelsAt(ends),
    notes: lines.map(({ note }) => note),
    story,
    calls: [...new Set([...hopsIn(model), failure?.hop].flatMap((hop) => hop?.call ?? []))],
    lines: statements,
    steps: stepsOf(model),
  };
}

const known = memoize((): { witness?: Witness } => ({}));

export function witnessOf(behaviour: Behaviour, fault: Fault): Witness {
  const { visit, failure } = fault;
  const world = asItIs(behaviour);
  const fails = (end: Visit): boolean =>
    end.step === visit.step && judge(world, end).some((one) => isFailure(one) && one.kind === failure.kind);
  const slot = known(fault);
  if (!slot.witness) {
    const [newest = visit, ...older] = endsOf(behaviour, stepsOf(visit)).filter(fails);
    slot.witness = witnessTo(happenedIn(fault), storyOf(fault), [newest, ...older], failure);
  }
  return slot.witness;
}
