import { journeyRule, ofKind } from './journeys';

export const recentsReplaysIntent = journeyRule({
  id: 'recents-replays-intent',
  summary: 'Recents sends a finished share to the app a second time.',
  severity: 'warning',
  price: 'Recents will replay an old share',
  claims: ofKind('intent-replayed'),
});
