import { journeyRule, launcherCure, ofKind } from './journeys';

export const linkDuplicatesActivity = journeyRule({
  id: 'link-duplicates-activity',
  summary: "A link or share copies the main screen into the sender's task.",
  severity: 'warning',
  price: 'links or shares will open a second copy',
  claims: ofKind('copy-in-sender'),
  moreCures: launcherCure,
});
