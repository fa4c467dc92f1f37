import type { Candidate, Price } from '../fixes/candidate';
import { compose } from '../fixes/compose';
import { candidateOf } from '../fixes/cure';
import { breaksOtherVariant } from '../fixes/other-variants';
import { joinTitles } from '../fixes/titles';
import type { Context } from '../rules/rule';
import { cached, uniqueBy } from '../text/collections';
import { listOf } from '../text/prose';
import type { Edit } from '../text/span';
import { RULES } from './catalog';
import { brought, isGone, isLoud, loudBeside, stillShows } from './costs';
import type { Finding } from './finding';
import { changedApp, soundEdits, type Sources } from './trial';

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
  /** Those of its prices that its edits alone tell. */
  foreseen: Price[];
  /** The findings that it brings. */
  costs: Finding[];
  /** The app with the fix made. */
  after: Context;
}

/** No price makes up for an app that does not build. */
const DAMAGE = ['xml-syntax', 'merge-conflict'];

/** How many ways to cure what a trade brings are tried with it. */
const MOST_SEQUELS = 2;

/** Where a rule and the edits tell of one price, the edits' words are the more exact. */
function pricesOf(costs: readonly Finding[], foreseen: readonly Price[]): string[] {
  const isIn = (all: readonly { rule?: string }[], id: string): boolean => all.some(({ rule }) => rule === id);
  const rules = RULES.filter(({ id }) => isIn(costs, id) && !isIn(foreseen, id));
  return [...new Set([...rules.map(({ price }) => price), ...foreseen.map(({ text }) => text)])];
}

async function verify(sources: Sources, context: Context, finding: Finding, candidate: Candidate): Promise<Fix[]> {
  const { title: action, kind, edits, prices: foreseen = [] } = candidate;
  const after = await changedApp(sources, context, edits);
  if (breaksOtherVariant(context.project, after.project, after.textOf)) return [];
  if (!isGone(context, after, finding)) return [];
  // A witness spells out what the old code did, so it can only speak to a change of the manifests.
  const witnesses = kind === 'cure' && after.navigation === context.navigation ? finding.witnesses : [];
  if (witnesses?.some((witness) => stillShows(witness, after.project))) return [];

  // What changes no behaviour may end a doubt. It is not the cause of what that uncovers: an info that turns into a
  // warning, or another screen's journey through this one.
  const isUncovered = ({ faults, activity }: Finding): boolean =>
    kind === 'safe' && !!faults && activity?.name !== finding.activity?.name;
  const costs = brought(context, after, kind !== 'safe').filter((cost) => !isUncovered(cost));
  if (costs.some(({ rule }) => DAMAGE.includes(rule))) return [];
  const prices = pricesOf(costs, foreseen);
  const title = prices.length ? `${action}, but ${listOf(prices)}` : action;
  const creates = edits.map(({ file }) => file).filter((file) => !sources.workspace.files.kind(file));
  const isSafe = kind === 'safe' && !prices.length;
  return [{ action, prices, title, edits, creates, kind, isSafe, foreseen, costs, after }];
}

function byPrice(a: Fix, b: Fix): number {
  return a.costs.filter(isLoud).length - b.costs.filter(isLoud).length || a.prices.length - b.prices.length;
}

function madeSound({ workspace }: Sources, { project }: Context, all: readonly Candidate[]): Candidate[] {
  const sound = all.flatMap((candidate) => {
    const edits = soundEdits(workspace, project, candidate.edits);
    return edits ? { ...candidate, edits } : [];
  });
  return uniqueBy(sound, ({ edits }) => JSON.stringify(edits));
}

function safeCandidates({ fixes }: Finding): Candidate[] {
  return (fixes?.() ?? []).filter(({ kind }) => kind === 'safe');
}

/** A cure that also makes the safe fixes which it calls for, such as removing an attribute that it leaves idle. */
async function tidied(sources: Sources, context: Context, finding: Finding, fix: Fix): Promise<Fix> {
  const { action: title, kind, foreseen: prices, after, costs } = fix;
  const safe = kind === 'cure' ? costs.flatMap((cost) => safeCandidates(cost)[0]?.edits ?? []) : [];
  const more = soundEdits(sources.workspace, after.project, safe);
  if (!more) return fix;
  const edits = compose(fix.edits, more, (file) => after.textOf(file) ?? '');
  const [better] = await verify(sources, context, finding, { title, kind, prices, edits });
  return better && better.costs.length < costs.length ? better : fix;
}

