import { describeLevels } from '../engine/versions';
import type { StepNote, Story } from '../explore/story';
import type { Witness } from '../explore/witness';
import type { Linted } from '../lint/lint';
import { isExpectation } from '../scenario/model';
import type { Names } from '../scenario/names';
import type { Analysis } from './analysis';
import { examine, headingOf } from './checkup';
import type { Journey } from './journey';
import { evidenceView, linkTo } from './links';
import type { Frame, InstanceView, StoryView } from './protocol';
import { partsOf } from './wording';

function endOf({ statements }: Witness): number {
  return statements.filter((statement) => !isExpectation(statement)).length;
}

export function storyOf(analysis: Analysis, linted: Linted, { finding, witness, verdict }: Journey): StoryView | null {
  if (!witness) return null;
  const { story, shownOn } = witness;
  const { happened, why } = story ?? (finding && partsOf(finding, witness)) ?? {};
  return {
    heading: headingOf(examine(linted), witness, finding),
    verdict,
    expected: story?.expected ?? null,
    happened: happened ?? null,
    why: why || null,
    cause: finding ? linkTo(analysis, finding.cause) : null,
    versions: describeLevels(shownOn),
    end: endOf(witness),
  };
}

/** Gives each frame of a witness its step in users' words. */
export function addNotes(analysis: Analysis, frames: readonly Frame[], notes: readonly StepNote[]): void {
  for (const [index, note] of notes.entries()) {
    const frame = frames[index + 1];
    if (frame)
      frame.note = { says: note.says, isReaction: !!note.isReaction, evidence: evidenceView(analysis, note.evidence) };
  }
}

/** The frames of each thing that the user does, with the app's reactions to it. */
export function turnsOf(frames: readonly Frame[]): Frame[][] {
  const turns: Frame[][] = [];
  for (const frame of frames) {
    if (frame.note?.isReaction) turns.at(-1)?.push(frame);
    else turns.push([frame]);
  }
  return turns;
}

function instancesIn({ layers, pinned }: Frame): InstanceView[] {
  return [...layers, ...(pinned ? [pinned] : [])].flatMap((layer) => (layer === 'home' ? [] : layer.instances));
}

/** One that the last turn destroyed; or else one that is out of sight; or else one that went earlier. */
function lostOne(told: readonly Frame[], end: Frame, name: string): InstanceView | undefined {
  const destroyedIn = (frames: readonly Frame[] = []): InstanceView[] => frames.flatMap(({ destroyed }) => destroyed);
  return [
    destroyedIn(turnsOf(told).at(-1)),
    instancesIn(end).filter(({ state }) => state !== 'resumed'),
    destroyedIn(told.toReversed()),
  ]
    .flat()
    .find((instance) => instance.name === name);
}

function mark(told: readonly Frame[], end: Frame, name: string, as: Story['marks'][number]['as']): void {
  const alive = instancesIn(end);
  if (as === 'doubled') {
    const copies = alive.filter((instance) => instance.name === name);
    // On another version of Android, the same steps may leave one.
    if (copies.length > 1) for (const copy of copies) copy.mark = as;
    return;
  }
  const lost = lostOne(told, end, name);
  if (lost && [...alive, ...end.destroyed].includes(lost)) lost.mark = as;
  else if (lost) end.destroyed.push({ ...lost, mark: as });
}

/** Marks the lost and the doubled screens, in the frame at which the witness ends. */
export function addMarks(names: Names, frames: readonly Frame[], witness: Witness): void {
  const end = frames[endOf(witness)];
  for (const { activity, as } of witness.story?.marks ?? []) {
    const screen = names.activities.find(({ name }) => name === activity);
    if (end && screen) mark(frames.slice(0, endOf(witness) + 1), end, names.nameOf(screen), as);
  }
}

/** For each frame of `before`, the frame of `after` at the same point of the user's steps. */
export function alongside(before: readonly Frame[], after: readonly Frame[]): Frame[] {
  const others = turnsOf(after);
  return turnsOf(before).flatMap((turn, index) => {
    const other = others[index] ?? after.slice(-1);
    return turn.flatMap((_, at) => (at < turn.length - 1 ? other[at] : undefined) ?? other.slice(-1));
  });
}
