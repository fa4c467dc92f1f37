import { UNUSED_SUPPRESSION } from '../lint/catalog';
import type { Finding } from '../lint/finding';
import { fixesFor, type Fix } from '../lint/fixes';
import { suppressInCode, suppressInManifest } from '../lint/suppressions';
import type { Analysis } from '../preview/analysis';
import type { Session } from '../preview/protocol';
import { witnessSessions } from '../preview/sessions';
import type { Context } from '../rules/rule';
import { isCodeFile } from '../source/filter';

export type QuickAction = { title: string } & (Pick<Fix, 'edits' | 'creates' | 'isSafe'> | { session: Session });

function suppression({ project, textOf }: Context, { rule, place }: Finding): QuickAction[] {
  if (rule === 'xml-syntax' || rule === UNUSED_SUPPRESSION.id) return [];
  const part = project.parts.find(({ external, manifest }) => !external && manifest.file === place.file);
  const code = isCodeFile(place.file) ? textOf(place.file) : null;
  const edits = part ? suppressInManifest(part.manifest, rule, place) : code ? suppressInCode(code, rule, place) : [];
  return edits.length ? [{ title: `Suppress ${rule} here`, edits, creates: [], isSafe: false }] : [];
}

/** Replays first, then fixes with their prices, then the way out. */
export async function actionsFor(analysis: Analysis, context: Context, finding: Finding): Promise<QuickAction[]> {
  return [
    ...witnessSessions(analysis, context, finding).map((session) => ({ title: `Show me: ${session.title}`, session })),
    ...(await fixesFor(analysis, context, finding)),
    ...suppression(context, finding),
  ];
}
