import type { Sdk } from '../sdk';
import { activity, CUSTOM_TAB, forResult, OPAQUE, start, TRANSLUCENT } from './notation';

const EXPO = 'expo.modules.webbrowser.BrowserProxyActivity';
const CAPACITOR = 'com.capacitorjs.plugins.browser.BrowserControllerActivity';
const REBORN = 'com.proyecto26.inappbrowser.ChromeTabsManagerActivity';
const URL_LAUNCHER = 'io.flutter.plugins.urllauncher.WebViewActivity';
const WEBVIEW = 'com.pichillilorenzo.flutter_inappwebview_android.in_app_browser.InAppBrowserActivity';
const WEBVIEW_TAB = 'com.pichillilorenzo.flutter_inappwebview_android.chrome_custom_tabs.ChromeCustomTabsActivity';

export const BROWSERS: readonly Sdk[] = [
  {
    name: 'expo-web-browser',
    purpose: 'browser',
    credit: { source: 'npm expo-web-browser, android', version: '58.1.0' },
    npm: ['expo-web-browser', 'expo-auth-session'],
    // Projects begin with it, from the template.
    oftenUnused: true,
    activities: activity(EXPO, { launchMode: 'singleTop', taskAffinity: '.webContainer', ...TRANSLUCENT }),
    entries: [start(EXPO, 'NEW_TASK')],
    screens: [{ name: EXPO, opens: CUSTOM_TAB }],
  },
  {
    name: 'Capacitor Browser',
    purpose: 'browser',
    credit: { source: 'github.com/ionic-team/capacitor-plugins, browser', version: '8.0.3' },
    npm: ['@capacitor/browser'],
    activities: activity(CAPACITOR, { launchMode: 'singleTask', ...TRANSLUCENT }),
    entries: [start(CAPACITOR, 'CLEAR_TOP', 'NEW_TASK')],
    screens: [{ name: CAPACITOR, opens: CUSTOM_TAB }],
  },
  {
    name: 'react-native-inappbrowser',
    purpose: 'browser',
    credit: { source: 'github.com/proyecto26/react-native-inappbrowser', version: '3.7.1, at 728be8f' },
    npm: ['react-native-inappbrowser-reborn'],
    activities: activity(REBORN),
    entries: [start(REBORN)],
    screens: [{ name: REBORN, opens: start('@CustomTab', 'EXCLUDE_FROM_RECENTS', 'NO_HISTORY', 'CLEAR_TOP') }],
  },
  {
    name: 'url_launcher',
    purpose: 'browser',
    credit: { source: 'github.com/flutter/packages, url_launcher_android', version: '6.3.32' },
    pub: ['url_launcher'],
    // It also opens the browser, the dialler or mail.
    oftenUnused: true,
    activities: activity(URL_LAUNCHER, OPAQUE),
    entries: [CUSTOM_TAB, start(URL_LAUNCHER)],
  },
  {
    name: 'flutter_inappwebview',
    purpose: 'browser',
    credit: { source: 'github.com/pichillilorenzo/flutter_inappwebview', version: '6.2.0-beta.3' },
    pub: ['flutter_inappwebview'],
    // Its widget needs no activity.
    oftenUnused: true,
    activities: activity(WEBVIEW, OPAQUE) + activity(WEBVIEW_TAB, TRANSLUCENT),
    entries: [start(WEBVIEW), start(WEBVIEW_TAB)],
    screens: [{ name: WEBVIEW_TAB, opens: forResult('@CustomTab') }],
  },
];
