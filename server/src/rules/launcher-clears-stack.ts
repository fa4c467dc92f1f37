import { journeyRule, launcherCure, ofKind } from './journeys';

export const launcherClearsStack = journeyRule({
  id: 'launcher-clears-stack',
  summary: 'Tapping the icon of a singleTask launcher destroys or covers the screens that were open.',
  severity: 'warning',
  price: 'the icon will close the screens above it',
  claims: (fault) => ofKind('icon-destroys', 'icon-covers')(fault) && fault.cause.kind === 'attribute',
  moreCures: launcherCure,
});
