import { BROWSABLE, classOf, isSingle, type Activity } from '../manifest/app';
import { CUSTOM_TAB } from '../engine/stand-ins';
import { metaDataOf } from '../project/components';
import { sdkDeclaring } from '../sdks/match';

import { castOf, hasIcon, isInner, isInOwnModule, isPlain } from './cast';
import { entryDoorsTo } from './doors';
import type { Evidence } from './evidence';
import { castNamed, declaredHop, hasFlag, hopOfRow, hopTo, moveBy, nameOf, placeKey, withFlags } from './hops';
import type { Move, Screen, Sources } from './model';
import { movesOfCall } from './screens';

// The moves that are not written in a screen's own class.

const SEARCH = 'android.intent.action.SEARCH';

/** Calls that no activity in view is seen to make: in a fragment of a navigation graph, say, or in a composable. */
export function hostlessMoves(sources: Sources, main: Activity): Move[] {
  const { navigation } = sources;
  if (!navigation) return [];

  const hosted = new Set(
    sources.project.app.activities.flatMap(({ name }) => navigation.startsFrom(name).map(placeKey)),
  );
  return navigation.starts
    .filter((call) => !hosted.has(placeKey(call)) && ['fragment', 'other'].includes(call.callerKind))
    .filter(
      ({ context, finish, flags }) =>
        context !== 'non-activity' && !finish && !flags?.some(({ flag }) => flag === 'CLEAR_TASK'),
    )
    .flatMap((call) => movesOfCall(sources, main, call, call.caller ? call.caller.replace(/.*\./, '') : 'The app'))
    .filter(({ hop }) => !hasIcon(sources, hop.target) && classOf(hop.target) !== main)
    .map(({ hop }) => {
      // A module that several apps share may hold screens that this one never shows.
      const kind = hop.call && isInOwnModule(sources, hop.call) ? 'code' : 'assumed';
      return moveBy(main, { ...hop, evidence: { ...hop.evidence, kind } });
    });
}

/** Exported with no filter, and never named by the code around it: the system or another app starts it by name. */
function isForOthers(sources: Sources, activity: Activity): boolean {
  const { navigation } = sources;
  if (!activity.exported || !isInner(sources, activity) || !navigation?.screen(activity.name)) return false;
  return !navigation.mentionsOf(activity.name).length;
}

/** Whether no start of it is in view, so that its declaration is the evidence that a plain start opens it. */
export function isOnlyDeclared(sources: Sources, activity: Activity): boolean {
  const isStarted = castOf(sources)
    .namesOf(activity)
    .some(({ name }) => sources.navigation?.startsOf(name).length);
  const isOfRow = !!sdkDeclaring(activity.name)?.entries.length;
  return !isStarted && !isOfRow && !hasIcon(sources, activity) && !isForOthers(sources, activity);
}

/** The main screen's starts of screens that are only declared, as far as its own starts are out of view. */
export function declaredMoves(sources: Sources, main: Screen, screenOf: (activity: Activity) => Screen): Move[] {
  return castOf(sources).screens.flatMap((target) => {
    if (target === main.activity || !isOnlyDeclared(sources, target)) return [];
    const screen = screenOf(target);
    const isNamed = !!sources.navigation?.mentionsOf(target.name).length;
    if (isInner(sources, target)) {
      const isOpen = main.unreadStarts !== 'none' || isNamed || !screen.code;
      const hop = { ...declaredHop(sources, target), isUnread: isNamed };
      return isOpen && screen.lingers ? [moveBy(main.activity, hop)] : [];
    }
    // Its filter accounts for it already, so only a mode that would be idle otherwise hints at a start in the app.
    const isHinted = target.launchMode !== 'standard' || target.supportsPictureInPicture;
    if (main.unreadStarts !== 'all' || !isHinted || screen.sdk) return [];
    const kind = target.launchMode === 'singleTask' && !screen.code && screen.lingers ? 'manifest' : 'assumed';
    return screen.lingers || isSingle(target) ? [moveBy(main.activity, declaredHop(sources, target, kind))] : [];
  });
}

/** The screens that a screen whose starts are out of view may be taken to open, the plainest first. */
export function declaredPlainScreens(sources: Sources, screenOf: (activity: Activity) => Screen): Activity[] {
  const found: Activity[] = [];
  for (const one of castOf(sources).screens) {
    const isCandidate = isPlain(sources, one) && isInner(sources, one) && isOnlyDeclared(sources, one);
    if (isCandidate && screenOf(one).lingers && !screenOf(one).sdk && found.push(one) === 2) break;
  }
  return found;
}

export function sdkMoves(sources: Sources, from: Activity): Move[] {
  return sources.project.sdks.flatMap(({ sdk, place }) =>
    sdk.entries.flatMap((entry) => {
      const hop = hopOfRow(sources, entry, place, sdk.name);
      if (!hop) return [];
      const evidence: Evidence = sdk.oftenUnused ? { ...hop.evidence, kind: 'assumed' } : hop.evidence;
      return [moveBy(from, { ...hop, evidence, isUnread: !!sdk.startsUnread, sdk })];
    }),
  );
}

/** Android's search dialog and SearchView both start the searchable activity with NEW_TASK. */
export function searchMoves(sources: Sources, { activity, code }: Screen): Move[] {
  if (!code?.searches) return [];
  const { project } = sources;
  const own = metaDataOf(project, activity);
  const named = [...own, ...metaDataOf(project, null)].find(({ name }) => name === 'android.app.default_searchable');
  const written = named?.value?.replace(/^\./, `${project.identity.namespace.value ?? ''}.`) ?? null;
  const searchable = castOf(sources).screens.filter((one) =>
    metaDataOf(project, one).some(({ name }) => name === 'android.app.searchable'),
  );
  const only = searchable.length === 1 ? searchable[0] : undefined;
  const target = searchable.includes(activity) ? activity : (castNamed(sources, written) ?? only);
  if (!target) return [];
  const evidence: Evidence = { kind: 'code', place: code.searches, says: `A search opens ${nameOf(target)}` };
  return [moveBy(activity, hopTo(target, { flags: ['NEW_TASK'], action: SEARCH }, evidence), 'search')];
}

/** A web page's way back to an activity. Chrome sends it with NEW_TASK and CLEAR_TOP (ExternalNavigationHandler). */
export function redirectsTo(sources: Sources, { activity: target, forwards }: Screen): Move[] {
  const links = castOf(sources)
    .namesOf(target)
    .flatMap((name) => entryDoorsTo(sources, name))
    .filter(({ hop }) => hop.options.categories?.includes(BROWSABLE));
  // A web address is as likely a deep link, unless it is an SDK's or brings an old screen forward.
  const isReturn = !!sdkDeclaring(target.name) || forwards.some(({ hop }) => hasFlag(hop, 'REORDER_TO_FRONT'));
  const door = links.find(({ hop }) => isReturn || !/^https?:/.test(hop.options.data ?? ''));
  if (!door) return [];
  const evidence = { ...door.hop.evidence, says: `The page redirects to ${nameOf(target)}` };
  return [moveBy(CUSTOM_TAB, { ...withFlags(door.hop, ['NEW_TASK', 'CLEAR_TOP']), evidence }, 'redirect')];
}
