import { journeyRule, ofKind } from './journeys';

export const resultCancelled = journeyRule({
  id: 'result-cancelled',
  summary: 'A start for a result is cancelled at once.',
  severity: 'warning',
  price: 'a result will be cancelled',
  claims: ofKind('result-cancelled'),
  isOnCall: true,
});
