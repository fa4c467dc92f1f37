import { compoundName, hasTemplateToken } from '../manifest/values';
import type { MergeResult } from './merge';
import { PLACEHOLDER } from './parts';

/**
 * The application's affinity, with the placeholders that are unknown left in. Tasks only compare affinities, so it serves
 * as it stands unless it may be empty, or equal to one that an activity names.
 */
export function sharedAffinity({ application, activities }: MergeResult, id: string): string | undefined {
  const written = application?.attributes.get('taskAffinity');
  const raw = written?.attribute.value;
  if (!written || written.value !== null || !raw || hasTemplateToken(raw) || /^\s*[@?]/.test(raw)) return undefined;
  const pieces = raw.split(PLACEHOLDER).map((piece, index) => (index % 2 ? written.part.placeholder(piece) : piece));
  const start = compoundName(id, pieces.slice(0, pieces.indexOf(null)).join(''));
  const mayEqual = activities.some(({ attributes }) => {
    const own = attributes.get('taskAffinity')?.value;
    return !!own && compoundName(id, own).startsWith(start);
  });
  return start && !mayEqual ? `${start}\${…}` : undefined;
}
