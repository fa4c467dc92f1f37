import { classOf, simpleName, type Activity } from '../manifest/app';
import { placeOfActivity, siteOf } from '../project/origins';
import { frameworkOf, sdkDeclaring } from '../sdks/match';
import type { Framework, Sdk } from '../sdks/sdk';
import type { ScreenCode } from '../source/screen';
import type { Start } from '../source/start';
import { castOf, hasIcon, isFullScreen, isInner, isSeeThrough } from './cast';
import { handsOver as passesUserOn, isCommon, LEAVES, unreadHandOvers } from './hand-over';
import { guessed, hopOfCall, hopOfRow, moveBy, nameOf } from './hops';
import type { Move, Screen, Sources } from './model';

// What each screen does, from its class, its SDK's row, or failing those its declaration.

export function frameworkFor({ navigation }: Sources, activity: Activity): Framework | undefined {
  const { name } = classOf(activity);
  return frameworkOf(navigation?.screen(name)?.foreignBase ?? name);
}

/** A call as moves: two, if only some of its paths finish. */
export function movesOfCall(sources: Sources, from: Activity, call: Start, who = nameOf(from)): Move[] {
  const hop = call.via === 'start' || call.via === 'for-result' ? hopOfCall(sources, call, who) : undefined;
  if (!hop) return [];
  const move = moveBy(from, hop, call.when, call.finish);
  return call.finish && !call.finish.isAlways ? [move, { ...move, finish: null }] : [move];
}

export function isReaction({ when }: Move): boolean {
  return when === 'opening' || when === 'new-intent';
}

export function isCertain(move: Move): boolean {
  const { call } = move.hop;
  return isReaction(move) && (!call || (call.guard.isAlways && !call.guard.needsPayload));
}

function fromCode(sources: Sources, base: Screen, code: ScreenCode, framework: Framework | undefined): Screen {
  const { activity } = base;
  const calls = sources.navigation?.startsFrom(activity.name) ?? [];
  const isIcon = hasIcon(sources, activity);
  const read = calls.flatMap((call) => {
    const moves = movesOfCall(sources, activity, call);
    const isSure = isIcon || (call.guard.isAlways && call.when === 'opening');
    const isMaybe = isCommon(sources, activity, call) || (call.isDispatched && call.when !== 'opening');
    return isSure || !isMaybe ? moves : moves.map(guessed);
  });
  const unread = isIcon && !read.some(({ finish }) => finish) ? unreadHandOvers(sources, activity) : [];
  const starts = [...read, ...unread];
  // A base class out of view may read either intent or show content, unless it is the platform's.
  const isOpenBook = !!framework || /^(android|androidx)\./.test(code.foreignBase ?? 'android.');
  const handsOver = !framework?.hostsApp && passesUserOn(sources, activity, code, starts, isOpenBook);
  const hasUnread = unread.length > 0 || calls.some(({ aim, via }) => aim === 'unknown' && via !== 'pending-intent');
  const isIconOrHost = !!framework || isIcon;
  const canFinish = !!(code.finishesLater ?? code.finishesOnOpening);
  const isSeen = code.showsContent || !!framework || !isOpenBook || !isSeeThrough(sources, activity);
  return {
    ...base,
    handsOver,
    lingers: !handsOver && isSeen,
    isLasting: !handsOver && (isIconOrHost || (isFullScreen(sources, activity) && (code.showsContent || !canFinish))),
    forwards: starts.filter((move) => isReaction(move) || (handsOver && move.when !== 'back' && !!move.finish)),
    moves: handsOver
      ? []
      : starts.filter((move) => !isCertain(move) && !(isReaction(move) && move.hop.call?.guard.needsPayload)),
    unreadStarts: framework?.hostsApp ? 'all' : hasUnread || !isOpenBook ? 'some' : 'none',
    readsIntent: !!code.readsIntent || (base.readsIntent ?? (isOpenBook ? false : null)),
    readsNewIntent: !!code.onNewIntent?.reads || (base.readsNewIntent ?? (isOpenBook ? false : null)),
    extrasReadOnce: framework && !code.onNewIntent ? code.extrasRead : [],
    checksHistory: !!code.checksHistory || (base.checksHistory ?? false),
    guardsTaskRoot: !!code.guardsTaskRoot || base.guardsTaskRoot,
    entersPip: activity.supportsPictureInPicture && (!!code.entersPictureInPicture || !!framework?.hostsApp),
  };
}

