import { classOf, type Activity } from '../manifest/app';
import type { ScreenCode } from '../source/screen';
import type { Start } from '../source/start';
import { groupBy, memoize } from '../text/collections';
import { castOf, hasIcon, isInner } from './cast';
import { declaredHop, moveBy, placeKey } from './hops';
import type { Move, Sources } from './model';

// Tells a screen that only passes the user on, such as a splash or a link's dispatcher, from one that the user stays on.

export const LEAVES = { order: 'after', scope: 'activity' } as const;
const MANY_HEIRS = 3;

const callersByPlace = memoize((sources: Sources) => {
  const places = castOf(sources).screens.flatMap(({ name }) => [
    ...new Set(sources.navigation?.startsFrom(name).map(placeKey)),
  ]);
  return groupBy(places, (place) => place);
});

/** Whether it is in a base class of many screens, of which perhaps only some ever make it. */
export function isCommon(sources: Sources, activity: Activity, call: Start | null): boolean {
  if (call?.callerKind !== 'activity' || call.caller === activity.name || call.caller === call.target) return false;
  return (callersByPlace(sources).get(placeKey(call))?.length ?? 0) >= MANY_HEIRS;
}

/** Hand-overs through a helper that is out of view: the code names the next screen, and finishes. */
export function unreadHandOvers(sources: Sources, activity: Activity): Move[] {
  return castOf(sources).screens.flatMap((target) => {
    const mention = sources.navigation
      ?.mentionsOf(target.name)
      .find(({ from, finishes }) => finishes && from.includes(activity.name));
    if (!mention || target === activity) return [];
    const hop = declaredHop(sources, target, 'assumed');
    const evidence = { ...hop.evidence, place: mention.place };
    return [moveBy(activity, { ...hop, isUnread: true, evidence }, 'later', LEAVES)];
  });
}

function targetsOf(moves: readonly Move[]): Activity[] {
  return [...new Set(moves.map(({ hop }) => classOf(hop.target)))];
}

/** A splash leaves on every path of its own once its timer has run, though a helper may show it a dialog or a page. */
function isSplash(sources: Sources, activity: Activity, code: ScreenCode, starts: readonly Move[]): boolean {
  const leaving = targetsOf(starts.filter(({ finish }) => finish));
  const staying = starts.filter(({ finish, hop }) => !finish && !leaving.includes(classOf(hop.target)));
  const isOwn = ({ hop }: Move): boolean => hop.call?.caller === activity.name;
  if (!leaving.length || staying.some(isOwn) || targetsOf(staying).length >= leaving.length) return false;
  if (!code.showsContent) return true;
  // A main screen whose only starts are of a sign-in or a tour looks the same, but those lead back, and to little else.
  const isOnward = (target: Activity): boolean => {
    const next = new Set(sources.navigation?.startsFrom(target.name).map((call) => call.target));
    return !next.has(activity.name) || next.size > 2 * leaving.length + 1;
  };
  return !code.onNewIntent && leaving.some(isOnward);
}

/** `isOpenBook` is false where a base class out of view may show content. */
export function handsOver(
  sources: Sources,
  activity: Activity,
  code: ScreenCode,
  all: readonly Move[],
  isOpenBook: boolean,
): boolean {
  if (activity.window === 'none' || code.finishesOnOpening?.isAlways) return true;
  const starts = all.filter(({ hop }) => classOf(hop.target) !== activity && !isCommon(sources, activity, hop.call));
  const opening = starts.filter(({ when }) => when === 'opening');
  if (opening.some(({ hop: { call } }) => call?.guard.isAlways && call.finish?.isAlways)) return true;
  const isBlank = !code.showsContent && isOpenBook;
  if (isBlank && opening.some(({ finish }) => activity.noHistory || finish)) return true;
  const isFirstScreen = hasIcon(sources, activity) && castOf(sources).icons.every((icon) => classOf(icon) === activity);
  if (isFirstScreen) return isSplash(sources, activity, code, starts);
  const onlyLeaves = starts.length > 0 && starts.every(({ finish }) => finish);
  return onlyLeaves && !code.showsContent && (opening.length > 0 || !isInner(sources, activity));
}
