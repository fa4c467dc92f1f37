import { cached, groupBy, uniqueBy } from '../text/collections';
import type { FileFacts } from './facts';
import { runEntries, type Outcome } from './link/entries';
import { Program } from './link/program';
import { Screens } from './link/screens';
import { fillInTemplates } from './link/templates';
import type { Followed, Sending } from './run/events';
import { flagsKey } from './run/variants';
import type { ScreenCode } from './screen';
import type { Mention, Navigation, Start } from './start';

const MANY_TARGETS = 3;

/**
 * Joins the files' facts. An activity whose namespace is unknown is given as `.Main`, and matches the one class
 * that ends so. Answers name activities as they were given.
 */
export function linkNavigation(facts: Iterable<FileFacts>, activities: readonly string[]): Navigation {
  const steps = linkInSteps(facts, activities);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** The same, pausing after each callback so that a server can answer meanwhile. */
export function* linkInSteps(
  facts: Iterable<FileFacts>,
  activities: readonly string[],
): Generator<undefined, Navigation> {
  const program = new Program([...facts], activities);
  const outcomes = yield* runEntries(program);
  fillInTemplates(outcomes);
  const screens = new Screens(program, outcomes);
  const startsIn = (some: readonly Outcome[]): Start[] =>
    distinct(some.flatMap(({ sendings }) => startsAmong(sendings)));
  const starts = startsIn(outcomes).sort(inTextOrder);
  const byTarget = groupBy(starts, (start) => start.target);
  const byActivity = new Map<string, Start[]>();
  const codes = new Map<string, ScreenCode | undefined>();
  const screen = (activity: string): ScreenCode | undefined => cached(codes, activity, () => screens.codeOf(activity));
  let mentions: Map<string, Mention[]> | undefined;

  return {
    starts,
    startsFrom: (activity) => cached(byActivity, activity, () => startsIn(screens.outcomesOf(activity))),
    startsOf: (target) => byTarget.get(target) ?? [],
    screen,
    restsOn: (activity) => program.classes.hasMet(activity),
    mentionsOf: (activity) => (mentions ??= mentionsIn(outcomes, screens, activities)).get(activity) ?? [],
  };
}

function finishOf({ finish, isOutlived }: Followed): Start['finish'] {
  return finish && { ...finish, isAlways: finish.isAlways && !isOutlived };
}

/** A PendingIntent is listed for each thing that it is handed to. */
function startsAmong(sendings: readonly Sending[]): Start[] {
  const byEntrance = groupBy(sendings, ({ entrance }) => entrance);
  return sendings.flatMap((sending) => {
    const { start, uses, entrance } = sending;
    const targets = new Set(entrance && byEntrance.get(entrance)?.flatMap((other) => other.start.target ?? []));
    const rest = { finish: finishOf(sending), isDispatched: targets.size >= MANY_TARGETS };
    return (uses.size ? [...uses] : [start.use]).map((use) => ({ ...start, use, ...rest }));
  });
}

function distinct(starts: readonly Start[]): Start[] {
  return uniqueBy(starts, (start) => {
    const { place, aim, target, flags, action, extras, context, via, use, stack, below, when, finish, guard } = start;
    const ending = finish && [finish.order, finish.scope, finish.isAlways];
    return JSON.stringify([
      place,
      start.site,
      aim,
      target,
      flagsKey(flags),
      action,
      extras,
      context,
      via,
      use,
      stack,
      below.length,
      when,
      ending,
      guard,
    ]);
  });
}

function inTextOrder({ place: first }: Start, { place: second }: Start): number {
  return first.file === second.file ? first.start - second.start : first.file < second.file ? -1 : 1;
}

function mentionsIn(
  outcomes: readonly Outcome[],
  screens: Screens,
  activities: readonly string[],
): Map<string, Mention[]> {
  const hosts = groupBy(
    activities.flatMap((activity) => screens.outcomesOf(activity).map((outcome) => ({ activity, outcome }))),
    ({ outcome }) => outcome,
  );
  const unfollowed = outcomes.flatMap((outcome) =>
    outcome.namings.filter(({ isStarted }) => !isStarted).map((naming) => ({ naming, from: hosts.get(outcome) ?? [] })),
  );
  const mentions = new Map<string, Mention[]>();
  for (const group of groupBy(unfollowed, ({ naming: { place } }) => `${place.start} ${place.file}`).values()) {
    const from = [...new Set(group.flatMap((each) => each.from.map(({ activity }) => activity)))];
    const finishes = group.every(({ naming }) => finishOf(naming)?.isAlways);
    for (const { naming } of group.slice(0, 1))
      cached(mentions, naming.activity, (): Mention[] => []).push({ place: naming.place, from, finishes });
  }
  return mentions;
}