async function verifyAll(sources: Sources, context: Context, finding: Finding, all: Candidate[]): Promise<Fix[]> {
  const fixes: Fix[] = [];
  for (const candidate of madeSound(sources, context, all)) {
    const [fix] = await verify(sources, context, finding, candidate);
    if (fix) fixes.push(await tidied(sources, context, finding, fix));
  }
  return fixes.sort(byPrice);
}

/** Of a cure that needs the author's logic, the rest may be a fix by itself, at a price. */
function candidatesOf(context: Context, { fixes, cures }: Finding): Candidate[] {
  const sets = (cures?.() ?? []).map((remedies) => remedies.filter(({ kind }) => kind !== 'read-new-intent'));
  return [...sets.flatMap((remedies) => candidateOf(context, remedies) ?? []), ...(fixes?.() ?? [])];
}

/** A fix and a cure of what it brings, or of some other findings that it leaves, as one change. */
function sequelsOf(sources: Sources, trade: Fix, costs = trade.costs): Candidate[] {
  const { after } = trade;
  const cost = costs.find(isLoud) ?? costs[0];
  const cures = cost ? madeSound(sources, after, candidatesOf(after, cost)).filter(({ kind }) => kind === 'cure') : [];
  return cures.slice(0, MOST_SEQUELS).map(({ title, edits, prices = [] }) => ({
    title: joinTitles(trade.action, title),
    edits: compose(trade.edits, edits, (file) => after.textOf(file) ?? ''),
    kind: 'cure',
    prices: [...trade.foreseen, ...prices],
  }));
}

/** Where a cure leaves its screen one more warning, the two cures as one. It comes second, as it does more than asked. */
async function withLastWarning(sources: Sources, context: Context, finding: Finding, cure: Fix): Promise<Fix[]> {
  const left = loudBeside(cure.after, finding);
  const both = await verifyAll(sources, context, finding, left.length === 1 ? sequelsOf(sources, cure, left) : []);
  return both.filter(({ prices, after }) => !prices.length && !loudBeside(after, finding).length).slice(0, 1);
}

async function search(sources: Sources, context: Context, finding: Finding): Promise<Fix[]> {
  const fixes = await verifyAll(sources, context, finding, candidatesOf(context, finding));
  const [best] = fixes;
  if (best?.kind !== 'cure') return fixes;
  if (!best.prices.length) {
    const both = isLoud(finding) ? await withLastWarning(sources, context, finding, best) : [];
    return [best, ...both, ...fixes.slice(1)];
  }
  const [better] = await verifyAll(sources, context, finding, sequelsOf(sources, best));
  // What the second change brings may have a cure too. Three changes are offered only if they leave no price.
  const thirds = better?.costs.length && !better.foreseen.length ? sequelsOf(sources, better) : [];
  const [whole] = await verifyAll(sources, context, finding, thirds);
  if (whole && !whole.prices.length) return [whole, ...fixes];
  const isBetter = better && better.costs.length < best.costs.length && byPrice(better, best) <= 0;
  return isBetter ? [better, ...fixes] : fixes;
}

const verified = new WeakMap<Finding, Promise<Fix[]>>();

/** The changes after which the app, linted whole, is rid of the finding. Cures come first, then the cheapest trades. */
export function fixesFor(sources: Sources, context: Context, finding: Finding): Promise<Fix[]> {
  return cached(verified, finding, () => search(sources, context, finding));
}

/** For each finding that has one, a fix that changes no behaviour. Two of them may touch the same text. */
export async function safeFixes(sources: Sources, context: Context, findings: readonly Finding[]): Promise<Fix[]> {
  const fixes: Fix[] = [];
  for (const finding of findings) {
    const [first] = await verifyAll(sources, context, finding, safeCandidates(finding));
    if (first?.isSafe) fixes.push(first);
  }
  return fixes;
}

function mayGetLauncher({ cures }: Finding): boolean {
  return !!cures?.().some((remedies) => remedies.some(({ kind }) => kind === 'launcher-activity'));
}

/** The first fix of any of these findings that cures it at no price. */
export async function firstCure(sources: Sources, context: Context, findings: Finding[]): Promise<Fix | undefined> {
  // A launcher ends other findings too, whose own cures it would leave as dead code.
  for (const finding of new Set([...findings.filter(mayGetLauncher), ...findings.filter(isLoud), ...findings])) {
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
