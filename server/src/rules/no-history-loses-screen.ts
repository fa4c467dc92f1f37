import { journeyRule, ofKind } from './journeys';

export const noHistoryLosesScreen = journeyRule({
  id: 'no-history-loses-screen',
  summary: 'noHistory destroys a screen or a sign-in page when the user only switches apps.',
  severity: 'warning',
  price: 'switching apps will destroy that screen',
  claims: ofKind('leaving-destroys'),
});
