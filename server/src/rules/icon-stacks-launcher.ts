import type { Fault } from '../explore/blame';
import { stepsOf } from '../explore/journey';
import { journeyRule, ofKind } from './journeys';

/** The app must have been closed when the door was used, and one door that carries nothing may be an error's. */
function isRare(faults: readonly Fault[]): boolean {
  const doors = faults.flatMap(({ visit }) => stepsOf(visit).find((step) => step.type === 'door') ?? []);
  const mayBeAnError = doors.every(({ kind, hop }) => kind !== 'widget' && kind !== 'shortcut' && !hop.payload);
  return mayBeAnError && new Set(doors.map(({ hop }) => hop.call ?? hop)).size === 1;
}

export const iconStacksLauncher = journeyRule({
  id: 'icon-stacks-launcher',
  summary: "After another intent has begun the app's task, the icon starts the launcher again on top of it.",
  severity: 'warning',
  price: 'the icon will start the app again over the open screens',
  claims: (fault) => ofKind('icon-destroys', 'icon-covers')(fault) && fault.cause.kind !== 'attribute',
  isRare,
});
