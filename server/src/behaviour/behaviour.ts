import { CUSTOM_TAB, isStandIn } from '../engine/stand-ins';
import { classOf, isSingle, MAIN, type Activity } from '../manifest/app';
import type { Project } from '../project/project';
import { sdkDeclaring } from '../sdks/match';
import type { Navigation } from '../source/start';
import { cached, memoize } from '../text/collections';
import { castOf, hasOwnAffinity, isFullScreen, isInner, isPlain } from './cast';
import { iconDoors, otherDoors } from './doors';
import { landingOf, pathsBehind } from './forwards';
import { LEAVES } from './hand-over';
import { declaredHop, hopTo, moveBy, nameOf } from './hops';
import type { Door, Move, Screen, Sources } from './model';
import {
  declaredMoves,
  declaredPlainScreens,
  hostlessMoves,
  isOnlyDeclared,
  redirectsTo,
  sdkMoves,
  searchMoves,
} from './moves';
import { frameworkFor, readScreen } from './screens';

const MOST_ICON_PATHS = 4;

/** What an app does: its doors, and each screen's moves and reactions. Each part is worked out when first asked for. */
export class Behaviour implements Sources {
  private readonly screens = new Map<Activity, Screen>();
  private readonly moves = new Map<Activity, Move[]>();
  private readonly onward = new Map<Activity, Move | undefined>();
  private plainScreens: Activity[] | undefined;
  private allDoors: Door[] | undefined;
  /** Each icon, by each way that it leads on. The first is the usual way to the main screen. */
  readonly icons: readonly Door[];
  /** How a user gets into the app. A library has no icon, so one of its screens is assumed to be open. */
  readonly opening: Door | undefined;
  /** The first screen that the user stays on. */
  readonly main: Activity | undefined;

  constructor(
    readonly project: Project,
    readonly navigation: Navigation | null,
  ) {
    this.icons = iconDoors(this).flatMap((door) => this.ranked(this.branchesOf(door)));
    this.opening = this.icons[0] ?? this.assumedOpening();
    this.main = this.opening && landingOf(this.opening);
  }

  readonly screenOf = (activity: Activity): Screen => {
    const own = classOf(activity);
    return cached(this.screens, own, () => this.withDeclaredHandOver(readScreen(this, own)));
  };

  /** Every way in but the icons. */
  get doors(): readonly Door[] {
    return (this.allDoors ??= otherDoors(this).flatMap((door) => this.branchesOf(door)));
  }

  /** What a user can make a screen do. */
  movesOf(activity: Activity): readonly Move[] {
    const screen = this.screenOf(activity);
    return cached(this.moves, screen.activity, () =>
      isStandIn(activity) || screen.handsOver ? [] : this.readMoves(screen).map((move) => this.followed(move)),
    );
  }

  /** The move to an ordinary screen that stands for all such moves: the surest, with most to lose. */
  onwardFrom(activity: Activity): Move | undefined {
    return cached(this.onward, classOf(activity), () => {
      const ordinary = this.movesOf(activity).filter((move) => this.isOrdinary(move));
      const oddity = ({ hop, when }: Move): number =>
        Number(hop.evidence.kind === 'assumed') * 32 +
        Number(!!this.screenOf(hop.target).sdk) * 16 +
        Number(!this.screenOf(hop.target).isLasting) * 8 +
        Number(!hop.call || hop.isUnread) * 4 +
        Number(!this.screenOf(hop.target).takesText) * 2 +
        Number(when !== 'later' || hop.target.launchMode !== 'standard');
      return ordinary.reduce<Move | undefined>(
        (best, move) => (best && oddity(best) <= oddity(move) ? best : move),
        undefined,
      );
    });
  }

  /** A start that only piles a screen onto its caller. Such moves are interchangeable. */
  isOrdinary({ from, hop, finish, via, when }: Move): boolean {
    const { target, options, below } = hop;
    const isSimple = !finish && !via.length && !below.length && !options.flags?.length && !options.from;
    const isAhead = when !== 'back' && classOf(target) !== from && classOf(target) !== this.main;
    return isSimple && isAhead && !isStandIn(target) && isPlain(this, target) && this.screenOf(target).lingers;
  }

  /** How a web page that `opener` has opened may send the user back. */
  redirectsFor(opener: Activity, sdk = this.screenOf(opener).sdk): Move[] {
    const isReceiver = (one: Activity): boolean => {
      if (isInner(this, one)) return false;
      return sdk ? sdkDeclaring(one.name) === sdk : !sdkDeclaring(one.name) && this.screenOf(one).handsOver;
    };
    const receivers = castOf(this).screens.filter(isReceiver);
    return receivers.flatMap((one) => redirectsTo(this, this.screenOf(one))).map((move) => this.followed(move));
  }

