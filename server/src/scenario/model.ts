import type { Action } from '../engine/action';
import type { State } from '../engine/device';
import type { Callback } from '../engine/turn';
import type { Activity } from '../manifest/app';
import type { Span } from '../text/span';

// `Ref` is an activity's name in a file, and the activity itself once it is looked up.

export interface ExpectedCall<Ref> {
  /** Null for the Application. */
  activity: Ref | null;
  callback: Callback;
}

export type Expectation<Ref = Activity> =
  | { expect: 'tasks'; layers: (Ref[] | 'home')[] }
  /** Null for Home. */
  | { expect: 'top'; activity: Ref | null }
  | { expect: 'state'; activity: Ref; state: State }
  | { expect: 'recents' | 'choice' | 'pinned'; activities: Ref[] }
  | { expect: 'calls' | 'no-calls'; calls: ExpectedCall<Ref>[] }
  | { expect: 'throws'; exception: string };

export type Statement<Ref = Activity> = Action<Ref> | Expectation<Ref>;

export interface Located<T> extends Span {
  value: T;
  /** Counted from 1. */
  line: number;
}

export interface Settings {
  manifests: Located<string>[];
  /** Sorted. Null for the default. */
  levels: number[] | null;
  variant: string | null;
}

export interface Scenario extends Settings {
  name: string;
  line: number;
  statements: Located<Statement<string>>[];
}

export interface ScenarioFile {
  defaults: Settings;
  scenarios: Scenario[];
  errors: Located<string>[];
}

export function isExpectation<Ref>(statement: Statement<Ref>): statement is Expectation<Ref> {
  return 'expect' in statement;
}

/** A line that cannot be used. `word` is the part to point at. */
export class ScenarioError extends Error {
  constructor(
    message: string,
    readonly word?: string,
  ) {
    super(message);
  }
}

function mapExpectation<A, B>(expectation: Expectation<A>, map: (ref: A) => B): Expectation<B> {
  const mapNullable = (ref: A | null): B | null => (ref === null ? null : map(ref));
  switch (expectation.expect) {
    case 'tasks':
      return { ...expectation, layers: expectation.layers.map((layer) => (layer === 'home' ? layer : layer.map(map))) };
    case 'top':
      return { ...expectation, activity: mapNullable(expectation.activity) };
    case 'state':
      return { ...expectation, activity: map(expectation.activity) };
    case 'recents':
    case 'choice':
    case 'pinned':
      return { ...expectation, activities: expectation.activities.map(map) };
    case 'calls':
    case 'no-calls':
      return {
        ...expectation,
        calls: expectation.calls.map((call) => ({ ...call, activity: mapNullable(call.activity) })),
      };
    case 'throws':
      return expectation;
  }
}

export function mapAction<A, B>(action: Action<A>, map: (ref: A) => B): Action<B> {
  const mapped: Record<string, unknown> = { ...action };
  if ('target' in action && action.target !== undefined) mapped.target = map(action.target);
  if ('options' in action && action.options.choose !== undefined) {
    mapped.options = { ...action.options, choose: map(action.options.choose) };
  }
  return mapped as Action<B>;
}

/** Turns names into activities, or back. */
export function mapRefs<A, B>(statement: Statement<A>, map: (ref: A) => B): Statement<B> {
  return isExpectation(statement) ? mapExpectation(statement, map) : mapAction(statement, map);
}
