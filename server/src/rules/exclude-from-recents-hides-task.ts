import { journeyRule, ofKind } from './journeys';

export const excludeFromRecentsHidesTask = journeyRule({
  id: 'exclude-from-recents-hides-task',
  summary: 'excludeFromRecents on the activity that begins a task hides every screen in it.',
  severity: 'warning',
  price: 'the whole app can vanish from Recents',
  claims: ofKind('card-missing'),
  attribute: 'excludeFromRecents',
});
