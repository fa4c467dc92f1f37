import type { Device } from '../engine/device';
import { step, type Outcome } from '../engine/step';
import { describeActual, holds, observedRecents, observedTasks } from '../scenario/check';
import { isExpectation, mapRefs, ScenarioError, type Statement } from '../scenario/model';
import type { Names } from '../scenario/names';
import { parseStatement } from '../scenario/parse';
import { freshOutcome } from '../scenario/run';
import { describeRefusal } from '../scenario/suite';
import { frameOf } from './frames';
import { isStep, type Frame, type Offer } from './protocol';

interface Played {
  line: string;
  outcome: Outcome;
  /** An error, for a line that no longer means anything. */
  statement: Statement | ScenarioError;
  isCheck: boolean;
}

function read(line: string, names: Names): Statement | ScenarioError {
  try {
    return mapRefs(parseStatement(line), names.find);
  } catch (error) {
    if (error instanceof ScenarioError) return error;
    throw error;
  }
}

/** Unlike a test, a preview goes on past a step that cannot be taken. */
function playLines(names: Names, api: number, lines: readonly string[]): Played[] {
  let outcome = freshOutcome(names.apps, api);
  return lines.map((line) => {
    const statement = read(line, names);
    const isCheck = !isStep(line);
    if (!(statement instanceof ScenarioError) && !isExpectation(statement)) outcome = step(outcome.device, statement);
    else if (!isCheck) outcome = { ...freshOutcome(names.apps, api), device: outcome.device };
    return { line, outcome, statement, isCheck };
  });
}

function choicesOf({ statement, outcome: { refusal } }: Played, names: Names): Offer[] {
  if (refusal?.kind !== 'choice' || !('options' in statement)) return [];
  return refusal.candidates.map((choose) => ({
    label: names.nameOf(choose),
    lines: [names.print({ ...statement, options: { ...statement.options, choose } })],
  }));
}

function problemOf({ statement, outcome: { refusal } }: Played): string | null {
  if (statement instanceof ScenarioError) return `Skipped. ${statement.message}`;
  return refusal && (refusal.kind === 'choice' ? refusal.reason.text : describeRefusal(refusal));
}

function checkOf({ line, statement, outcome }: Played, names: Names): Frame['checks'][number] {
  if (statement instanceof ScenarioError) return { line, holds: false, actual: statement.message };
  const isMet = !isExpectation(statement) || holds(statement, outcome);
  return { line, holds: isMet, actual: isMet ? '' : describeActual(statement, outcome, names) };
}

export function framesOf(names: Names, api: number, lines: readonly string[]): Frame[] {
  const fresh = freshOutcome(names.apps, api);
  let before = fresh.device;
  let frame: Frame = { ...frameOf(fresh, before, names), step: '' };
  const frames = [frame];
  for (const played of playLines(names, api, lines)) {
    if (played.isCheck) frame.checks.push(checkOf(played, names));
    else {
      const details = {
        step: played.line,
        problem: problemOf(played),
        choices: choicesOf(played, names),
      };
      frame = { ...frameOf(played.outcome, before, names), ...details };
      frames.push(frame);
    }
    before = played.outcome.device;
  }
  return frames;
}

export function deviceAfter(names: Names, api: number, lines: readonly string[]): Device {
  return (playLines(names, api, lines).at(-1)?.outcome ?? freshOutcome(names.apps, api)).device;
}

/** The lines as a test that passes today: each step is followed by what it led to. */
export function withExpectations(names: Names, api: number, lines: readonly string[]): string[] {
  const played = playLines(names, api, lines);
  const written = played.flatMap((one, index): string[] => {
    const { line, statement, outcome, isCheck } = one;
    const { refusal, device } = outcome;
    if (isCheck) return checkOf(one, names).holds && !refusal ? [line] : [];
    if (refusal?.kind === 'throws') return [line, names.print({ expect: 'throws', exception: refusal.exception })];
    if (refusal || statement instanceof ScenarioError) return [`# Could not be done: ${line}`];
    const next = played[index + 1];
    return next?.isCheck && checkOf(next, names).holds ? [line] : [line, names.print(observedTasks(device))];
  });
  const recents = names.print(observedRecents((played.at(-1)?.outcome ?? freshOutcome(names.apps, api)).device));
  return written.at(-1) === recents ? written : [...written, recents];
}
