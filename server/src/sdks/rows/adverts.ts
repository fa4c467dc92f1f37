import type { Sdk } from '../sdk';
import { MERGED_WITH_ADVERTS } from './merged';
import { activity, OPAQUE, start, TRANSLUCENT, type Attributes } from './notation';

const UNITY_AD = 'com.unity3d.services.ads.adunit.AdUnitActivity';

/** A closed SDK that shows a full-screen advert in one activity. */
function showsIn(name: string, attributes: Attributes): Omit<Sdk, 'name'> {
  return {
    purpose: 'advert',
    credit: MERGED_WITH_ADVERTS,
    activities: activity(name, attributes),
    entries: [start(name)],
    startsUnread: true,
  };
}

export const ADVERTS: readonly Sdk[] = [
  {
    name: 'Unity Ads',
    purpose: 'advert',
    credit: { source: 'github.com/Unity-Technologies/unity-ads-android, unity-ads', version: '4.18.0' },
    maven: ['com.unity3d.ads:unity-ads', 'com.google.ads.mediation:unity'],
    pub: ['gma_mediation_unity', 'unity_ads_plugin'],
    activities:
      activity(UNITY_AD, OPAQUE) + activity('com.unity3d.services.ads.adunit.AdUnitTransparentActivity', TRANSLUCENT),
    entries: [start(UNITY_AD, 'NEW_TASK', 'NO_ANIMATION')],
  },
  {
    name: 'AdMob',
    ...showsIn('com.google.android.gms.ads.AdActivity', TRANSLUCENT),
    maven: ['com.google.android.gms:play-services-ads'],
    npm: ['react-native-google-mobile-ads', '@capacitor-community/admob'],
    pub: ['google_mobile_ads'],
    cordova: ['admob-plus-cordova'],
    // Banners open no activity.
    oftenUnused: true,
  },
  {
    name: 'AppLovin',
    ...showsIn('com.applovin.adview.AppLovinFullscreenActivity', { launchMode: 'singleTop', ...OPAQUE }),
    maven: ['com.applovin:applovin-sdk', 'com.google.ads.mediation:applovin'],
    npm: ['react-native-applovin-max'],
    pub: ['applovin_max', 'gma_mediation_applovin'],
  },
  {
    name: 'Meta Audience Network',
    ...showsIn('com.facebook.ads.AudienceNetworkActivity', TRANSLUCENT),
    maven: ['com.facebook.android:audience-network-sdk', 'com.google.ads.mediation:facebook'],
    pub: ['gma_mediation_meta'],
  },
  {
    name: 'ironSource',
    ...showsIn('com.ironsource.sdk.controller.ControllerActivity', OPAQUE),
    maven: [
      'com.unity3d.ads-mediation:mediation-sdk',
      'com.ironsource.sdk:mediationsdk',
      'com.google.ads.mediation:ironsource',
    ],
    pub: ['gma_mediation_ironsource'],
  },
  {
    name: 'Liftoff Vungle',
    ...showsIn('com.vungle.ads.internal.ui.VungleActivity', { launchMode: 'singleTop', ...OPAQUE }),
    maven: ['com.vungle:vungle-ads', 'com.google.ads.mediation:vungle'],
    pub: ['gma_mediation_liftoffmonetize'],
  },
  {
    name: 'Chartboost',
    ...showsIn('com.chartboost.sdk.view.CBImpressionActivity', { excludeFromRecents: true, ...OPAQUE }),
    maven: ['com.chartboost:chartboost-sdk', 'com.google.ads.mediation:chartboost'],
    pub: ['gma_mediation_chartboost'],
  },
];
