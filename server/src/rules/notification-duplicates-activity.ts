import { journeyRule, ofKind } from './journeys';

export const notificationDuplicatesActivity = journeyRule({
  id: 'notification-duplicates-activity',
  summary: 'Each tap on a notification, widget, shortcut or tile stacks another copy of a screen.',
  severity: 'warning',
  price: 'each notification or widget tap will stack another copy',
  claims: ofKind('door-duplicates'),
});
