import { isKnown } from '../behaviour/cast';
import { nameOf } from '../behaviour/hops';
import { blamedCall, type Fault } from '../explore/blame';
import type { Check } from '../explore/check';
import { checkupOf } from '../explore/checkup';
import { explore } from '../explore/search';
import type { Witness } from '../explore/witness';
import type { Finding } from '../lint/finding';
import type { Linted } from '../lint/lint';
import { linesOf } from '../lint/witness-text';
import { classOf, isIcon } from '../manifest/app';
import { SEVERITIES } from '../project/config';
import type { Project } from '../project/project';
import type { Unseen } from '../project/unseen';
import type { Context } from '../rules/rule';
import { printLevels, printScenario } from '../scenario/print';
import { groupBy, uniqueBy } from '../text/collections';
import { InputError } from '../text/input-error';
import { relative } from '../text/paths';
import { count, listOf } from '../text/prose';
import type { Verdict } from './protocol';

/** A check, with the finding that it fails by. */
export interface Judged extends Check {
  verdict: Verdict;
  finding: Finding | undefined;
  /** What happens, or what is out of view. */
  answer: string;
}

export interface Checkup {
  context: Context;
  project: Project;
  /** Door by door, the worst first. */
  checks: Judged[];
  /** The gravest first. */
  findings: Finding[];
  unseen: Unseen[];
}

const WORST_FIRST: readonly Verdict[] = ['fails', 'may-fail', 'accepted', 'holds', 'not-seen'];

export function isGrave({ severity }: Finding): boolean {
  return severity === 'error' || severity === 'warning';
}

/** A failure with no finding is one that the user has suppressed, switched off or put in the baseline. */
export function verdictOn(finding: Finding | undefined, fault?: Fault): Verdict {
  return !finding ? 'accepted' : isGrave(finding) && !fault?.isDoubtful ? 'fails' : 'may-fail';
}

/** A call is reported once, for the worst that it does, so its finding answers for its other faults too. */
export function faultsBehind(context: Context, { faults = [] }: Finding): Fault[] {
  const call = faults[0] && blamedCall(faults[0]);
  const isSibling = (fault: Fault): boolean => blamedCall(fault) === call && !faults.includes(fault);
  return call ? [...faults, ...explore(context).faults.filter(isSibling)] : [...faults];
}

/** An icon that the search could not follow is still a way in. */
function withIcon(context: Context, checks: readonly Check[]): Check[] {
  const icon = context.project.app.activities.find(isIcon);
  if (!icon || checks.some(({ kind }) => kind === 'icon')) return [...checks];
  const target = classOf(icon);
  const unseen = isKnown(target)
    ? `Where ${nameOf(target)} leads is not in view.`
    : `The ${listOf(target.unknown)} of ${nameOf(target)} cannot be read, and each journey depends on that.`;
  const row = { kind: 'icon', door: 'Icon', expectation: 'resumes', question: 'Tap the icon' } as const;
  return [{ ...row, result: 'not-seen', witness: null, unseen }, ...checks];
}

function judge(check: Check, blamed: ReadonlyMap<Fault, Finding>): Judged {
  const { result, witness, fault, unseen } = check;
  const finding = fault && blamed.get(fault);
  const answer = unseen ?? witness?.story?.happened ?? witness?.title ?? '';
  return { ...check, finding, answer, verdict: result === 'fails' ? verdictOn(finding, fault) : result };
}

export function examine({ context, findings, unseen }: Linted): Checkup {
  const blamed = new Map(findings.flatMap((one) => faultsBehind(context, one).map((fault) => [fault, one] as const)));
  const worstFirst = withIcon(context, checkupOf(context))
    .map((check) => judge(check, blamed))
    .sort((a, b) => WORST_FIRST.indexOf(a.verdict) - WORST_FIRST.indexOf(b.verdict));
  return {
    context,
    project: context.project,
    checks: [...groupBy(worstFirst, ({ door }) => door).values()].flat(),
    findings: findings.toSorted((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity)),
    unseen,
  };
}

/** A searched witness's title is what happened, so its story goes by the question that it answers. */
export function headingOf({ checks }: Checkup, witness: Witness, finding: Finding | undefined): string {
  const isAlike = (check: Judged): boolean =>
    !!finding && check.finding === finding && check.witness?.title === witness.title;
  const check = checks.find((one) => one.witness === witness) ?? checks.find(isAlike);
  return (
    check?.question ??
    (witness.story && witness.notes?.findLast((note) => note && !note.isReaction)?.says) ??
    witness.title
  );
}

export function tally({ checks }: Checkup, verdict: Verdict): number {
  return checks.filter((check) => check.verdict === verdict).length;
}

export function headlineOf(checkup: Checkup): { verdict: Verdict; headline: string } {
  const [fails, mayFail, holds] = [tally(checkup, 'fails'), tally(checkup, 'may-fail'), tally(checkup, 'holds')];
  const walked = count(checkup.checks.length - tally(checkup, 'not-seen'), 'journey');
  const grave = checkup.findings.filter(isGrave).length;
  if (fails) return { verdict: 'fails', headline: `${fails} of ${walked} ${fails === 1 ? 'fails' : 'fail'}` };
  if (grave) return { verdict: 'fails', headline: `${count(grave, 'problem')} to fix` };
  if (mayFail) return { verdict: 'may-fail', headline: `${mayFail} of ${walked} may fail` };
  if (!holds)
    return { verdict: 'not-seen', headline: checkup.checks.length ? 'No journey is in view' : 'No journey to check' };
  return { verdict: 'holds', headline: count(holds, 'journey holds', 'journeys hold') };
}

/** "7 hold, 2 fail, 1 not seen" */
export function countsOf(checkup: Checkup): string {
  const words: [Verdict, string, string][] = [
    ['holds', 'holds', 'hold'],
    ['fails', 'fails', 'fail'],
    ['may-fail', 'may fail', 'may fail'],
    ['accepted', 'accepted', 'accepted'],
    ['not-seen', 'not seen', 'not seen'],
  ];
  return words
    .filter(([verdict]) => tally(checkup, verdict))
    .map(([verdict, one, many]) => count(tally(checkup, verdict), one, many))
    .join(', ');
}

/** The journeys that hold, as a scenario file to be saved in `folder`. Throws an InputError if there is none. */
export function printJourneys({ project, checks }: Checkup, folder: string): string {
  const holding = checks.flatMap(({ door, question, result, witness }) => {
    if (result !== 'holds' || !witness) return [];
    const lines = [`api ${printLevels(witness.levels).join(' ')}`, ...linesOf(project, witness)];
    return [{ name: `${door}: ${question}`, lines }];
  });
  if (!holding.length) throw new InputError(project.opened.file, 'No journey holds, so there is nothing to save.');
  const header = { manifests: [relative(folder, project.opened.file)], variant: project.module.variant?.name ?? null };
  return uniqueBy(holding, ({ lines }) => lines.join('\n'))
    .map((one, index) =>
      printScenario({ ...one, levels: null, ...(index ? { manifests: [], variant: null } : header) }),
    )
    .join('');
}
