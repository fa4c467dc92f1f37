import { offersAt } from '../explore/offers';
import { uniqueBy } from '../text/collections';
import { orNull } from '../text/input-error';
import type { Analysis } from './analysis';
import { levelOf, namesOf, projectsOf } from './installed';
import { evidenceView } from './links';
import type { MoveView, Session } from './protocol';
import { deviceAfter } from './replay';

export async function movesOf(analysis: Analysis, session: Session): Promise<MoveView[]> {
  const projects = orNull(() => projectsOf(analysis, session));
  if (!projects) return [];
  const [asked, ...others] = projects;
  const { context } = await analysis.explored(asked);
  const names = namesOf([context.project, ...others]);
  const offers = offersAt(context, deviceAfter(names, levelOf(session.api), session.lines));
  const moves = offers.map(({ label, kind, isDoor, steps, evidence }): MoveView => ({
    label,
    kind,
    isDoor,
    lines: steps.map((step) => names.print(step)),
    evidence: evidenceView(analysis, evidence),
  }));
  // One door may lead on in many ways, which would fill the top of the list.
  const firsts = new Set(uniqueBy(moves, ({ lines }) => lines[0]));
  const rankOf = (move: MoveView): number => 2 * Number(move.evidence?.kind === 'assumed') + Number(!firsts.has(move));
  return uniqueBy(moves, ({ label, lines }) => [label, ...lines].join('\n')).sort((a, b) => rankOf(a) - rankOf(b));
}
