import { newDevice } from '../engine/device';
import { step, type Outcome } from '../engine/step';
import { EVERY_LEVEL } from '../engine/versions';
import type { App } from '../manifest/app';
import { holds } from './check';
import { isExpectation, type Statement } from './model';

export interface Run {
  /** For each statement that was reached: the outcome of that step, or of the step that it checks. */
  outcomes: Outcome[];
  /** The indexes of expectations that did not hold, and of a step that was refused unexpectedly. */
  failed: number[];
}

/** A fresh phone, as the outcome of no step. */
export function freshOutcome(apps: readonly [App, ...App[]], api: number): Outcome {
  return {
    device: newDevice(apps, api),
    calls: [],
    reasons: [],
    changes: new Map(),
    refusal: null,
    alike: EVERY_LEVEL,
  };
}

/** Runs on a fresh phone. A refused step ends the run, unless the next line expects the refusal. */
export function run(apps: readonly [App, ...App[]], api: number, statements: readonly Statement[]): Run {
  const outcomes: Outcome[] = [];
  const failed: number[] = [];
  let outcome = freshOutcome(apps, api);
  for (const [index, statement] of statements.entries()) {
    if (!isExpectation(statement)) outcome = step(outcome.device, statement);
    outcomes.push(outcome);
    if (isExpectation(statement)) {
      if (!holds(statement, outcome)) failed.push(index);
    } else if (outcome.refusal) {
      const next = statements[index + 1];
      if (next && isExpectation(next) && next.expect === outcome.refusal.kind) continue;
      failed.push(index);
      break;
    }
  }
  return { outcomes, failed };
}
