import { journeyRule, ofKind } from './journeys';

export const multipleTaskPilesCards = journeyRule({
  id: 'multiple-task-piles-cards',
  summary: 'A notification with MULTIPLE_TASK leaves one more card in Recents on every tap.',
  severity: 'info',
  price: 'each notification will leave a card',
  claims: ofKind('cards-pile'),
});
