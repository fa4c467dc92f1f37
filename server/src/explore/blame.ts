import type { Behaviour } from '../behaviour/behaviour';
import { isHomeScreen } from '../behaviour/cast';
import { asItIs, withRemedies, type World } from '../behaviour/changed';
import { withFlags } from '../behaviour/hops';
import { isExplained, isRequired, standsApart } from '../behaviour/meant';
import type { Remedy } from '../behaviour/remedy';
import type { Flag } from '../engine/flags';
import { isStandIn } from '../engine/stand-ins';
import { levelSet, newestIn } from '../engine/versions';
import { classOf } from '../manifest/app';
import { expectationOf, isFailure, type Failure } from './failure';
import { atHome, hopsIn, stepsOf, trailOf, walk, waysOf, type Visit } from './journey';
import { judge } from './judge/judge';
import { suspectsOf } from './suspects';

/** A failed expectation, and the change that a replay shows to end it. */
export interface Fault {
  visit: Visit;
  failure: Failure;
  cause: Remedy;
  /** A step is assumed or follows an error, nothing is lost, or the app's authors have weighed it. */
  isDoubtful: boolean;
}

/** Equal for faults that one call in the code is to blame for. Empty where the cause is no call. */
export function blamedCall({ cause }: Fault): string {
  return 'call' in cause ? `${cause.call.site.start} ${cause.call.site.file}` : '';
}

/** The flags that a start which could not be read may well have. */
const LIKELY_FLAGS: readonly (readonly Flag[])[] = [
  ['NEW_TASK'],
  ['CLEAR_TOP', 'SINGLE_TOP'],
  ['NEW_TASK', 'CLEAR_TASK'],
];
/** Few users still meet what only older versions than this do. */
const OLDEST_COMMON_API = 29;

function ends(world: World, visit: Visit, failure: Failure): boolean {
  const steps = stepsOf(visit);
  const named = waysOf(visit).map(({ hop }) => hop.target);
  // Only the screens on the way are installed, so that a replay costs the same in an app of any size.
  const activities = [...new Set([...named, ...named.map(classOf)])].filter((one) => !isStandIn(one)).map(world.twinOf);
  const start = atHome({ ...world.behaviour.project.app, activities }, levelSet([newestIn(visit.levels)]));
  const [end] = walk(world, start, steps);
  if (!end || trailOf(end).length < steps.length) return end?.end === 'impossible';
  return !judge(world, end).some((verdict) => isFailure(verdict) && expectationOf(verdict) === expectationOf(failure));
}

function restsOnUnread(behaviour: Behaviour, visit: Visit, failure: Failure): boolean {
  // A start that throws never arrives.
  const hops = [...hopsIn(visit), ...(failure.hop ? [failure.hop] : [])];
  return [...new Set(hops.filter(({ isUnread }) => isUnread))].some((unread) =>
    LIKELY_FLAGS.some((flags) => {
      const hopOf: World['hopOf'] = (hop) => (hop === unread ? withFlags(hop, flags) : hop);
      return ends({ ...asItIs(behaviour), hopOf }, visit, failure);
    }),
  );
}

function isMeant(behaviour: Behaviour, cause: Remedy): boolean {
  if (cause.kind !== 'attribute') return false;
  const { activity, name } = cause;
  const isSetApart = activity.launchMode === 'singleInstance' && standsApart(behaviour, activity);
  return isRequired(behaviour, activity, name) || (name === 'launchMode' && isSetApart);
}

/** Whether the call to blame is one that the journey was only assumed to make. */
function isGuessed(visit: Visit, cause: Remedy): boolean {
  return (
    'call' in cause && hopsIn(visit).some(({ call, evidence }) => call === cause.call && evidence.kind === 'assumed')
  );
}

/** Whether it happens however the user got there. */
function isLocal({ kind }: Failure): boolean {
  return kind === 'result-cancelled' || kind === 'crash';
}

/** A Home screen's task is the system's, and follows other rules than those simulated. */
function meetsHomeScreen(behaviour: Behaviour, visit: Visit): boolean {
  return hopsIn(visit).some(({ target }) => isHomeScreen(behaviour, target));
}

function isAssumed(visit: Visit, failure: Failure): boolean {
  const visits = isLocal(failure) ? [visit] : trailOf(visit);
  return visits.some(({ played }) => played.some(({ note }) => note.evidence?.kind === 'assumed'));
}

/** Undefined where no single change ends the failure, where the app means it, or where it rests on a guess. */
export function blame(behaviour: Behaviour, visit: Visit, failure: Failure): Fault | undefined {
  if (!isLocal(failure) && (newestIn(visit.levels) < OLDEST_COMMON_API || meetsHomeScreen(behaviour, visit)))
    return undefined;
  const suspects = suspectsOf(behaviour, visit, failure);
  const [cause] = suspects.find((change) => ends(withRemedies(behaviour, change), visit, failure)) ?? [];
  if (!cause || isMeant(behaviour, cause) || isGuessed(visit, cause) || restsOnUnread(behaviour, visit, failure))
    return undefined;
  const isWeighed = cause.kind === 'attribute' && isExplained(behaviour, cause.activity, cause.name);
  const isRare = !isLocal(failure) && hopsIn(visit).some(({ call }) => call?.isOnError);
  const assumes = isAssumed(visit, failure);
  const doubts = [
    failure.isMild,
    cause.kind !== 'attribute',
    hopsIn(visit).some(({ sdk, evidence }) => sdk && evidence.kind === 'assumed'),
  ];
  // A journey that may never happen is worth telling only if little else speaks against it.
  if (assumes && doubts.filter(Boolean).length > 1) return undefined;
  return { visit, failure, cause, isDoubtful: !!failure.isMild || isWeighed || isRare || assumes };
}

function areSame(a: Remedy, b: Remedy): boolean {
  const partsOf = (remedy: Remedy): unknown[] =>
    Object.values(remedy).map((part: unknown) => (Array.isArray(part) ? part.join() : part));
  const others = partsOf(b);
  return partsOf(a).every((part, index) => part === others[index]);
}

/** Every change that ends the failure, the cause first, and none that merely adds to an earlier one. */
export function curesOf(behaviour: Behaviour, { visit, failure }: Fault): Remedy[][] {
  const cures: Remedy[][] = [];
  for (const change of suspectsOf(behaviour, visit, failure)) {
    const isPart = (cure: Remedy[]): boolean => cure.every((one) => change.some((other) => areSame(one, other)));
    if (!cures.some(isPart) && ends(withRemedies(behaviour, change), visit, failure)) cures.push(change);
  }
  return cures;
}
