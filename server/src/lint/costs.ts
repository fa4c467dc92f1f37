import { distinctLevels, isProbe, play, type Witness } from '../explore/witness';
import type { Activity } from '../manifest/app';
import type { Project } from '../project/project';
import type { Context } from '../rules/rule';
import { mapRefs } from '../scenario/model';
import { groupBy, memoize } from '../text/collections';
import { RULES } from './catalog';
import { runRules, settingOf, type Finding } from './finding';
import { namesIn } from './witness-text';

// What a change does to an app's findings.

function keyOf({ rule, activity }: Finding): string {
  return `${rule} ${activity?.name ?? ''}`;
}

export function isLoud({ severity }: Finding): boolean {
  return severity === 'error' || severity === 'warning';
}

/** Switching a rule off hides its findings, but not the price of a fix. */
const allFindings = memoize((context: Context): Map<string, Finding[]> => {
  const rules = RULES.filter((rule) => rule.severity !== 'off' || settingOf(context.project, rule) !== 'off');
  const findings = runRules(context, rules, () => undefined);
  return groupBy(findings, keyOf);
});

/** The findings that only the changed app has. With `countsLouder`, also the infos that have become warnings. */
export function brought(before: Context, after: Context, countsLouder: boolean): Finding[] {
  return [...allFindings(after)].flatMap(([key, now]) => {
    const old = allFindings(before).get(key) ?? [];
    const louder = now.filter(isLoud).slice(old.filter(isLoud).length);
    return louder.length && countsLouder ? louder : now.slice(old.length);
  });
}

/** The errors and warnings about the journeys through a finding's screen. */
export function loudBeside(context: Context, { activity }: Finding): Finding[] {
  const all = [...allFindings(context).values()].flat();
  return all.filter((one) => isLoud(one) && one.faults && activity && one.activity?.name === activity.name);
}

export function isGone(before: Context, after: Context, finding: Finding): boolean {
  const amountIn = (context: Context): number => allFindings(context).get(keyOf(finding))?.length ?? 0;
  return amountIn(after) < amountIn(before) || amountIn(before) === 0;
}

export function stillShows({ lines, shownOn, steps }: Witness, project: Project): boolean {
  // A searched journey spells out the old app's reactions, and the changed app has been searched anew.
  if (steps) return false;
  const byName = new Map(namesIn(project).activities.map((activity) => [activity.name, activity]));
  const twin = (activity: Activity): Activity => byName.get(activity.name) ?? activity;
  const moved = lines.map((line) => (isProbe(line) ? line : mapRefs(line, twin)));
  return distinctLevels(shownOn).some((api) => play(project.app, api, moved));
}
