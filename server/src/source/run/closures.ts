import type { LambdaCode } from '../code';
import type { Start } from '../start';
import { innerEnv } from './env';
import { arrivalsAt, arrive } from './flow';
import { unlessInherited } from './inherited';
import type { Run } from './run';
import type { Arrival } from './state';
import { ANY } from './terms';
import { INTENT, oneOf, unknown, type Closure, type Receiver, type Value } from './values';

export function closureOf(run: Run, code: LambdaCode, label: string | null): Closure {
  const closure: Closure = { kind: 'closure', code, env: run.env, label, takesReceiver: false, hasRun: false };
  run.closures.push(closure);
  return closure;
}

function enter(
  run: Run,
  closure: Closure,
  args: readonly Value[],
  receiver: Receiver | null,
  isLate: boolean,
): Arrival[] {
  const { code, label } = closure;
  closure.hasRun = true;
  const wasInArguments = run.isInArguments;
  run.isInArguments = false;
  const env = innerEnv(closure.env, receiver);
  if (isLate) env.landings = [];
  const arrivals = run.within(env, () => {
    for (const [index, { name, type }] of code.parameters.entries()) {
      // Where a lambda has a receiver and no argument, `it` is still the outer one.
      if (name !== 'it' || args.length || receiver?.kind !== 'value')
        run.declare(name, type, args[index] ?? unknown(run.typeNamed(type)));
    }
    return arrivalsAt(run, code.isKotlinLiteral && !isLate ? 'lambda' : 'function', label, () =>
      run.evaluate(code.body),
    );
  });
  run.isInArguments = wasInArguments;
  return arrivals;
}

/** Runs a lambda's body here and now, as `apply` and `let` do. */
export function inline(run: Run, closure: Closure, args: readonly Value[], subject: Value | null = null): Value {
  if (run.callsLeft-- <= 0 || run.running.includes(closure)) return unknown();
  run.running.push(closure);
  const arrivals = enter(run, closure, args, subject && { kind: 'value', value: subject, label: closure.label }, false);
  run.running.pop();
  return arrive(run, arrivals);
}

export function newIntent(): Value {
  return { ...unknown(INTENT), incoming: 'new' };
}

/** Runs a lambda that may be called at any later time, or never. */
export function callback(run: Run, closure: Closure, when: Start['when'], isForeign: boolean): void {
  if (run.running.includes(closure)) return;
  const receiver = isForeign && closure.code.isKotlinLiteral ? ({ kind: 'foreign' } as const) : null;
  run.running.push(closure);
  closure.hasRun = true;
  const args = when === 'new-intent' ? [newIntent()] : [];
  unlessInherited(run, closure.code, () =>
    later(run, when, () => arrive(run, enter(run, closure, args, receiver, true))),
  );
  run.running.pop();
}

/** Runs code as a callback of its own, which sees what holds here and may change it at any time. */
export function later(run: Run, when: Start['when'], work: () => Value): void {
  const { state: before, when: outerWhen, isCaught } = run;
  run.state = before.afresh();
  run.when = when;
  run.isCaught = false;
  run.depth++;
  work();
  run.leave();
  const after = run.state;
  run.depth--;
  run.state = before;
  run.when = outerWhen;
  run.isCaught = isCaught;
  for (const thing of before.changedIn(after)) {
    if (after.variantsOf(thing)[0]?.flags !== before.variantsOf(thing)[0]?.flags) run.escape(thing);
  }
  for (const variable of before.assignedIn(after)) {
    if (variable === run.ownIntent || variable.depth > run.depth) continue;
    before.assign(variable, oneOf([before.valueOf(variable), unknown()].map((value) => ({ value, terms: ANY }))));
  }
}

/** Runs the lambdas that were made from some point on, and that nothing in view has called. */
export function runLeftovers(run: Run, from: number): void {
  for (let index = from; index < run.closures.length; index++) {
    const closure = run.closures[index];
    if (closure && !closure.hasRun) callback(run, closure, 'later', true);
  }
  run.closures.length = from;
}
