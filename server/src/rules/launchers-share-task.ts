import { journeyRule, ofKind } from './journeys';

export const launchersShareTask = journeyRule({
  id: 'launchers-share-task',
  summary: "Two icons share an affinity, so the second opens the first one's task.",
  severity: 'warning',
  price: 'two icons will share one task',
  claims: ofKind('icon-shows-other'),
});
