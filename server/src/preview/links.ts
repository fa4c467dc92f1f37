import type { Evidence } from '../behaviour/evidence';
import { basename } from '../text/paths';
import type { Place } from '../text/span';
import type { Analysis } from './analysis';
import type { EvidenceView, Link } from './protocol';

export function linkTo(analysis: Analysis, place: Place): Link {
  const location = analysis.locate(place);
  return { label: `${basename(place.file)}:${location.range.start.line + 1}`, location };
}

export function evidenceView(analysis: Analysis, evidence: Evidence | null): EvidenceView | null {
  return (
    evidence && { kind: evidence.kind, says: evidence.says, link: evidence.place && linkTo(analysis, evidence.place) }
  );
}
