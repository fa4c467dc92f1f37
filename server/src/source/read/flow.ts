import type { Landing, Receiver, Run } from './run';
import type { Code, JumpCode, LambdaCode } from './syntax';
import { NONE, UNKNOWN, joinValues, type Value } from './values';

export function runAll(run: Run, parts: readonly Code[]): Value {
  let value = UNKNOWN;
  for (const part of parts) value = run.evaluate(part);
  return value;
}

export function inScope(run: Run, work: () => Value): Value {
  run.scopes.push(new Map());
  const value = work();
  run.scopes.pop();
  return value;
}

export function withReceiver(run: Run, receiver: Receiver | null, work: () => Value): Value {
  if (receiver) run.receivers.push(receiver);
  const value = work();
  if (receiver) run.receivers.pop();
  return value;
}

/** Runs each arm from the same state, and joins what they leave. */
export function either(run: Run, arms: readonly (() => Value)[]): Value {
  const before = run.state;
  const arrivals = arms.map((arm) => {
    run.state = before.fork();
    const value = arm();
    return { value, state: run.state };
  });
  return arrive(run, arrivals);
}

function arrive(run: Run, arrivals: Landing['arrivals']): Value {
  const live = arrivals.filter(({ state }) => state.isLive);
  if (live.length) run.state = live.map(({ state }) => state).reduce((joined, state) => joined.join(state));
  return live.map(({ value }) => value).reduce(joinValues, NONE);
}

/** Runs `work`, and joins its end with the jumps that land there. */
export function land(run: Run, kind: Landing['kind'], label: string | null, work: () => Value): Value {
  const landing: Landing = { kind, label, arrivals: [] };
  run.landings.push(landing);
  const value = work();
  run.landings.pop();
  return arrive(run, [...landing.arrivals, { state: run.state, value }]);
}

function landsAt({ to, label }: JumpCode, landing: Landing): boolean {
  if (to === 'return') return landing.kind === 'function' || (label !== null && landing.label === label);
  return to !== 'throw' && (landing.kind === 'loop' || (to === 'break' && landing.kind === 'switch'));
}

export function jump(run: Run, code: JumpCode): Value {
  const value = code.value ? run.evaluate(code.value) : NONE;
  for (const landing of landingsOf(run, code)) landing.arrivals.push({ state: run.state.fork(), value });
  run.state.isLive = false;
  return NONE;
}

function landingsOf(run: Run, code: JumpCode): Landing[] {
  // The labels of loops are not read, so any of them may be meant.
  if (code.to !== 'return' && code.label !== null) return run.landings.filter((each) => landsAt(code, each));
  // A label that is not a function's name is one written on the lambda itself.
  const isOwnLabel =
    code.label !== null && code.label !== run.member.name && !run.landings.some(({ label }) => label === code.label);
  const landing = run.landings.findLast((each) => (isOwnLabel && each.kind === 'lambda') || landsAt(code, each));
  return landing ? [landing] : [];
}

export function loop(run: Run, body: Code): Value {
  run.depth++;
  either(run, [() => land(run, 'loop', null, () => run.evaluate(body)), () => UNKNOWN]);
  run.depth--;
  return UNKNOWN;
}

export function switchCases(run: Run, cases: readonly Code[], hasDefault: boolean): Value {
  const before = run.state.fork();
  return land(run, 'switch', null, () => {
    for (const code of cases) {
      run.state = run.state.join(before.fork());
      run.evaluate(code);
    }
    if (!hasDefault) run.state = run.state.join(before);
    return NONE;
  });
}

export function tryCatch(run: Run, body: Code, handlers: readonly Code[]): Value {
  const before = run.state.fork();
  const value = run.evaluate(body);
  const after = run.state;
  // A handler may begin anywhere in the body. A start that threw has started nothing.
  const thrown = after.fork();
  thrown.isLive = before.isLive;
  thrown.unfinished = new Set();
  run.state = before.join(thrown);
  const handled = either(
    run,
    handlers.map((handler) => () => run.evaluate(handler)),
  );
  const arrivals = handlers.length ? [{ state: run.state, value: handled }] : [];
  run.state = after;
  return arrive(run, [{ state: after, value }, ...arrivals]);
}

/** Runs a lambda's body here and now, as `apply` and `let` do. */
export function inline(run: Run, lambda: LambdaCode, label: string | null, argument: Value | null): Value {
  const wasInArguments = run.isInArguments;
  run.isInArguments = false;
  const result = inScope(run, () => {
    for (const { name, type } of lambda.parameters) {
      if (argument) run.declare(name, type, lambda.parameters.length === 1 ? argument : UNKNOWN);
    }
    return land(run, lambda.isKotlinLiteral ? 'lambda' : 'function', label, () => run.evaluate(lambda.body));
  });
  run.isInArguments = wasInArguments;
  return result;
}

/** Runs a lambda that may be called at any later time, or never. */
export function callback(run: Run, lambda: LambdaCode, label: string | null, receiver: Receiver | null): Value {
  run.callbacks++;
  run.depth++;
  const called = (): Value => {
    run.state.unfinished = new Set();
    run.escape(withReceiver(run, receiver, () => inline(run, lambda, label, UNKNOWN)));
    run.leave();
    return UNKNOWN;
  };
  either(run, [called, () => UNKNOWN]);
  run.depth--;
  run.callbacks--;
  return UNKNOWN;
}
