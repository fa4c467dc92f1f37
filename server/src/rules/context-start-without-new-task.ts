import { CUSTOM_TAB } from '../engine/stand-ins';
import { simpleName } from '../manifest/app';
import type { Start } from '../source/start';
import { activityOf } from './support/calls';
import { stepOf } from './support/routes';
import type { Context, Report, Rule } from './rule';
import { FROM_HOME } from './support/script';
import { on, prove } from '../explore/witness';

function check(context: Context, call: Start): Report[] {
  const { app } = context.project;
  const target = activityOf(context, call.target);
  const name = target ? simpleName(target) : 'an activity';
  const witness = prove(app, `Starting ${name} crashes the app`, FROM_HOME, [
    stepOf(call, target ?? CUSTOM_TAB),
    { expect: 'throws', exception: 'AndroidRuntimeException' },
  ]);
  if (!witness) return [];
  return [
    {
      place: call.place,
      activity: target ?? null,
      message: `This starts ${name} from a context that is no activity, without FLAG_ACTIVITY_NEW_TASK, so the app crashes with AndroidRuntimeException ${on(witness)}. Add the flag, or start it from an activity.`,
      witnesses: [witness],
    },
  ];
}

export const contextStartWithoutNewTask: Rule = {
  id: 'context-start-without-new-task',
  summary: 'A start from a service, receiver or application context lacks NEW_TASK, and throws.',
  severity: 'error',
  price: 'a start will crash',
  check: (context) =>
    (context.navigation?.starts ?? [])
      .filter(({ context: from, via }) => from === 'non-activity' && via === 'start')
      .filter(({ flags }) => flags?.every(({ flag }) => flag !== 'NEW_TASK'))
      .flatMap((call) => check(context, call)),
};
