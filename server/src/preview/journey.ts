import { behaviourOf } from '../behaviour/behaviour';
import type { Fault } from '../explore/blame';
import { witnessOf } from '../explore/testify';
import type { Witness } from '../explore/witness';
import type { Finding } from '../lint/finding';
import type { Linted } from '../lint/lint';
import { linesOf } from '../lint/witness-text';
import type { Project } from '../project/project';
import { examine, faultsBehind, verdictOn } from './checkup';
import { isStep, type Session, type Verdict } from './protocol';

/** What a session names, in the app as it is now. */
export interface Journey {
  finding: Finding | undefined;
  /** Undefined unless the session's steps begin with this witness's. */
  witness: Witness | undefined;
  verdict: Verdict;
}

export function stepsOf(project: Project, witness: Witness): string[] {
  return linesOf(project, witness).filter(isStep);
}

export function journeyOf(linted: Linted, { finding: named, check: asked, title, lines }: Session): Journey {
  const steps = lines.filter(isStep);
  const isTaken = (witness: Witness): boolean =>
    stepsOf(linted.context.project, witness).every((step, index) => step === steps[index]);

  const check =
    asked && examine(linted).checks.find(({ door, question }) => door === asked.door && question === asked.question);
  if (check?.witness && isTaken(check.witness)) return { ...check, witness: check.witness };

  const alike = linted.findings.filter(
    ({ rule, activity }) => rule === named?.rule && (activity?.name ?? null) === named.activity,
  );
  for (const finding of alike) {
    // One witness may begin with the whole of another.
    const [longest] = (finding.witnesses ?? [])
      .filter(isTaken)
      .sort((a, b) => b.statements.length - a.statements.length);
    if (longest?.title === title) return { finding, witness: longest, verdict: verdictOn(finding) };
    const tell = (fault: Fault): Witness => witnessOf(behaviourOf(linted.context), fault);
    const fault = faultsBehind(linted.context, finding).find((one) => tell(one).title === title && isTaken(tell(one)));
    const witness = fault ? tell(fault) : longest;
    if (witness) return { finding, witness, verdict: verdictOn(finding, fault) };
  }
  return { finding: alike[0], witness: undefined, verdict: verdictOn(alike[0]) };
}