function fromRow(sources: Sources, base: Screen, sdk: Sdk): Screen {
  const { activity } = base;
  const row = sdk.screens?.find(({ name }) => name === activity.name);
  const place = placeOfActivity(sources.project, activity) ?? null;
  const who = `${sdk.name}'s ${simpleName(activity)}`;
  const opens = row?.opens && hopOfRow(sources, row.opens, place, who);
  const handsOver = !!row?.finishes || activity.window === 'none';
  return {
    ...base,
    handsOver,
    lingers: !handsOver,
    isLasting: !handsOver,
    forwards: opens ? [moveBy(activity, { ...opens, passesOn: true }, 'opening', handsOver ? LEAVES : null)] : [],
    moves: (row?.leadsTo ?? []).flatMap((start) => {
      const hop = hopOfRow(sources, start, place, who);
      return hop ? [moveBy(activity, hop)] : [];
    }),
    unreadStarts: row ? 'none' : 'some',
    awaitsRedirect: !!row?.awaitsRedirect,
    entersPip: activity.supportsPictureInPicture && !!row?.entersPip,
  };
}

/** With no class to read, a window that shows nothing, or noHistory on a way in, marks one that passes the user on. */
function fromDeclaration(sources: Sources, base: Screen): Screen {
  const { activity } = base;
  const isIcon = hasIcon(sources, activity);
  const isWayIn = !isInner(sources, activity);
  const isOnlyScreen = castOf(sources).screens.length === 1;
  const isClear = isSeeThrough(sources, activity);
  const handsOver =
    activity.window === 'none' ||
    (activity.noHistory && activity.excludeFromRecents && !isOnlyScreen) ||
    (isWayIn && !isOnlyScreen && (activity.noHistory || (isClear && !isIcon)));
  // A library's see-through activity usually hosts a login or a payment.
  const isHost = isIcon || siteOf(sources.project, activity)?.part.role !== 'main';
  const lingers = !handsOver && (!isClear || isHost);
  return { ...base, handsOver, lingers, isLasting: lingers && (isHost || activity.window !== 'floating') };
}

function expectsKeyboard({ project }: Sources, activity: Activity): boolean {
  const mode = project.declarations.get(activity)?.attributes.get('windowSoftInputMode')?.value ?? '';
  return /Visible|adjust(?:Resize|Pan)/.test(mode) && !mode.includes('Hidden');
}

export function readScreen(sources: Sources, activity: Activity): Screen {
  const code = sources.navigation?.screen(activity.name);
  const framework = frameworkFor(sources, activity);
  const isHost = !!framework || (!!sources.project.generator && hasIcon(sources, activity));
  const base: Screen = {
    activity,
    code,
    sdk: sdkDeclaring(activity.name),
    handsOver: false,
    lingers: true,
    isLasting: true,
    takesText: expectsKeyboard(sources, activity) || !!code?.takesText,
    forwards: [],
    moves: [],
    unreadStarts: 'all',
    readsIntent: framework?.readsIntent ?? (isHost || null),
    readsNewIntent: framework?.readsNewIntent ?? (isHost || null),
    extrasReadOnce: [],
    checksHistory: framework?.checksHistory ?? null,
    guardsTaskRoot: !!framework?.tidiesOwnTask,
    awaitsRedirect: false,
    entersPip: activity.supportsPictureInPicture,
  };
  if (code) return fromCode(sources, base, code, framework);
  if (base.sdk) return fromRow(sources, base, base.sdk);
  return isHost ? base : fromDeclaration(sources, base);
}
