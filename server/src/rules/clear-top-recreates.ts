import { journeyRule, ofKind } from './journeys';

export const clearTopRecreates = journeyRule({
  id: 'clear-top-recreates',
  summary: 'CLEAR_TOP without SINGLE_TOP destroys a screen that was written to take new intents.',
  severity: 'warning',
  price: 'a tap will rebuild the open screen',
  claims: ofKind('door-recreates'),
  advice: 'Its onNewIntent is never called.',
});
