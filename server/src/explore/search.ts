import { behaviourOf, type Behaviour } from '../behaviour/behaviour';
import { asItIs, type World } from '../behaviour/changed';
import { landingOf } from '../behaviour/forwards';
import type { Door, Move, Sources } from '../behaviour/model';
import type { Remedy } from '../behaviour/remedy';
import { levelSet } from '../engine/versions';
import { classOf } from '../manifest/app';
import { cached, memoize } from '../text/collections';
import { blame, type Fault } from './blame';
import { isFailure, type Verdict } from './failure';
import { atHome, take, type Step, type Visit } from './journey';
import { judge } from './judge/judge';
import { levelsFor } from './levels';
import { describeFocus, fociOf, type Focus } from './plan';
import type { Expected } from './story';
import { levelsOf } from './witness';

/** The budget counts states and never time, so that every machine finds the same. */
const MOST_STATES = 60_000;

/** What one door or move was found to do. */
export interface Survey {
  about: Door | Move;
  /** For each expectation that held, the journeys that put it to the test. */
  held: Map<Expected, Visit[]>;
  faults: Fault[];
  /** A journey that ended where the app's behaviour is out of view. */
  unseen: Visit | undefined;
}

export interface Exploration {
  surveys: Survey[];
  faults: Fault[];
  /** The doors and moves that the budget left out. */
  unexplored: string[];
}

interface Node {
  visit: Visit;
  verdicts: Verdict[];
  faults: Fault[];
  next: Map<Step, Node[]>;
}

/** Whether the cause lies in what is being searched around, so that its like may have a fault of their own. */
function isOwnCause(cause: Remedy, about: Door | Move): boolean {
  const hops = [about, ...about.via].map(({ hop }) => hop);
  if ('call' in cause) return hops.some(({ call }) => call === cause.call);
  const screens = [classOf(about.hop.target), landingOf(about)];
  return screens.includes(cause.activity);
}

class Search {
  readonly result: Exploration = { surveys: [], faults: [], unexplored: [] };
  private readonly world: World;
  private readonly root: Node;
  private readonly work: Generator<undefined>;
  private states = 0;

  constructor(private readonly behaviour: Behaviour) {
    const { app } = behaviour.project;
    this.world = asItIs(behaviour);
    this.root = { visit: atHome(app, levelSet(levelsOf(app))), verdicts: [], faults: [], next: new Map() };
    this.work = this.run();
  }

  advance(isTimeUp: () => boolean): boolean {
    while (!this.work.next().done) if (isTimeUp()) return false;
    return true;
  }

  private *run(): Generator<undefined> {
    const settled = new Set<string>();
    for (const focus of fociOf(this.behaviour)) {
      if (settled.has(focus.likeness)) continue;
      if (this.states > MOST_STATES) {
        this.result.unexplored.push(describeFocus(focus));
        continue;
      }
      const survey = yield* this.survey(focus);
      this.result.surveys.push(survey);
      if (!survey.faults.some(({ cause }) => isOwnCause(cause, focus.about))) settled.add(focus.likeness);
    }
  }

  /** Breadth first, so that the first failure of each kind is also the shortest. */
  private *survey({ about, route, next }: Focus): Generator<undefined, Survey> {
    const survey: Survey = { about, held: new Map(), faults: [], unseen: undefined };
    const goesOn = ({ visit }: Node): boolean => !visit.end;
    const starts = route.reduce(
      (nodes, step) => nodes.flatMap((node) => this.after(node, step)).filter(goesOn),
      [this.root],
    );
    const queue = starts.map((node) => ({ node, steps: [] as Step[] }));
    for (const { node, steps } of queue) {
      for (const step of next(node.visit, steps)) {
        for (const child of this.after(node, step)) {
          const taken = [...steps, step];
          if (taken.includes(about)) this.record(survey, child);
          // What follows a wrong screen says nothing new, but a wrong card does not stop the user.
          if (goesOn(child) && (!child.faults.length || step.type === 'leave'))
            queue.push({ node: child, steps: taken });
        }
        yield;
      }
    }
    return survey;
  }

  private record(survey: Survey, { visit, verdicts, faults }: Node): void {
    survey.faults.push(...faults);
    if (visit.end === 'unseen') survey.unseen ??= visit;
    for (const verdict of verdicts)
      if (!isFailure(verdict)) cached(survey.held, verdict, (): Visit[] => []).push(visit);
  }

  /** Journeys share their beginnings, so each is played and judged once. */
  private after(node: Node, step: Step): Node[] {
    return cached(node.next, step, () =>
      take(this.world, node.visit, step, node.visit.levels & levelsFor(step)).map((visit) => {
        const verdicts = judge(this.world, visit);
        const faults = verdicts.filter(isFailure).flatMap((failure) => blame(this.behaviour, visit, failure) ?? []);
        this.states++;
        this.result.faults.push(...faults);
        return { visit, verdicts, faults, next: new Map() };
      }),
    );
  }
}

const searchOf = memoize((behaviour: Behaviour) => new Search(behaviour));

/** Goes on with an app's search until it is done or time is up, and always gets a little further. True if it is done. */
export function advanceSearch(sources: Sources, isTimeUp: () => boolean): boolean {
  return searchOf(behaviourOf(sources)).advance(isTimeUp);
}

export function explore(sources: Sources): Exploration {
  const search = searchOf(behaviourOf(sources));
  search.advance(() => false);
  return search.result;
}
