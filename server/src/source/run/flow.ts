import type { Code, JumpCode, SwitchCase } from '../code';
import { split, test, type Fork } from './conditions';
import type { Run } from './run';
import { NEGLIGIBLE, type Arrival, type State } from './state';
import { NONE, oneOf, unknown, type Landing, type Value } from './values';

export function runAll(run: Run, parts: readonly Code[]): Value {
  let value = NONE;
  parts.forEach((part) => (value = run.evaluate(part)));
  return parts.length ? value : unknown();
}

export function from(run: Run, state: State, work: () => Value): Arrival {
  run.state = state;
  const value = state.isLive ? work() : NONE;
  return { state: run.state, value };
}

/** Joins the ends of several paths. */
export function arrive(run: Run, arrivals: readonly Arrival[]): Value {
  const only = arrivals.length === 1 ? arrivals[0] : undefined;
  if (only?.state.isLive) {
    run.state = only.state;
    return only.value;
  }
  const live = arrivals.filter(({ state }) => state.isLive);
  const first = live[0];
  run.state = first ? live.map(({ state }) => state).reduce((all, state) => all.join(state)) : run.state.fork(0);
  if (live.every(({ value }) => value === first?.value)) return first?.value ?? NONE;
  return oneOf(live.map(({ state, value }) => ({ value, terms: state.terms })));
}

export function branch(run: Run, fork: Fork, then: () => Value, otherwise: () => Value): Value {
  return arrive(run, [from(run, fork[0], then), from(run, fork[1], otherwise)]);
}

/** Runs `work`, and gives its end and the jumps that land there. */
export function arrivalsAt(run: Run, kind: Landing['kind'], label: string | null, work: () => Value): Arrival[] {
  const landing: Landing = { kind, label };
  const arrivals: Arrival[] = [];
  run.arrivals.set(landing, arrivals);
  const value = run.within({ ...run.env, landings: [landing, ...run.env.landings] }, work);
  run.arrivals.delete(landing);
  arrivals.push({ state: run.state, value });
  return arrivals;
}

function landingOf({ env: { landings, known } }: Run, { to, label }: JumpCode): Landing | undefined {
  if (to === 'throw') return undefined;
  if (to === 'return') {
    const isFromFunction = label === null || label === known.fact.name;
    const labelled = landings.find((each) => label !== null && each.label === label);
    // A label that names no call is one written on the lambda itself.
    return labelled ?? landings.find(({ kind }) => kind === (isFromFunction ? 'function' : 'lambda'));
  }
  const loops = landings.filter(({ kind }) => kind === 'loop' || (to === 'break' && kind === 'switch'));
  // The labels of loops are not read, so the outermost is taken.
  return label === null ? loops[0] : loops.at(-1);
}

export function jump(run: Run, code: JumpCode): Value {
  const value = code.value ? run.evaluate(code.value) : NONE;
  const landing = landingOf(run, code);
  if (landing) run.arrivals.get(landing)?.push({ state: run.state, value });
  run.state = run.state.fork(0);
  return NONE;
}

/** A loop's body runs once or not at all. */
export function loop(run: Run, body: () => Value): Value {
  run.depth++;
  branch(
    run,
    split(run),
    () => arrive(run, arrivalsAt(run, 'loop', null, body)),
    () => NONE,
  );
  run.depth--;
  return unknown();
}

export function switchCases(run: Run, cases: readonly SwitchCase[]): Value {
  const entries = cases.map((each) => {
    if (!each.test) return null;
    const [yes, no] = test(run, each.test);
    run.state = no;
    return yes;
  });
  const rest = run.state;
  const work = (): Value => {
    run.state = rest.fork(0);
    for (const [index, { body }] of cases.entries()) {
      run.state = run.state.join(entries[index] ?? rest);
      run.evaluate(body);
    }
    if (!entries.includes(null)) run.state = run.state.join(rest);
    return NONE;
  };
  return arrive(run, arrivalsAt(run, 'switch', null, work));
}

export function tryCatch(run: Run, body: () => Value, handlers: readonly Code[], catchesRuntime: boolean): Value {
  const before = run.state.fork(NEGLIGIBLE);
  const wasCaught = run.isCaught;
  run.isCaught ||= catchesRuntime;
  const tried = from(run, run.state, body);
  run.isCaught = wasCaught;
  // A handler may begin anywhere in the body. A start that threw has started nothing.
  const thrown = before.join(tried.state.fork(NEGLIGIBLE));
  thrown.unfinished = before.unfinished;
  thrown.finished = before.finished;
  const { isInHandler } = run;
  run.isInHandler = true;
  const handled = handlers.map((handler) => from(run, thrown.fork(), () => run.evaluate(handler)));
  run.isInHandler = isInHandler;
  return arrive(run, [tried, ...handled]);
}
