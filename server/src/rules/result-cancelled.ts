import { allInstances } from '../engine/device';
import { simpleName } from '../manifest/app';
import type { Start } from '../source/start';
import { callersOf, sceneOf } from './support/calls';
import { stepOf } from './support/routes';
import type { Context, Report, Rule } from './rule';
import { BACK, called, TASKS, tasksWhere } from './support/script';
import { on, prove } from '../explore/witness';

/** Only a new task, or a caller that starts itself, can cancel a result. The simulator says whether it does. */
function mayCancel(context: Context, call: Start): boolean {
  const { via, flags, target } = call;
  if (via !== 'for-result' || !flags) return false;
  return flags.length > 0 || callersOf(context, call).some(({ name }) => name === target);
}

function check(context: Context, call: Start): Report[] {
  const scene = sceneOf(context, call);
  if (!scene) return [];
  const { target, caller, route } = scene;
  const name = simpleName(target);
  const title = `The result is cancelled before ${name} answers`;
  const nobodyWaits = tasksWhere(({ device }) => allInstances(device).every(({ resultTo }) => resultTo === null));
  const step = stepOf(call, target);
  const { app } = context.project;
  const witness =
    prove(app, title, route, [step, called(caller, 'onActivityResult'), nobodyWaits]) ??
    prove(app, title, route, [step, nobodyWaits, BACK, called(caller, 'onActivityResult'), TASKS]);
  if (!witness) return [];
  const hasNewTask = call.flags?.some(({ flag }) => flag === 'NEW_TASK');
  const cause = hasNewTask
    ? 'A result cannot come from another task, and this intent has NEW_TASK'
    : `${name} is reused, not created`;
  return [
    {
      place: call.place,
      activity: target,
      message: `The caller gets RESULT_CANCELED at once, and never the result that ${name} sets ${on(witness)}. ${cause}.`,
      witnesses: [witness],
    },
  ];
}

export const resultCancelled: Rule = {
  id: 'result-cancelled',
  summary: 'A start for a result is cancelled at once.',
  severity: 'warning',
  price: 'a result will be cancelled',
  check: (context) =>
    (context.navigation?.starts ?? [])
      .filter((call) => mayCancel(context, call))
      .flatMap((call) => check(context, call)),
};
