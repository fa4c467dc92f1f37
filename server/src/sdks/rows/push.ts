import { LAUNCHER } from '../../manifest/app';
import type { Sdk } from '../sdk';
import { activity, notification, relays, TRAMPOLINE } from './notation';

const NOTIFEE = 'app.notifee.core.NotificationReceiverActivity';
const EXPO = 'expo.modules.notifications.service.NotificationForwarderActivity';

/** OneSignal moved the class in version 5. The tap's data goes to a listener. */
function oneSignal(name: string, version: string): Sdk {
  return {
    name: 'OneSignal',
    purpose: 'push',
    credit: { source: 'github.com/OneSignal/OneSignal-Android-SDK', version },
    maven: ['com.onesignal:OneSignal'],
    activities: activity(name, TRAMPOLINE),
    entries: [],
    screens: [relays(name, '@Launcher', 'NEW_TASK', 'RESET_TASK_IF_NEEDED')],
    doors: [notification(name, 'SINGLE_TOP', 'CLEAR_TOP')],
  };
}

export const PUSH: readonly Sdk[] = [
  {
    name: 'Firebase Messaging',
    purpose: 'push',
    credit: { source: 'github.com/firebase/firebase-android-sdk, firebase-messaging', version: '25.1.3, at a089298' },
    maven: ['com.google.firebase:firebase-messaging', 'com.google.firebase:firebase-messaging-ktx'],
    npm: ['@react-native-firebase/messaging', '@capacitor/push-notifications', '@capacitor-firebase/messaging'],
    pub: ['firebase_messaging'],
    cordova: ['@havesource/cordova-plugin-push'],
    // An app that is sent only data messages builds its own notifications.
    oftenUnused: true,
    activities: '',
    entries: [],
    doors: [{ ...notification('@Launcher', 'NEW_TASK', 'CLEAR_TOP'), hasPayload: true }],
  },
  {
    ...oneSignal('com.onesignal.notifications.activities.NotificationOpenedActivity', '5.9.9'),
    npm: ['react-native-onesignal'],
    pub: ['onesignal_flutter'],
    cordova: ['onesignal-cordova-plugin'],
  },
  { ...oneSignal('com.onesignal.NotificationOpenedReceiver', '4.8.10'), lastMajor: 4 },
  {
    name: 'Notifee',
    purpose: 'push',
    credit: { source: 'github.com/invertase/notifee, android', version: '9.1.8, at b73c76d' },
    npm: ['@notifee/react-native'],
    activities: activity(NOTIFEE, { exported: true, ...TRAMPOLINE }),
    entries: [],
    // The same tap starts the receiver on top, which reports it and is gone.
    screens: [{ name: NOTIFEE, finishes: true }],
    doors: [{ ...notification('@Launcher', 'NEW_TASK', 'RESET_TASK_IF_NEEDED'), content: {} }],
  },
  {
    name: 'flutter_local_notifications',
    purpose: 'push',
    credit: { source: 'github.com/MaikuB/flutter_local_notifications', version: '22.1.0' },
    pub: ['flutter_local_notifications'],
    activities: '',
    entries: [],
    doors: [
      {
        ...notification('@Launcher', 'NEW_TASK'),
        content: { action: 'SELECT_NOTIFICATION', categories: [LAUNCHER] },
        hasPayload: true,
        checksHistory: true,
      },
    ],
  },
  {
    name: 'expo-notifications',
    purpose: 'push',
    credit: { source: 'npm expo-notifications, android', version: '58.1.12' },
    npm: ['expo-notifications'],
    activities: activity(EXPO, TRAMPOLINE),
    entries: [],
    screens: [relays(EXPO, '@Launcher', 'NEW_TASK')],
    doors: [notification(EXPO, 'NEW_TASK', 'MULTIPLE_TASK', 'NO_USER_ACTION')],
  },
  {
    name: 'react-native-push-notification',
    purpose: 'push',
    credit: { source: 'github.com/zo0r/react-native-push-notification', version: '8.1.1, at fcf40a0' },
    npm: ['react-native-push-notification'],
    activities: '',
    entries: [],
    doors: [{ ...notification('@Launcher', 'SINGLE_TOP'), content: {}, hasPayload: true }],
  },
  {
    name: 'Capacitor Local Notifications',
    purpose: 'push',
    credit: { source: 'github.com/ionic-team/capacitor-plugins, local-notifications', version: '8.2.0' },
    npm: ['@capacitor/local-notifications'],
    activities: '',
    entries: [],
    doors: [{ ...notification('@Launcher', 'SINGLE_TOP', 'CLEAR_TOP'), hasPayload: true }],
  },
];
