import { journeyRule, ofKind } from './journeys';

export const shortcutClearsTask = journeyRule({
  id: 'shortcut-clears-task',
  summary: "A shortcut to an invisible activity empties the app's task and shows nothing.",
  severity: 'warning',
  price: 'a shortcut will close the open app',
  claims: ofKind('door-closes-app'),
  advice: 'Its start empties the task of that affinity.',
});
