import { UNUSED_SUPPRESSION } from '../lint/catalog';
import type { Finding } from '../lint/finding';
import { fixesFor } from '../lint/fixes';
import { suppressInCode, suppressInManifest } from '../lint/suppressions';
import type { Analysis } from '../preview/analysis';
import type { Session } from '../preview/protocol';
import { witnessSessions } from '../preview/sessions';
import type { Context } from '../rules/rule';
import type { Edit } from '../text/span';

export type QuickAction = { title: string } & ({ edits: Edit[]; isSafe: boolean } | { session: Session });

function suppression({ project, textOf }: Context, { rule, place }: Finding): QuickAction[] {
  if (rule === 'xml-syntax' || rule === UNUSED_SUPPRESSION.id) return [];
  const isInManifest = place.file === project.opened.file;
  const edits = isInManifest
    ? suppressInManifest(project.opened, rule, place)
    : suppressInCode(textOf(place.file) ?? '', rule, place);
  return edits.length ? [{ title: `Suppress ${rule} here`, edits, isSafe: false }] : [];
}

/** Replays first, then fixes with their prices, then the way out. */
export function actionsFor(analysis: Analysis, context: Context, finding: Finding): QuickAction[] {
  return [
    ...witnessSessions(analysis, context, finding).map((session) => ({ title: `Show me: ${session.title}`, session })),
    ...fixesFor(analysis.workspace, context, finding),
    ...suppression(context, finding),
  ];
}
