import { journeyRule, ofKind } from './journeys';

export const searchLeavesTask = journeyRule({
  id: 'search-leaves-task',
  summary: 'In a screen that another app opened, search results land in another task.',
  severity: 'info',
  price: 'search results will open in another task',
  claims: ofKind('search-leaves-task'),
  advice: 'Android starts a search with NEW_TASK.',
});
