import { adviceFor } from '../../fixes/advice';
import { scenarioOf } from '../../lint/witness-text';
import type { Place } from '../../text/span';
import type { Reporter } from './result';

export const jsonReport: Reporter = (terminal, { results, manifests, unseen }) => {
  const located = (place: Place): object => ({ file: terminal.shown(place.file), range: terminal.rangeOf(place) });
  const findings = results.map(({ context, finding, fixes }) => ({
    rule: finding.rule,
    severity: finding.severity,
    message: finding.message,
    ...located(finding.place),
    activity: finding.activity?.name ?? null,
    witnesses: (finding.witnesses ?? []).map((witness) => ({
      title: witness.title,
      scenario: scenarioOf(context.project, witness, terminal.cwd),
    })),
    related: (finding.related ?? []).map(({ place, message }) => ({ message, ...located(place) })),
    ...(fixes && {
      fixes: fixes.map(({ title, isSafe, prices, edits }) => ({
        title,
        safe: isSafe,
        prices,
        edits: edits.map((edit) => ({ ...located(edit), text: edit.text })),
      })),
      advice: adviceFor(context, finding),
    }),
  }));
  const gaps = unseen.map(({ kind, message, advice, place }) => ({
    kind,
    message,
    advice,
    ...(place ? located(place) : { file: null, range: null }),
  }));
  terminal.printJson({ version: 1, manifests, findings, unseen: gaps });
};
