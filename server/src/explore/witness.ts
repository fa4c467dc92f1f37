import type { Action } from '../engine/action';
import { step, type Outcome } from '../engine/step';
import { ALL_LEVELS, changesAt, describeLevels, NEWEST_API } from '../engine/versions';
import type { App } from '../manifest/app';
import { holds, observedRecents, observedTasks, observedTop } from '../scenario/check';
import { isExpectation, type Expectation, type Statement } from '../scenario/model';
import { freshOutcome } from '../scenario/run';
import type { Start } from '../source/start';
import type { Step } from './journey';
import type { StepNote, Story } from './story';

const OBSERVERS = { tasks: observedTasks, recents: observedRecents, top: observedTop };

/** Becomes an `expect` line for whatever the simulator shows. With `when`, it is also a condition of the surprise. */
export interface Probe {
  observe: keyof typeof OBSERVERS;
  when?: (now: Outcome, earlier: readonly Outcome[]) => boolean;
}

export type Line = Statement | Probe;

/** Steps that lead somewhere, and the calls in the app's code that they stand for. */
export interface Route {
  steps: Action[];
  /** One for each step, where the app's own behaviour gave them. */
  notes?: StepNote[];
  calls: Start[];
}

export interface Witness {
  title: string;
  statements: Statement[];
  /** Where `statements` pass as they stand. */
  levels: number[];
  /** Where the surprise shows, perhaps with other details. */
  shownOn: number[];
  /** One for each statement; null for an expectation. */
  notes?: (StepNote | null)[];
  story?: Story;
  calls: Start[];
  lines: Line[];
  /** The user's steps, if a search found it. The statements also spell out what the app does in answer. */
  steps?: readonly Step[];
}

export function isProbe(line: Line): line is Probe {
  return 'observe' in line;
}

export function levelsOf({ minSdk }: App): number[] {
  return ALL_LEVELS.filter((api) => api >= Math.min(minSdk ?? 0, NEWEST_API));
}

/** The first of each stretch of sorted levels that behave alike. */
export function distinctLevels(levels: readonly number[]): number[] {
  return levels.filter((api, index) => levels[index - 1] !== api - 1 || changesAt(api));
}

/** The outcome at each line, or null unless every line goes as written. */
export function play(app: App, api: number, lines: readonly Line[]): Outcome[] | null {
  const outcomes: Outcome[] = [];
  let outcome = freshOutcome([app], api);
  for (const [index, line] of lines.entries()) {
    if (isProbe(line)) {
      if (line.when?.(outcome, outcomes) === false) return null;
    } else if (isExpectation(line)) {
      if (!holds(line, outcome)) return null;
    } else {
      outcome = step(outcome.device, line);
      const next = lines[index + 1];
      if (outcome.refusal && !(next && 'expect' in next && next.expect === outcome.refusal.kind)) return null;
    }
    outcomes.push(outcome);
  }
  return outcomes;
}

/** Plays once for each stretch of levels that behave alike. */
function playAll(app: App, lines: readonly Line[]): Map<number, Outcome[]> {
  const shown = new Map<number, Outcome[]>();
  let outcomes: Outcome[] | null | undefined;
  for (const api of levelsOf(app)) {
    if (outcomes === undefined || changesAt(api)) outcomes = play(app, api, lines);
    if (outcomes) shown.set(api, outcomes);
  }
  return shown;
}

/** A witness, if the lines show their surprise at some level that the app runs on. */
export function prove(app: App, title: string, route: Route, rest: readonly Line[]): Witness | undefined {
  const lines = [...route.steps, ...rest];
  const shown = playAll(app, lines);
  const newest = [...shown.values()].at(-1);
  if (!newest) return undefined;

  let levels = [...shown.keys()];
  const statements = lines.flatMap((line, index): Statement[] => {
    const outcome = newest[index];
    if (!isProbe(line) || !outcome) return isProbe(line) ? [] : [line];
    const seen: Expectation = OBSERVERS[line.observe](outcome.device);
    const agreeing = levels.filter((api) => holds(seen, shown.get(api)?.[index] ?? outcome));
    // A mere illustration is not worth narrowing the levels for.
    if (!line.when && agreeing.length < levels.length) return [];
    levels = agreeing;
    return [seen];
  });
  const notes = route.notes && statements.map((_, index) => route.notes?.[index] ?? null);
  return { title, statements, levels, shownOn: [...shown.keys()], notes, calls: route.calls, lines };
}

/** Sentences without their full stops, each with its witness. Neighbours that share their versions name them once. */
export function withVersions(effects: readonly (readonly [string, Witness | undefined])[]): string {
  const shown = effects.flatMap(([text, witness]) => (witness ? [{ text, versions: on(witness) }] : []));
  return shown
    .map(({ text, versions }, index) => {
      const clause =
        shown[index - 1]?.versions === versions ? text.replace(/^./, (first) => first.toLowerCase()) : text;
      return shown[index + 1]?.versions === versions ? `${clause}, and` : `${clause} ${versions}.`;
    })
    .join(' ');
}

/** "(Android 5–11 and 16)", for the end of a sentence. */
export function on({ shownOn }: Witness): string {
  return `(${describeLevels(shownOn)})`;
}
