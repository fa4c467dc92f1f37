import { actionOf } from '../explore/calls';
import { replayOn } from '../explore/replay';
import type { Witness } from '../explore/witness';
import type { Finding } from '../lint/finding';
import { fixesFor, type Fix } from '../lint/fixes';
import type { Linted } from '../lint/lint';
import { namesIn } from '../lint/witness-text';
import type { Context } from '../rules/rule';
import type { Start } from '../source/start';
import type { Place } from '../text/span';
import type { Analysis } from './analysis';
import { levelOf } from './installed';
import { stepsOf, type Journey } from './journey';
import { FIRST_FIX, isStep, type Session } from './protocol';
import { framesOf } from './replay';

/** A journey once a fix is made: the user does the same, but the app may react otherwise. */
export interface Mended {
  fix: Fix;
  witness: Witness | undefined;
  lines: string[];
}

export async function fixesOf(analysis: Analysis, { context }: Linted, { finding }: Journey): Promise<Fix[]> {
  return finding ? fixesFor(analysis, context, finding) : [];
}

/** A witness that was not searched spells out its call, and a fix in the code may give that other flags. */
function withNewFlags(
  before: Context,
  after: Context,
  { activity, place }: Finding,
  steps: readonly string[],
): string[] {
  const [old = [], now = []] = [before, after].map(({ navigation }) => navigation?.startsOf(activity?.name ?? ''));
  const isHere = (one: { place: Place }): boolean => one.place.file === place.file && one.place.start === place.start;
  const index = old.findIndex((call) => isHere(call) || call.flags?.some(isHere));
  const [call, changed] = [old[index], now[index]];
  if (!activity || !call || !changed || old.length !== now.length) return [...steps];
  const lineOf = (one: Start): string => namesIn(before.project).print(actionOf(one, activity));
  return steps.map((step) => (step === lineOf(call) ? lineOf(changed) : step));
}

function mend(fix: Fix, context: Context, journey: Journey, steps: readonly string[]): Mended {
  const witness = journey.witness && replayOn(fix.after, journey.witness);
  if (!witness || !journey.witness) {
    const lines = journey.finding ? withNewFlags(context, fix.after, journey.finding, steps) : [...steps];
    return { fix, witness, lines };
  }
  const later = steps.slice(stepsOf(context.project, journey.witness).length);
  return { fix, witness, lines: [...stepsOf(fix.after.project, witness), ...later] };
}

/** Undefined unless the session is compared with one of `fixes`. */
export function mendedBy(
  fixes: readonly Fix[],
  { context }: Linted,
  journey: Journey,
  session: Session,
): Mended | undefined {
  const title = session.compare && 'fix' in session.compare ? session.compare.fix : undefined;
  const steps = session.lines.filter(isStep);
  if (title !== FIRST_FIX || journey.witness?.story) {
    const fix = title === FIRST_FIX ? fixes[0] : fixes.find((one) => one.title === title);
    return fix && mend(fix, context, journey, steps);
  }
  // Removing what does nothing would show the same phone twice, so one that makes it work goes first.
  const shown = ({ project }: Context, lines: readonly string[]): string =>
    framesOf(namesIn(project), levelOf(session.api), lines)
      .map(({ stacks }) => stacks)
      .join();
  const all = fixes.map((fix) => mend(fix, context, journey, steps));
  return all.find(({ fix, lines }) => shown(fix.after, lines) !== shown(context, steps)) ?? all[0];
}
