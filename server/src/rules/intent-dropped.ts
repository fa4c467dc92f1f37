import { journeyRule, ofKind } from './journeys';

export const intentDropped = journeyRule({
  id: 'intent-dropped',
  summary: 'What a notification, shortcut, link or share carries never reaches code that reads it.',
  severity: 'warning',
  price: 'what a link, share or notification carries will be dropped while the screen is open',
  claims: ofKind('intent-dropped', 'intent-ignored'),
});
