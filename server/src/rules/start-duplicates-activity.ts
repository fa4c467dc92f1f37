import { journeyRule, ofKind } from './journeys';

export const startDuplicatesActivity = journeyRule({
  id: 'start-duplicates-activity',
  summary: 'A start that is meant to go back to a screen stacks a second copy of it.',
  severity: 'warning',
  price: 'going back will stack a second copy',
  claims: ofKind('move-duplicates'),
});
