import type { Action } from '../engine/action';
import type { Witness } from '../explore/witness';
import type { Finding } from '../lint/finding';
import { linesOf, namesIn } from '../lint/witness-text';
import { isIcon, type Activity } from '../manifest/app';
import type { Project } from '../project/project';
import type { Context } from '../rules/rule';
import { routeTo } from '../explore/offers';
import type { Runnable } from '../scenario/suite';
import type { Analysis } from './analysis';
import { newSession, type Session } from './protocol';

function sessionIn(analysis: Analysis, { opened }: Project): Session {
  return newSession(analysis.uriOf(opened.file));
}

export function witnessSession(analysis: Analysis, project: Project, witness: Witness, finding?: Finding): Session {
  return {
    ...sessionIn(analysis, project),
    api: witness.levels.at(-1) ?? null,
    title: witness.title,
    lines: linesOf(project, witness),
    finding: finding ? { rule: finding.rule, activity: finding.activity?.name ?? null } : null,
  };
}

export function witnessSessions(analysis: Analysis, { project }: Context, finding: Finding): Session[] {
  return (finding.witnesses ?? []).map((witness) => witnessSession(analysis, project, witness, finding));
}

export function stepsSession(analysis: Analysis, project: Project, title: string, steps: readonly Action[]): Session {
  return { ...sessionIn(analysis, project), title, lines: steps.map((step) => namesIn(project).print(step)) };
}

/** A route leads to a class, so an alias takes the place of its target. */
function stepsTo(context: Context, activity: Activity): Action[] {
  if (activity.aliasOf && isIcon(activity)) return [{ kind: 'icon', target: activity }];
  const steps = routeTo(context, activity)?.steps ?? [{ kind: 'notification', target: activity, options: {} }];
  return steps.map((step) =>
    step.kind === 'start' && step.target === activity.aliasOf ? { ...step, target: activity } : step,
  );
}

/** Opens the app, and then `activity`. */
export function activitySession(analysis: Analysis, context: Context, activity: Activity): Session {
  return stepsSession(analysis, context.project, '', stepsTo(context, activity));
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