  followed(move: Move): Move {
    const [via = []] = pathsBehind(this.screenOf, move.hop, false);
    return via.length ? { ...move, via } : move;
  }

  private branchesOf(door: Door): Door[] {
    return pathsBehind(this.screenOf, door.hop, door.kind === 'icon').map((via) => ({ ...door, via }));
  }

  /** The main screen is the one that leads to most others. A launcher that stays must be far outdone. */
  private ranked(branches: Door[]): Door[] {
    const weightOf = (door: Door): number => {
      const { lingers, moves, unreadStarts, code } = this.screenOf(landingOf(door));
      const reach = moves.length + (unreadStarts === 'all' && code ? 10 : 0);
      return lingers ? (door.via.length ? reach : 2 * reach + 2) : -1;
    };
    return branches.toSorted((a, b) => weightOf(b) - weightOf(a)).slice(0, MOST_ICON_PATHS);
  }

  private assumedOpening(): Door | undefined {
    const [host] = castOf(this).launcher ? [] : this.declaredPlain();
    if (!host) return undefined;
    // With an action, so that a later plain start of the same screen does not pass for the one that began the task.
    const hop = hopTo(host, { action: MAIN }, declaredHop(this, host, 'assumed').evidence);
    return { type: 'door', kind: 'notification', label: nameOf(host), hop, entry: null, via: [] };
  }

  private declaredPlain(): Activity[] {
    return (this.plainScreens ??= declaredPlainScreens(this, this.screenOf));
  }

  /** A launcher that is only declared to hand over does so to a screen that nothing else is seen to open. */
  private withDeclaredHandOver(screen: Screen): Screen {
    const { activity, handsOver, code, sdk } = screen;
    const { launcher, screens } = castOf(this);
    if (code || sdk || !launcher || classOf(launcher) !== activity || frameworkFor(this, activity)) return screen;
    // The activity that runs a Flutter or React Native app is its main screen, whatever splash comes first.
    const host = screens.find(
      (one) =>
        frameworkFor(this, one)?.hostsApp && isOnlyDeclared(this, one) && !one.noHistory && !hasOwnAffinity(this, one),
    );
    if (!handsOver && !host) return screen;
    const isNext = (one: Activity): boolean =>
      one.launchMode !== 'singleInstance' && isFullScreen(this, one) && !one.noHistory && !hasOwnAffinity(this, one);
    const next = host ?? screens.find((one) => isOnlyDeclared(this, one) && isNext(one) && !sdkDeclaring(one.name));
    if (!next) return screen;
    const hop = { ...declaredHop(this, next), isUnread: true, passesOn: true };
    const forwards = [moveBy(activity, hop, 'opening', LEAVES)];
    return { ...screen, handsOver: true, lingers: false, isLasting: false, forwards };
  }

  private readMoves(screen: Screen): Move[] {
    const { activity } = screen;
    const own = [...screen.moves, ...searchMoves(this, screen)];
    if (activity === this.main) {
      const declared = declaredMoves(this, screen, this.screenOf);
      return [...own, ...hostlessMoves(this, activity), ...sdkMoves(this, activity), ...declared];
    }
    if (screen.unreadStarts !== 'all') return own;
    const next = this.declaredPlain().find((one) => one !== activity && one !== this.main);
    // Only a screen in another task can make an SDK act otherwise than it does for the main screen.
    const isApart = isSingle(activity) && hasOwnAffinity(this, activity) && !activity.excludeFromRecents;
    const logins = isApart ? sdkMoves(this, activity).filter(({ hop }) => hop.sdk?.purpose === 'login') : [];
    return [...own, ...(next ? [moveBy(activity, declaredHop(this, next))] : []), ...logins];
  }
}

/** Whatever else a screen whose starts are out of view opens: a web page, the camera, a file picker. */
export function anyOtherScreen(from: Activity): Move {
  const says = `${nameOf(from)} opens any other screen, here a Custom Tab`;
  return moveBy(from, hopTo(CUSTOM_TAB, {}, { kind: 'manifest', place: null, says }));
}

const NO_CODE = {};
/** By the code too, as a fix is tried on the same app with other code. */
const behavioursOf = memoize(() => new WeakMap<object, Behaviour>());

/** The same value for as long as the app and its code stay the same. */
export function behaviourOf({ project, navigation }: Sources): Behaviour {
  return cached(behavioursOf(project.app), navigation ?? NO_CODE, () => new Behaviour(project, navigation));
}
