import type { Flag } from '../../engine/flags';
import { classOf, isIcon, simpleName, type Activity } from '../../manifest/app';
import type { FlagUse, Start } from '../../source/start';
import { groupBy } from '../../text/collections';
import { listOf } from '../../text/prose';
import type { Place, Span } from '../../text/span';
import type { Price } from '../candidate';
import type { Draft } from '../draft';
import { priceOfReuse } from '../reuse';
import { addAtArgument, isOnlyFor, jointOf, spelled } from './add-flags';
import { constantOf, type CodeFile } from './code-file';
import { chainAround, nameAt, type Chain } from './flag-chain';
import { removeChain, removeTerms } from './remove-flags';

export const CLOSES_ALL: Price = { text: 'it will close every open screen' };

/** What the flags that do nothing without NEW_TASK do once they have it. */
const WOKEN: Partial<Record<Flag, Price>> = {
  CLEAR_TASK: CLOSES_ALL,
  MULTIPLE_TASK: { text: 'each start will open a task of its own', rule: 'multiple-task-piles-cards' },
  TASK_ON_HOME: { text: 'Back from its task will lead to the home screen' },
};

interface Written {
  flag: Flag;
  code: CodeFile;
  chain: Chain;
  term: Span;
}

/** Undefined for a flag that is not written as its constant: a number, or one that a platform factory adds. */
function writtenOf(draft: Draft, { flag, place }: FlagUse): Written | undefined {
  const code = draft.code(place.file);
  if (!code) return undefined;
  const term = nameAt(code, place.end);
  const isConstant = code.text.slice(term.start, term.end).endsWith(constantOf(flag));
  return isConstant ? { flag, code, term, chain: chainAround(code, term) } : undefined;
}

/** Rewrites one chain without `removed`, and with `added`. */
function rewrite(call: Start, { code, chain }: Written, removed: readonly Written[], added: readonly Flag[]): void {
  const terms = chain.terms.filter(({ start }) => removed.some(({ term }) => term.start === start));
  const kept = chain.terms.filter((term) => !terms.includes(term)).map(({ start, end }) => code.text.slice(start, end));
  const fits = code.fits(chain, [...kept, spelled(code, added)].join(jointOf(code)));
  const joint = jointOf(code, chain, fits ? undefined : code.indentOf(chain.start));
  if (kept.length) {
    removeTerms(code, chain, terms);
    if (added.length) code.insert(chain.end, joint + spelled(code, added, joint));
  } else if (added.length) code.replace(chain, spelled(code, added, joint));
  else removeChain(code, chain, call.passesOn || call.aim === 'launcher');
}

/** Whether the call is a helper's, which starts whatever its many callers name. */
export function isInSharedHelper({ site, place }: Start): boolean {
  return site.file !== place.file || site.start !== place.start;
}

/** A helper or a constant may serve other starts, whose authors meant them as they are. */
function priceOfSharing({ subject }: Draft, call: Start, edited: readonly Place[]): Price[] {
  const isEdited = ({ file, start }: Place): boolean => edited.some((one) => one.file === file && one.start === start);
  const others = (subject.navigation?.starts ?? []).filter(
    ({ target, argument, flags }) =>
      target !== call.target && (isEdited(argument) || flags?.some(({ place }) => isEdited(place))),
  );
  const names = [...new Set(others.map(({ target }) => (target ? simpleName({ name: target }) : 'other screens')))];
  return names.length ? [{ text: `the same code also starts ${listOf(names, 'and', 2)}` }] : [];
}

function targetOf({ subject }: Draft, call: Start): Activity | undefined {
  return subject.project.app.activities.find((one) =>
    call.aim === 'launcher' ? isIcon(one) : one.name === call.target,
  );
}

function priceOfSingleTop(draft: Draft, call: Start, added: readonly Flag[]): Price[] {
  const target = targetOf(draft, call);
  const carries = call.extras.length > 0 || call.hasData || call.passesOn;
  return target && carries && added.includes('SINGLE_TOP') ? priceOfReuse(draft.subject, target, 'singleTop') : [];
}

/** The search takes it that a tap may cost the user what is open, so a finding seldom names these. */
function priceOfClearing(draft: Draft, call: Start, added: readonly Flag[], kept: readonly Flag[]): Price[] {
  if (added.includes('CLEAR_TASK')) return [CLOSES_ALL];
  const woken = added.includes('NEW_TASK') ? kept.flatMap((flag) => WOKEN[flag] ?? []) : [];
  const target = targetOf(draft, call);
  const isReused = target?.launchMode !== 'standard' || [...added, ...kept].includes('SINGLE_TOP');
  if (isReused || !added.includes('CLEAR_TOP')) return woken;
  return [...woken, { text: `an open ${simpleName(classOf(target))} will be recreated`, rule: 'clear-top-recreates' }];
}

/** The files in which a function that makes a start's intent is likely to be declared. */
function factoriesFor(draft: Draft, { target, argument, flags }: Start): CodeFile[] {
  const screen = target ? draft.subject.navigation?.screen(target) : undefined;
  const places = [argument, ...(screen ? [screen.place] : []), ...(flags ?? []).map(({ place }) => place)];
  return places.flatMap(({ file }) => draft.code(file) ?? []);
}

/** False if a flag cannot be removed, or there is no place to add one. */
export function changeFlags(draft: Draft, call: Start, add: readonly Flag[], remove: readonly Flag[]): boolean {
  const uses = call.flags ?? [];
  const added = add.filter((flag) => !uses.some((use) => use.flag === flag));
  const written = uses.flatMap((use) => writtenOf(draft, use) ?? []);
  const removed = written.filter(({ flag }) => remove.includes(flag));
  if (remove.some((flag) => !removed.some((one) => one.flag === flag))) return false;

  const home = added.length
    ? (removed[0] ?? written.findLast(({ code, chain }) => isOnlyFor(code, chain, call)))
    : null;
  const touched = groupBy([...(home ? [home] : []), ...removed], ({ code, chain }) => `${code.file} ${chain.start}`);
  for (const [first] of touched.values()) {
    const own = removed.filter(({ code }) => code === first?.code);
    if (first) rewrite(call, first, own, first === home ? added : []);
  }
  const isEdited = ({ flag }: FlagUse): boolean => remove.includes(flag) || flag === home?.flag;
  const edited = [...uses.filter(isEdited).map(({ place }) => place), ...(home === undefined ? [call.argument] : [])];
  const kept = uses.map(({ flag }) => flag).filter((flag) => !remove.includes(flag));
  draft.prices.push(
    ...priceOfClearing(draft, call, added, kept),
    ...priceOfSingleTop(draft, call, added),
    ...priceOfSharing(draft, call, edited),
  );
  if (home !== undefined) return true;
  // A start with no activity needs NEW_TASK whoever asked for it. Any other flag would be forced on every caller.
  const endsCrash = call.context === 'non-activity' && added.every((flag) => flag === 'NEW_TASK');
  if (isInSharedHelper(call) && !endsCrash) return false;
  // What a Custom Tab is launched with is no Intent.
  const code = call.aim === 'custom-tab' ? undefined : draft.code(call.argument.file);
  return !!code && addAtArgument(code, call, added, factoriesFor(draft, call));
}
