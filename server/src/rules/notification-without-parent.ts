import { journeyRule, ofKind } from './journeys';

export const notificationWithoutParent = journeyRule({
  id: 'notification-without-parent',
  summary: 'Back from a screen that a notification opened leaves the app, and skips the declared parent.',
  severity: 'info',
  price: 'Back from a notification will leave the app',
  claims: ofKind('no-parent'),
});
