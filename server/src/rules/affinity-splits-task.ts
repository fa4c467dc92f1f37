import { journeyRule, ofKind } from './journeys';

export const affinitySplitsTask = journeyRule({
  id: 'affinity-splits-task',
  summary: "An activity's own affinity leaves a stray card, or sends a login's redirect to another task.",
  severity: 'warning',
  price: 'the app will be split over two tasks',
  claims: ofKind('icon-strands', 'card-dead', 'card-second', 'redirect-lost'),
});
