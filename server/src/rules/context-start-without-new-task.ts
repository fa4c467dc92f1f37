import { journeyRule, ofKind } from './journeys';

export const contextStartWithoutNewTask = journeyRule({
  id: 'context-start-without-new-task',
  summary: 'A start from a service, receiver or application context lacks NEW_TASK, and throws.',
  severity: 'error',
  price: 'a start will crash',
  claims: ofKind('crash'),
  advice: 'A context that is no activity needs that flag.',
  isOnCall: true,
});
