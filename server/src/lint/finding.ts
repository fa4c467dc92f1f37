import { NEWEST_API } from '../engine/versions';
import type { Severity } from '../project/config';
import { partAt, sitesOf, placeOfSite } from '../project/origins';
import type { Project } from '../project/project';
import type { Context, Report, Rule } from '../rules/rule';
import { uniqueBy } from '../text/collections';
import { placeIn, type Place } from '../text/span';
import type { RuleInfo } from './catalog';

export interface Finding extends Report {
  rule: string;
  severity: Severity;
  /** Where the cause is written. It differs from `place` when that is in a dependency. */
  cause: Place;
}

export type RuleFailure = (rule: Rule, error: unknown) => void;

export function settingOf({ config }: Project, rule: RuleInfo): Severity | 'off' {
  return config.rules?.[rule.id] ?? rule.severity;
}

/** With minSdk unknown, a surprise that is gone in the newest Android may never meet a user. */
function restsOnUnknown({ app }: Project, { witnesses = [] }: Report): boolean {
  return app.minSdk === null && witnesses.length > 0 && witnesses.every(({ shownOn }) => !shownOn.includes(NEWEST_API));
}

export function toFinding(project: Project, rule: RuleInfo, report: Report): Finding {
  const isDoubtful = !!report.isDoubtful || restsOnUnknown(project, report);
  const chosen = project.config.rules?.[rule.id] ?? (isDoubtful ? 'info' : rule.severity);
  return { ...report, rule: rule.id, severity: chosen === 'off' ? 'info' : chosen, cause: report.place };
}

/** Runs rules on the whole app. One that throws costs only its own findings. */
export function runRules(context: Context, rules: readonly Rule[], onFailure: RuleFailure): Finding[] {
  const findings = rules.flatMap((rule) => {
    try {
      return rule.check(context).map((report) => toFinding(context.project, rule, report));
    } catch (error) {
      onFailure(rule, error);
      return [];
    }
  });
  return uniqueBy(findings, ({ rule, place, message }) => `${rule} ${place.start} ${place.file} ${message}`);
}

/** Moves a finding that another manifest causes into the app's own, with a link back. */
export function relocate(project: Project, finding: Finding): Finding {
  const { main } = project;
  const own = finding.activity && sitesOf(project, finding.activity).find(({ part }) => part.manifest === main);
  const anchor = (main.application ?? main.document.root)?.nameSpan ?? { start: 0, end: 0 };
  const source = partAt(project, finding.cause)?.name ?? 'a dependency';
  return {
    ...finding,
    place: own ? placeOfSite(own) : placeIn(main.file, anchor),
    message: `From ${source}: ${finding.message}`,
    related: [{ place: finding.cause, message: `The cause, in ${source}.` }, ...(finding.related ?? [])],
  };
}
