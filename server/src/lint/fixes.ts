import { distinctLevels, isProbe, play, type Witness } from '../explore/witness';
import type { Candidate } from '../fixes/candidate';
import { candidateOf } from '../fixes/cure';
import { breaksOtherVariant } from '../fixes/other-variants';
import type { Activity } from '../manifest/app';
import type { Project } from '../project/project';
import type { Context } from '../rules/rule';
import { mapRefs } from '../scenario/model';
import { cached, groupBy, memoize, uniqueBy } from '../text/collections';
import { listOf } from '../text/prose';
import type { Edit } from '../text/span';
import { RULES } from './catalog';
import { runRules, settingOf, type Finding } from './finding';
import { changedApp, soundEdits, type Sources } from './trial';
import { namesIn } from './witness-text';

export interface Fix {
  /** What it does. */
  action: string;
  /** What it brings in the finding's place. A fix with none is a cure, and any other a trade. */
  prices: string[];
  /** The action and its prices. */
  title: string;
  edits: Edit[];
  /** The edited files that do not exist yet. */
  creates: string[];
  kind: Candidate['kind'];
  /** It changes no behaviour, and brings no finding. */
  isSafe: boolean;
  /** How many warnings and errors it brings. */
  alarms: number;
  /** The app with the fix made. */
  after: Context;
}

/** No price makes up for an app that does not build. */
const DAMAGE = ['xml-syntax', 'merge-conflict'];

function keyOf({ rule, activity }: Finding): string {
  return `${rule} ${activity?.name ?? ''}`;
}

function isLoud({ severity }: Finding): boolean {
  return severity === 'error' || severity === 'warning';
}

/** Switching a rule off hides its findings, but not the price of a fix. */
const allFindings = memoize((context: Context): Map<string, Finding[]> => {
  const rules = RULES.filter((rule) => rule.severity !== 'off' || settingOf(context.project, rule) !== 'off');
  return groupBy(
    runRules(context, rules, () => undefined),
    keyOf,
  );
});

/** The findings that only the changed app has, or that a change of behaviour has turned from an info into a warning. */
function brought(before: Context, after: Context, kind: Candidate['kind']): Finding[] {
  return [...allFindings(after)].flatMap(([key, now]) => {
    const old = allFindings(before).get(key) ?? [];
    const louder = now.filter(isLoud).slice(old.filter(isLoud).length);
    return louder.length && kind !== 'safe' ? louder : now.slice(old.length);
  });
}

function isGone(before: Context, after: Context, finding: Finding): boolean {
  const amountIn = (context: Context): number => allFindings(context).get(keyOf(finding))?.length ?? 0;
  return amountIn(after) < amountIn(before) || amountIn(before) === 0;
}

function stillShows({ lines, shownOn, steps }: Witness, project: Project): boolean {
  // A searched journey spells out the old app's reactions, and the changed app has been searched anew.
  if (steps) return false;
  const byName = new Map(namesIn(project).activities.map((activity) => [activity.name, activity]));
  const twin = (activity: Activity): Activity => byName.get(activity.name) ?? activity;
  const moved = lines.map((line) => (isProbe(line) ? line : mapRefs(line, twin)));
  return distinctLevels(shownOn).some((api) => play(project.app, api, moved));
}

async function verify(sources: Sources, context: Context, finding: Finding, candidate: Candidate): Promise<Fix[]> {
  const { title: action, kind } = candidate;
  const edits = soundEdits(sources.workspace, context.project, candidate.edits);
  if (!edits) return [];
  const after = await changedApp(sources, context, edits);
  if (breaksOtherVariant(context.project, after.project, after.textOf)) return [];
  if (!isGone(context, after, finding)) return [];
  if (kind === 'cure' && finding.witnesses?.some((witness) => stillShows(witness, after.project))) return [];

  const costs = brought(context, after, kind);
  if (costs.some(({ rule }) => DAMAGE.includes(rule))) return [];
  const rules = RULES.filter(({ id }) => costs.some(({ rule }) => rule === id));
  const prices = [...new Set([...rules.map(({ price }) => price), ...(candidate.prices ?? [])])];
  const title = prices.length ? `${action}, but ${listOf(prices)}` : action;
  const creates = edits.map(({ file }) => file).filter((file) => !sources.workspace.files.kind(file));
  const isSafe = kind === 'safe' && !prices.length;
  return [{ action, prices, title, edits, creates, kind, isSafe, alarms: costs.filter(isLoud).length, after }];
}

async function verifyAll(sources: Sources, context: Context, finding: Finding, all: Candidate[]): Promise<Fix[]> {
  const fixes: Fix[] = [];
  for (const candidate of uniqueBy(all, ({ edits }) => JSON.stringify(edits))) {
    fixes.push(...(await verify(sources, context, finding, candidate)));
  }
  return fixes.sort((a, b) => a.alarms - b.alarms || a.prices.length - b.prices.length);
}

/** Of a cure that needs the author's logic, the rest may be a fix by itself, at a price. */
function candidatesOf(context: Context, { fixes, cures }: Finding): Candidate[] {
  const sets = (cures?.() ?? []).map((remedies) => remedies.filter(({ kind }) => kind !== 'read-new-intent'));
  return [...sets.flatMap((remedies) => candidateOf(context, remedies) ?? []), ...(fixes?.() ?? [])];
}

const verified = new WeakMap<Finding, Promise<Fix[]>>();

/** The changes after which the app, linted whole, is rid of the finding. Cures come first, then the cheapest trades. */
export function fixesFor(sources: Sources, context: Context, finding: Finding): Promise<Fix[]> {
  return cached(verified, finding, () => verifyAll(sources, context, finding, candidatesOf(context, finding)));
}

/** For each finding that has one, a fix that changes no behaviour. Two of them may touch the same text. */
export async function safeFixes(sources: Sources, context: Context, findings: readonly Finding[]): Promise<Fix[]> {
  const fixes: Fix[] = [];
  for (const finding of findings) {
    const safe = (finding.fixes?.() ?? []).filter(({ kind }) => kind === 'safe');
    const [first] = await verifyAll(sources, context, finding, safe);
    if (first?.isSafe) fixes.push(first);
  }
  return fixes;
}

/** The first fix of any of these findings that cures it at no price. */
export async function firstCure(sources: Sources, context: Context, findings: Finding[]): Promise<Fix | undefined> {
  for (const finding of [...findings.filter(isLoud), ...findings.filter((one) => !isLoud(one))]) {
    const fixes = await fixesFor(sources, context, finding);
    const cure = fixes.find(({ kind, prices }) => kind === 'cure' && !prices.length);
    if (cure) return cure;
  }
  return undefined;
}

/** Leaves out each fix that would change text which an earlier one changes. Several names may lead to one file. */
export function compatible(fixes: readonly Fix[], realPath: (file: string) => string): Fix[] {
  const taken: Fix[] = [];
  const clash = (a: Edit, b: Edit): boolean =>
    (a.start === b.start || (a.start < b.end && b.start < a.end)) && realPath(a.file) === realPath(b.file);
  for (const fix of fixes) {
    if (!taken.some(({ edits }) => edits.some((a) => fix.edits.some((b) => clash(a, b))))) taken.push(fix);
  }
  return taken;
}
