import { behaviourOf, type Behaviour } from '../behaviour/behaviour';
import { hasIcon } from '../behaviour/cast';
import type { Remedy } from '../behaviour/remedy';
import { isStandIn } from '../engine/stand-ins';
import { blamedCall, curesOf, type Fault } from '../explore/blame';
import { newestIn } from '../engine/versions';
import { gravityOf, type FailureKind } from '../explore/failure';
import { stepsOf, trailOf } from '../explore/journey';
import { explore } from '../explore/search';
import { happenedIn } from '../explore/tell';
import { witnessOf } from '../explore/testify';
import { on } from '../explore/witness';
import { causeOf } from '../fixes/manifest-edits';
import { classOf, type Activity } from '../manifest/app';
import type { AttributeName } from '../manifest/attributes';
import { originOf, placeOfSite, sitesOf } from '../project/origins';
import { groupBy, memoize, uniqueBy } from '../text/collections';
import type { Place } from '../text/span';
import type { Context, Report, Rule } from './rule';

// What the rules about journeys share: each claims some of the search's faults, and those with one cause are one finding.

const MOST_WITNESSES = 3;

interface JourneyRule extends Omit<Rule, 'check' | 'isExplored'> {
  claims: (fault: Fault, behaviour: Behaviour) => boolean;
  /** A last sentence for the message. */
  advice?: string;
  /** The attribute to report on, where that is not the one that a cure would change. */
  attribute?: AttributeName;
  /** It is reported on the very start that fails, even in a shared helper, whatever a cure would change. */
  isOnCall?: boolean;
  /** Whether all these faults together still make too rare a journey for a warning. */
  isRare?: (faults: readonly Fault[]) => boolean;
  /** Cures that no replay of one change can try. */
  moreCures?: (fault: Fault, behaviour: Behaviour) => Remedy[][];
}

/** singleInstance and the empty affinity break many expectations at once, so they have rules of their own. */
export function splitterOf({ cause }: Fault): 'singleInstance' | 'emptyAffinity' | undefined {
  if (cause.kind !== 'attribute') return undefined;
  if (cause.name === 'launchMode' && cause.activity.launchMode === 'singleInstance') return 'singleInstance';
  return cause.name === 'taskAffinity' && cause.activity.taskAffinity === null ? 'emptyAffinity' : undefined;
}

export function ofKind(...kinds: FailureKind[]): (fault: Fault) => boolean {
  return (fault) => kinds.includes(fault.failure.kind) && !splitterOf(fault);
}

/** For a main screen that is its own launcher, where either launch mode has a price. */
export function launcherCure({ cause }: Fault, behaviour: Behaviour): Remedy[][] {
  const activity = cause.kind === 'attribute' ? cause.activity : undefined;
  const isOwnLauncher = activity && activity === behaviour.main && hasIcon(behaviour, activity);
  return isOwnLauncher ? [[{ kind: 'launcher-activity', activity }]] : [];
}

function placeOf(behaviour: Behaviour, { cause, failure }: Fault, { attribute, isOnCall }: JourneyRule): Place {
  const { project } = behaviour;
  if (isOnCall && failure.hop?.call) return failure.hop.call.place;
  if ('call' in cause) return cause.call.site;
  if (cause.kind === 'attribute') return causeOf(project, cause.activity, attribute ?? cause.name);
  const { code } = behaviour.screenOf(cause.activity);
  const inCode = {
    'read-new-intent': code?.onNewIntent?.place ?? code?.readsIntent,
    'ignore-history': code?.readsIntent,
    'guard-task-root': undefined,
    'launcher-activity': undefined,
  }[cause.kind];
  if (inCode) return inCode;
  // The class is to blame, so the finding is the same one whichever source sets declare it again.
  const site = sitesOf(project, classOf(cause.activity)).find(({ part }) => part.manifest === project.main);
  const isWritten = !!originOf(project, cause.activity, 'launchMode');
  return site && !isWritten ? placeOfSite(site) : causeOf(project, cause.activity, 'launchMode');
}

function activityOf({ cause, failure, visit }: Fault): Activity | null {
  if ('activity' in cause) return failure.kind === 'icon-shows-other' ? failure.subject : classOf(cause.activity);
  if (!isStandIn(failure.subject)) return failure.subject;
  return stepsOf(visit).findLast((step) => step.type === 'move')?.from ?? null;
}

/** A notification may be one that is hardly ever posted. The other ways in are always there. */
function beginsByNotification({ visit }: Fault): boolean {
  return stepsOf(visit).some((step) => step.type === 'door' && step.kind === 'notification');
}

/** The sure before the doubtful, then the graver, the newer, the more everyday and the shorter. */
function byMerit(a: Fault, b: Fault): number {
  const ranksOf = (fault: Fault): number[] => [
    Number(fault.isDoubtful),
    gravityOf(fault.failure),
    -newestIn(fault.visit.levels),
    Number(beginsByNotification(fault)),
    trailOf(fault.visit).length,
  ];
  const others = ranksOf(b);
  return (
    ranksOf(a)
      .map((rank, index) => rank - (others[index] ?? 0))
      .find(Boolean) ?? 0
  );
}

/** One call may fail its users in several ways, and is reported for the worst. */
const faultsOf = memoize((behaviour: Behaviour): Fault[] => {
  const { faults } = explore(behaviour);
  const byCall = groupBy(faults, blamedCall);
  return [...byCall].flatMap(([key, group]) => {
    const [worst] = key ? group.toSorted(byMerit) : [];
    return group.filter(({ failure }) => !worst || failure.kind === worst.failure.kind);
  });
});

function reportOn(behaviour: Behaviour, rule: JourneyRule, faults: readonly Fault[]): Report[] {
  const ranked = faults.toSorted(byMerit);
  const [best] = ranked;
  if (!best) return [];
  const alike = ranked.filter(({ isDoubtful }) => isDoubtful === best.isDoubtful);
  const keyOf = ({ failure, visit }: Fault): unknown =>
    failure.kind === 'copy-in-sender' ? stepsOf(visit).findLast((step) => step.type === 'door')?.kind : failure.kind;
  const witnesses = uniqueBy(alike, keyOf)
    .slice(0, MOST_WITNESSES)
    .map((fault) => witnessOf(behaviour, fault));
  const first = witnessOf(behaviour, best);
  const assumed = best.isDoubtful && first.notes?.find((note) => note?.evidence?.kind === 'assumed');
  const sentences = [
    `${happenedIn(best)} ${on(first)}.`,
    first.story?.why,
    rule.advice,
    assumed && `Assumed: ${assumed.says.replace(/^The /, 'the ')}.`,
  ];
  return [
    {
      place: placeOf(behaviour, best, rule),
      activity: activityOf(best),
      message: sentences.filter(Boolean).join(' '),
      isDoubtful: best.isDoubtful || !!rule.isRare?.(alike),
      witnesses,
      faults,
      cures: () => [...curesOf(behaviour, best), ...(rule.moreCures?.(best, behaviour) ?? [])],
    },
  ];
}

export function journeyRule(rule: JourneyRule): Rule {
  const { id, summary, severity, price } = rule;
  const check = (context: Context): Report[] => {
    const behaviour = behaviourOf(context);
    const faults = faultsOf(behaviour).filter((fault) => rule.claims(fault, behaviour));
    const byCause = groupBy(faults, (fault) => {
      const { file, start } = placeOf(behaviour, fault, rule);
      return `${start} ${file}`;
    });
    return [...byCause.values()].flatMap((group) => reportOn(behaviour, rule, group));
  };
  return { id, summary, severity, price, isExplored: true, check };
}
