import { replayOn } from '../explore/replay';
import type { Witness } from '../explore/witness';
import { fixesFor, type Fix } from '../lint/fixes';
import type { Linted } from '../lint/lint';
import type { Analysis } from './analysis';
import { stepsOf, type Journey } from './journey';
import { FIRST_FIX, isStep, type Session } from './protocol';

/** A journey once a fix is made: the user does the same, but the app may react otherwise. */
export interface Mended {
  fix: Fix;
  witness: Witness | undefined;
  lines: string[];
}

export async function fixesOf(analysis: Analysis, { context }: Linted, { finding }: Journey): Promise<Fix[]> {
  return finding ? fixesFor(analysis, context, finding) : [];
}

/** Undefined unless the session is compared with one of `fixes`. */
export function mendedBy(
  fixes: readonly Fix[],
  { context }: Linted,
  journey: Journey,
  session: Session,
): Mended | undefined {
  const title = session.compare && 'fix' in session.compare ? session.compare.fix : undefined;
  const fix = title === FIRST_FIX ? fixes[0] : fixes.find((one) => one.title === title);
  if (!fix) return undefined;
  const steps = session.lines.filter(isStep);
  const witness = journey.witness && replayOn(fix.after, journey.witness);
  if (!witness || !journey.witness) return { fix, witness, lines: steps };
  const later = steps.slice(stepsOf(context.project, journey.witness).length);
  return { fix, witness, lines: [...stepsOf(fix.after.project, witness), ...later] };
}
