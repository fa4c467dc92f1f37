import { journeyRule, splitterOf } from './journeys';

export const emptyAffinitySplitsTask = journeyRule({
  id: 'empty-affinity-splits-task',
  summary: "An empty affinity hides the app's task from activities that look for it.",
  severity: 'warning',
  price: 'screens that look for the app by affinity will open in a second task',
  claims: (fault) => splitterOf(fault) === 'emptyAffinity',
});
