import type { Witness } from '../explore/witness';
import type { Related } from '../rules/rule';
import { uniqueBy } from '../text/collections';

/** A link for each step of some witnesses that a line of the app shows. Steps that they share are linked once. */
export function stepLinks(witnesses: readonly Witness[]): Related[] {
  const steps = witnesses.flatMap(({ notes = [] }) =>
    notes
      .filter((note) => note !== null)
      .flatMap(({ says, evidence }, index) => {
        const doubt = evidence?.kind === 'assumed' ? ' (assumed)' : '';
        return evidence?.place ? [{ place: evidence.place, says: says + doubt, number: index + 1 }] : [];
      }),
  );
  return uniqueBy(steps, ({ place, says }) => `${place.start} ${place.file} ${says}`).map(
    ({ place, says, number }) => ({ place, message: `Step ${number}: ${says}.` }),
  );
}
