import { hasIcon } from '../behaviour/cast';
import { journeyRule, splitterOf } from './journeys';

export const singleInstanceBackStack = journeyRule({
  id: 'single-instance-back-stack',
  summary: 'A singleInstance screen in the middle of the app breaks Back, the icon and Recents.',
  severity: 'warning',
  price: 'Back will skip that screen',
  claims: (fault, behaviour) =>
    splitterOf(fault) === 'singleInstance' && 'activity' in fault.cause && !hasIcon(behaviour, fault.cause.activity),
});
