import type { Finding } from '../lint/finding';
import { linesOf, namesIn } from '../lint/witness-text';
import type { Activity } from '../manifest/app';
import type { Context } from '../rules/rule';
import { routeTo } from '../explore/offers';
import type { Runnable } from '../scenario/suite';
import type { Analysis } from './analysis';
import { newSession, type Session } from './protocol';

function sessionIn(analysis: Analysis, { project }: Context): Session {
  return newSession(analysis.uriOf(project.opened.file));
}

export function witnessSessions(analysis: Analysis, context: Context, finding: Finding): Session[] {
  return (finding.witnesses ?? []).map((witness) => ({
    ...sessionIn(analysis, context),
    api: witness.levels.at(-1) ?? null,
    title: witness.title,
    lines: linesOf(context.project, witness),
    finding: { rule: finding.rule, activity: finding.activity?.name ?? null },
  }));
}

/** Opens the app, and then `activity`. */
export function activitySession(analysis: Analysis, context: Context, activity: Activity): Session {
  const steps = routeTo(context, activity)?.steps ?? [{ kind: 'notification', target: activity, options: {} }];
  return { ...sessionIn(analysis, context), lines: steps.map((step) => namesIn(context.project).print(step)) };
}

export function scenarioSession(analysis: Analysis, { name, levels, projects, names, statements }: Runnable): Session {
  return {
    ...newSession(''),
    manifests: projects.map(({ opened }) => analysis.uriOf(opened.file)),
    variant: projects[0]?.module.variant?.name ?? null,
    api: levels.at(-1) ?? null,
    title: name,
    lines: statements.map(({ value }) => names.print(value)),
  };
}
