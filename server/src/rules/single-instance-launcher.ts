import { hasIcon } from '../behaviour/cast';
import { journeyRule, launcherCure, splitterOf } from './journeys';

export const singleInstanceLauncher = journeyRule({
  id: 'single-instance-launcher',
  summary: 'A singleInstance launcher puts every other screen in a second task.',
  severity: 'warning',
  price: 'other screens will open in a second task',
  claims: (fault, behaviour) =>
    splitterOf(fault) === 'singleInstance' && 'activity' in fault.cause && hasIcon(behaviour, fault.cause.activity),
  moreCures: launcherCure,
});
