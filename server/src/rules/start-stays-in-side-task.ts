import { journeyRule, ofKind } from './journeys';

export const startStaysInSideTask = journeyRule({
  id: 'start-stays-in-side-task',
  summary: 'A screen in a task of its own opens a second main screen there.',
  severity: 'warning',
  price: 'the main screen will open again in a side task',
  claims: ofKind('copy-in-side-task'),
});
