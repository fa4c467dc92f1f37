import type { Activity } from '../manifest/app';
import { readManifest } from '../manifest/declared';
import type { Project } from '../project/project';
import type { Workspace } from '../project/workspace';
import type { Candidate } from '../fixes/candidate';
import type { Context } from '../rules/rule';
import { distinctLevels, isProbe, play, type Witness } from '../explore/witness';
import { mapRefs } from '../scenario/model';
import { cached, groupBy, memoize } from '../text/collections';
import { listOf } from '../text/prose';
import { applyEdits, overlaps, type Edit } from '../text/span';
import { parseXml } from '../xml/parse';
import { RULES } from './catalog';
import { runRules, settingOf, type Finding } from './finding';
import { namesIn } from './witness-text';

export interface Fix {
  title: string;
  edits: Edit[];
  /** It changes no behaviour, and brings no finding. */
  isSafe: boolean;
}

/** The app as it would be after some edits. Nothing is written. */
export function withEdits(workspace: Workspace, project: Project, edits: readonly Edit[]): Project {
  const byFile = groupBy(edits, ({ file }) => file);
  const edited = project.parts.flatMap(({ manifest: { file, document } }) => {
    const own = byFile.get(file);
    return own ? [readManifest(file, parseXml(applyEdits(document.text, own)))] : [];
  });
  return workspace.withManifests(project, edited);
}

/** Switching a rule off hides its findings, but not the price of a fix. */
const allFindings = memoize((context: Context): Finding[] => {
  const rules = RULES.filter((rule) => rule.severity !== 'off' || settingOf(context.project, rule) !== 'off');
  return runRules(context, rules, () => undefined);
});

function stillShows({ lines, shownOn }: Witness, project: Project): boolean {
  const byName = new Map(namesIn(project).activities.map((activity) => [activity.name, activity]));
  const twin = (activity: Activity): Activity => byName.get(activity.name) ?? activity;
  const moved = lines.map((line) => (isProbe(line) ? line : mapRefs(line, twin)));
  return distinctLevels(shownOn).some((api) => play(project.app, api, moved));
}

function keyOf({ rule, activity }: Finding): string {
  return `${rule} ${activity?.name ?? ''}`;
}

function verify(workspace: Workspace, context: Context, finding: Finding, { title, edits, kind }: Candidate): Fix[] {
  if (!edits.length) return [];
  const project = withEdits(workspace, context.project, edits);
  const before = groupBy(allFindings(context), keyOf);
  const after = groupBy(allFindings({ ...context, project }), keyOf);
  const change = (key: string): number => (after.get(key)?.length ?? 0) - (before.get(key)?.length ?? 0);
  const isGone = change(keyOf(finding)) < 0 || !before.has(keyOf(finding));
  const isCured = kind !== 'cure' || !finding.witnesses?.some((witness) => stillShows(witness, project));

  const brought = new Set([...after].filter(([key]) => change(key) > 0).map(([, [first]]) => first?.rule));
  const costs = RULES.filter(({ id }) => brought.has(id));
  if (!isGone || !isCured || brought.has('xml-syntax')) return [];
  const prices = listOf([...new Set(costs.map(({ price }) => price))]);
  return [{ title: prices ? `${title}, but ${prices}` : title, edits, isSafe: kind === 'safe' && !prices }];
}

/** A dependency's files are never edited. */
function candidatesOf({ project }: Context, finding: Finding): Candidate[] {
  const isExternal = ({ file }: Edit): boolean => project.parts.some((p) => p.external && p.manifest.file === file);
  return (finding.fixes?.() ?? []).filter(({ edits }) => !edits.some(isExternal));
}

const verified = new WeakMap<Finding, Fix[]>();

/** The edits that a replay shows to end the surprise, each titled with any new one that it brings. */
export function fixesFor(workspace: Workspace, context: Context, finding: Finding): Fix[] {
  return cached(verified, finding, () =>
    candidatesOf(context, finding).flatMap((candidate) => verify(workspace, context, finding, candidate)),
  );
}

/** Every safe fix of some findings, leaving out any that touches another's text. */
export function safeFixes(workspace: Workspace, context: Context, findings: readonly Finding[]): Fix[] {
  const taken: Fix[] = [];
  const clashes = (a: Edit): boolean =>
    taken.some(({ edits }) => edits.some((b) => a.file === b.file && overlaps(a, b) && a.start !== b.end));
  for (const finding of findings) {
    const safe = candidatesOf(context, finding).filter(({ kind }) => kind === 'safe');
    const fix = safe.flatMap((one) => verify(workspace, context, finding, one)).find(({ isSafe }) => isSafe);
    if (fix && !fix.edits.some(clashes)) taken.push(fix);
  }
  return taken;
}
