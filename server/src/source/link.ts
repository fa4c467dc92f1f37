import { cached, groupBy, uniqueBy } from '../text/collections';
import type { FileFacts } from './facts';
import { Classes } from './link/classes';
import { Contexts } from './link/contexts';
import { Functions } from './link/functions';
import { Intents } from './link/intents';
import { StartFinder, startKey, type Reached } from './link/starts';
import type { Navigation, Start } from './start';

/**
 * Joins the files' facts. An activity whose namespace is unknown is given as `.Main`, and matches the one class
 * that ends so. Answers name activities as they were given.
 */
export function linkNavigation(facts: Iterable<FileFacts>, activities: readonly string[]): Navigation {
  const files = [...facts];
  const classes = new Classes(files, activities);
  const functions = new Functions(files, classes);
  const intents = new Intents(classes, functions);
  const { starts, reached } = new StartFinder(classes, functions, intents, new Contexts(classes, files)).find();

  const byTarget = groupBy(starts, (start) => start.target);
  const byScreen = groupBy(
    reached.filter(({ isForOthers }) => !isForOthers),
    ({ from }) => screenAround(classes, from),
  );
  const byActivity = new Map<string, Start[]>();
  let parts: Map<string | null, string[]> | undefined;

  const partsOf = (screen: string): string[] => {
    parts ??= groupBy(
      classes.all().map(({ name }) => name),
      (name) => screenAround(classes, name),
    );
    return parts.get(screen) ?? [];
  };

  /** An activity's class and bases, with the fragments that any of them constructs, and theirs. */
  const screensOf = (activity: string): Set<string> => {
    const screens = new Set(classes.lineage(classes.classOf(activity)));
    for (const screen of screens) {
      for (const fragment of partsOf(screen).flatMap((part) => fragmentsMadeBy(classes, part))) {
        for (const name of classes.lineage(fragment)) screens.add(name);
      }
    }
    return screens;
  };

  const startsFrom = (activity: string): Start[] => {
    const inherited = [...screensOf(activity)].flatMap((screen): Reached[] => byScreen.get(screen) ?? []);
    const made = inherited.filter(({ self }) => self === null || self === activity).map(({ start }) => start);
    return uniqueBy(made, (start) => `${String(start.finishes)} ${String(start.onOpening)} ${startKey(start)}`);
  };

  return {
    starts,
    startsFrom: (activity) => cached(byActivity, activity, () => startsFrom(activity)),
    startsOf: (target) => byTarget.get(target) ?? [],
    screen: () => undefined,
    mentionsOf: () => [],
    guardsTaskRoot: (activity) =>
      classes
        .lineage(classes.classOf(activity))
        .some((screen) => partsOf(screen).some((part) => classes.get(part)?.consultsTaskRoot)),
  };
}

/** The nearest activity or fragment that a class is, or is nested in. */
function screenAround(classes: Classes, name: string | null): string | null {
  const enclosing = classes.enclosing(name);
  const screen = enclosing.find((each) => ['activity', 'fragment'].includes(classes.kindOf(each)));
  return screen ?? enclosing.at(-1) ?? null;
}

function fragmentsMadeBy(classes: Classes, name: string): string[] {
  const made = (classes.get(name)?.creates ?? []).flatMap((written) => classes.resolveIn(written, name) ?? []);
  return made.filter((each) => classes.kindOf(each) === 'fragment');
}
