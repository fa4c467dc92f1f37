import { classOf, type Activity } from '../manifest/app';
import { uniqueBy } from '../text/collections';
import { guessed } from './hops';
import type { Door, Hop, Move, Payload, Screen } from './model';
import { isCertain } from './screens';

// Where a start leads, once the screens that it opens have reacted.

const MOST_PATHS = 4;
const LONGEST_PATH = 3;

/** What a screen can tell of the intent that reaches it. */
export interface Brought {
  action: string | undefined;
  payload: Payload | null;
}

export function broughtBy({ options, payload, passesOn }: Hop, earlier?: Brought): Brought {
  if (!passesOn || !earlier) return { action: options.action, payload };
  const both = payload && earlier.payload && { ...payload, extras: [...payload.extras, ...earlier.payload.extras] };
  return { action: earlier.action ?? options.action, payload: both ?? earlier.payload ?? payload };
}

/** `asked` if the forward's tests name this very intent, and `maybe` if they test for some payload that it may be. */
function fitOf({ hop }: Move, { action, payload }: Brought): 'asked' | 'any' | 'maybe' | 'no' {
  const guard = hop.call?.guard;
  if (!guard?.needsPayload) return 'any';
  if (guard.actions.length) return action !== undefined && guard.actions.includes(action) ? 'asked' : 'no';
  if (!payload) return 'no';
  if (!guard.extras.length) return 'maybe';
  return guard.extras.some((key) => key !== '?' && payload.extras.includes(key)) ? 'asked' : 'no';
}

/** The forwards between which a screen chooses. Null stands for staying. */
function choicesAt(screen: Screen, brought: Brought, isIcon: boolean): (Move | null)[] {
  const open = screen.forwards.filter((move) => move.when !== 'new-intent');
  const fitting = (fit: ReturnType<typeof fitOf>): Move[] => open.filter((move) => fitOf(move, brought) === fit);
  const certain = open.findLast(isCertain);
  if (certain) return [certain];
  const asked = fitting('asked').toSorted(
    (a, b) => (a.hop.call?.guard.actions.length ?? 0) - (b.hop.call?.guard.actions.length ?? 0),
  );
  if (!screen.handsOver) return [null, ...asked, ...(isIcon ? fitting('any').filter(({ finish }) => finish) : [])];
  const choices = asked.length ? asked : [...fitting('maybe'), ...fitting('any')];
  return choices.length ? choices : [null];
}

/** Each way in which the screens behind a start may pass the user on. */
export function pathsBehind(
  screenOf: (activity: Activity) => Screen,
  hop: Hop,
  isIcon: boolean,
  earlier?: Brought,
  depth = 0,
): Move[][] {
  if (depth === LONGEST_PATH) return [[]];
  const brought = broughtBy(hop, earlier);
  const choices = uniqueBy(choicesAt(screenOf(hop.target), brought, isIcon && !depth), (move) =>
    move ? `${move.hop.target.name} ${move.hop.options.flags?.join() ?? ''}` : '',
  );
  // Every path from the icon is one that some users take. Which one a payload takes is a guess, unless it is the only
  // one, or a screen that exists to dispatch asks for this payload by its key.
  const isKeyed = ({ hop: { call } }: Move): boolean =>
    screenOf(hop.target).handsOver &&
    !!call?.guard.extras.some((key) => key !== '?' && brought.payload?.extras.includes(key));
  const isGuess = (move: Move): boolean => !isIcon && choices.length > 1 && !isKeyed(move);
  const paths = choices.flatMap((move) =>
    move
      ? pathsBehind(screenOf, move.hop, isIcon, brought, depth + 1).map((rest) => [
          isGuess(move) ? guessed(move) : move,
          ...rest,
        ])
      : [[]],
  );
  return depth || !isIcon ? paths.slice(0, MOST_PATHS) : paths;
}

export function landingOf({ hop, via }: Door | Move): Activity {
  return classOf((via.at(-1)?.hop ?? hop).target);
}
