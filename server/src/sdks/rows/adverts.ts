import type { Sdk } from '../sdk';
import { activity, OPAQUE, start, TRANSLUCENT } from './notation';

const UNITY_AD = 'com.unity3d.services.ads.adunit.AdUnitActivity';

export const ADVERTS: readonly Sdk[] = [
  {
    name: 'Unity Ads',
    purpose: 'advert',
    credit: { source: 'github.com/Unity-Technologies/unity-ads-android, unity-ads', version: 'at 2bcaa8a' },
    maven: ['com.unity3d.ads:unity-ads'],
    activities:
      activity(UNITY_AD, OPAQUE) + activity('com.unity3d.services.ads.adunit.AdUnitTransparentActivity', TRANSLUCENT),
    entries: [start(UNITY_AD, 'NEW_TASK', 'NO_ANIMATION')],
  },
];
