import type { Witness } from '../explore/witness';
import type { Related } from '../rules/rule';
import { uniqueBy } from '../text/collections';

/** A link for each step of the first witness that a line of the app shows, and for any other call that the rest make. */
export function stepLinks(witnesses: readonly Witness[]): Related[] {
  const steps = witnesses.flatMap(({ notes = [] }, rank) =>
    notes
      .filter((note) => note !== null)
      .flatMap(({ says, evidence }, index) => {
        if (!evidence?.place || (rank > 0 && evidence.kind !== 'code')) return [];
        const doubt = evidence.kind === 'assumed' ? ' (assumed)' : '';
        const label = rank > 0 ? 'In another journey' : `Step ${index + 1}`;
        return [{ place: evidence.place, says, message: `${label}: ${says}${doubt}.` }];
      }),
  );
  const distinct = uniqueBy(steps, ({ place, says }) => `${place.start} ${place.file} ${says}`);
  return distinct.map(({ place, message }) => ({ place, message }));
}
