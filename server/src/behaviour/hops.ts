import type { StartOptions } from '../engine/action';
import { isModelled, type Flag } from '../engine/flags';
import { CUSTOM_TAB, OTHER } from '../engine/stand-ins';
import { classOf, iconCategory, LAUNCHER, MAIN, simpleName, type Activity } from '../manifest/app';
import { activityNamed, placeOfActivity } from '../project/origins';
import type { KnownStart } from '../sdks/sdk';
import type { Sent, Start } from '../source/start';
import { memoize } from '../text/collections';
import { castOf, isCast } from './cast';
import type { Evidence } from './evidence';
import type { Hop, Move, Sources } from './model';

// Calls, table rows and declarations, each as the intent that it sends.

const ICON_CONTENT = { action: MAIN, categories: [LAUNCHER] };
/** Stands for a data URI, whose value the code works out as it runs. */
const SOME_DATA = 'app://item';
/** The same for an action. */
export const UNREAD_ACTION = 'some.action';
export const ON_FRESH_TASK: readonly Flag[] = ['NEW_TASK', 'CLEAR_TASK', 'TASK_ON_HOME'];

export function nameOf(activity: Activity): string {
  if (activity === CUSTOM_TAB) return 'a Custom Tab';
  return activity === OTHER ? 'another app' : simpleName(classOf(activity));
}

export function placeKey({ place }: Start): string {
  return `${place.start} ${place.file}`;
}

export function hopTo(target: Activity, options: StartOptions, evidence: Evidence): Hop {
  return { target, options, payload: null, passesOn: false, below: [], call: null, isUnread: false, evidence };
}

export function moveBy(from: Activity, hop: Hop, when: Move['when'] = 'later', finish: Move['finish'] = null): Move {
  return { type: 'move', from, hop, finish, when, via: [] };
}

/** The same move, on a path that may never be taken. */
export const guessed = memoize((move: Move): Move => {
  const { evidence } = move.hop;
  return { ...move, hop: { ...move.hop, evidence: { ...evidence, kind: 'assumed' } } };
});

export function hasFlag({ options }: Hop, flag: Flag): boolean {
  return !!options.flags?.includes(flag);
}

export function withFlags(hop: Hop, add: readonly Flag[], remove: readonly Flag[] = []): Hop {
  const flags = [...new Set([...(hop.options.flags ?? []), ...add])].filter((flag) => !remove.includes(flag));
  return { ...hop, options: { ...hop.options, flags } };
}

/** The activity of this name, if it may take part in a journey. */
export function castNamed(sources: Sources, name: string | null): Activity | undefined {
  const activity = name === null ? undefined : activityNamed(sources.project, name);
  return activity && isCast(sources, activity) ? activity : undefined;
}

function targetOf(sources: Sources, { aim, target }: Sent): Activity | undefined {
  // A TV's icon gives no launch intent.
  if (aim === 'launcher') return castOf(sources).icons.find((icon) => iconCategory(icon) === LAUNCHER);
  return aim === 'custom-tab' ? CUSTOM_TAB : castNamed(sources, target);
}

function hopSending(sent: Sent, target: Activity, evidence: Evidence): Hop {
  const { aim, action, categories, hasData, extras, flags, passesOn } = sent;
  const options: StartOptions = { flags: [...new Set(flags?.map(({ flag }) => flag).filter(isModelled))] };
  if (aim === 'launcher') Object.assign(options, ICON_CONTENT);
  if (aim === 'activity' || aim === 'launcher') {
    if (action !== null) options.action = action === '?' ? UNREAD_ACTION : action;
    if (categories.length) options.categories = categories;
    if (hasData) options.data = SOME_DATA;
  }
  const payload = extras.length || hasData ? { extras, hasData } : null;
  return { ...hopTo(target, options, evidence), payload, passesOn, isUnread: flags === null };
}

/** As TaskStackBuilder starts it: in an emptied task, above its declared parents. */
export function withParents(sources: Sources, hop: Hop): Hop {
  const chain = new Set<Activity>();
  let parent = castNamed(sources, hop.target.parent);
  while (parent && !chain.has(parent)) {
    chain.add(parent);
    parent = castNamed(sources, parent.parent);
  }
  const below = [...chain].reverse().map((one, index) => hopTo(one, index ? {} : ICON_CONTENT, hop.evidence));
  return onFreshTask({ ...hop, below });
}

export function onFreshTask(hop: Hop): Hop {
  const [root, ...rest] = hop.below;
  return root ? { ...hop, below: [withFlags(root, ON_FRESH_TASK), ...rest] } : withFlags(hop, ON_FRESH_TASK);
}

/** Undefined where the call's target is not known, unless `fallback` stands in for it. */
export function hopOfCall(sources: Sources, call: Start, who: string, fallback?: Activity): Hop | undefined {
  const target = targetOf(sources, call) ?? fallback;
  if (!target) return undefined;
  const evidence: Evidence = { kind: 'code', place: call.site, says: `${who} opens ${nameOf(target)}` };
  const below = call.below.flatMap((sent) => {
    const lower = targetOf(sources, sent);
    return lower ? [hopSending(sent, lower, { ...evidence, says: `${who} puts ${nameOf(lower)} beneath it` })] : [];
  });
  const hop = { ...hopSending(call, target, evidence), below, call };
  hop.isUnread ||= below.length < call.below.length;
  if (call.via === 'for-result') hop.options.forResult = true;
  if (call.via === 'start' && call.context === 'non-activity') hop.options.from = 'context';
  if (call.stack === 'parents' && !below.length) return withParents(sources, hop);
  return call.stack ? onFreshTask(hop) : hop;
}

export function hopOfRow(sources: Sources, start: KnownStart, place: Evidence['place'], who: string): Hop | undefined {
  const { target: name, flags, forResult, fromContext, content } = start;
  const standIn = { '@Launcher': castOf(sources).launcher, '@CustomTab': CUSTOM_TAB, '@Other': OTHER }[name];
  const target = standIn ?? castNamed(sources, name);
  if (!target) return undefined;
  const options: StartOptions = { flags: flags?.filter(isModelled), forResult };
  if (name === '@Launcher') Object.assign(options, content ?? ICON_CONTENT);
  if (fromContext) options.from = 'context';
  return hopTo(target, options, { kind: 'table', place, says: `${who} opens ${nameOf(target)}` });
}

/** A plain start of a screen whose callers are out of view. */
export function declaredHop({ project }: Sources, target: Activity, kind: Evidence['kind'] = 'manifest'): Hop {
  const says = `The app opens ${nameOf(target)}`;
  return hopTo(target, {}, { kind, place: placeOfActivity(project, target) ?? null, says });
}
