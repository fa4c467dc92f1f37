import type { Credit } from '../sdk';

// Closed SDKs publish no source, so their activities were read from the merged manifests of apps that use them.

export const MERGED_WITH_ADVERTS: Credit = {
  source: 'github.com/45353535/scooter-tracker, a merged manifest',
  version: 'at 684353a',
};

export const MERGED_WITH_CHECKOUT: Credit = {
  source: 'github.com/Faisalkhan45/ANY-TIME-GROCERY-APP, a merged manifest',
  version: 'at db95aff',
};
