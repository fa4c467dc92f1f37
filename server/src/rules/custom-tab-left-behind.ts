import { journeyRule, ofKind } from './journeys';

export const customTabLeftBehind = journeyRule({
  id: 'custom-tab-left-behind',
  summary: "After a login's redirect, the Custom Tab stays in the back stack.",
  severity: 'warning',
  price: 'Back will show the login page again',
  claims: ofKind('tab-left-behind'),
});
