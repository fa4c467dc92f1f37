import { journeyRule, ofKind } from './journeys';

export const iconStacksLauncher = journeyRule({
  id: 'icon-stacks-launcher',
  summary: "After another intent has begun the app's task, the icon starts the launcher again on top of it.",
  severity: 'warning',
  price: 'the icon will start the app again over the open screens',
  claims: (fault) => ofKind('icon-destroys', 'icon-covers')(fault) && fault.cause.kind !== 'attribute',
});
