import { journeyRule, ofKind } from './journeys';

export const pipSharesTask = journeyRule({
  id: 'pip-shares-task',
  summary: 'A screen opens inside the picture-in-picture window, as the two share an affinity.',
  severity: 'warning',
  price: 'a screen may open inside the picture-in-picture window',
  claims: ofKind('opens-in-pip'),
  attribute: 'supportsPictureInPicture',
});
