import type { Framework } from '../sdk';

/** Runs the app's own code, hands it every intent, and does not look at where one came from. */
const HOST = { hostsApp: true, readsIntent: true, readsNewIntent: true, checksHistory: false };

export const FRAMEWORKS: readonly Framework[] = [
  {
    name: 'Flutter',
    credit: { source: 'github.com/flutter/flutter, engine/src/flutter/shell/platform/android', version: 'at 0903f75' },
    classes: ['io.flutter.embedding.android.FlutterActivity', 'io.flutter.embedding.android.FlutterFragmentActivity'],
    ...HOST,
  },
  {
    name: 'Flutter with audio_service',
    credit: { source: 'github.com/ryanheise/audio_service, audio_service/android', version: '0.18.13' },
    classes: [
      'com.ryanheise.audioservice.AudioServiceActivity',
      'com.ryanheise.audioservice.AudioServiceFragmentActivity',
    ],
    ...HOST,
    checksHistory: true,
  },
  {
    name: 'React Native',
    credit: { source: 'npm react-native, ReactAndroid', version: '0.86.3' },
    classes: ['com.facebook.react.ReactActivity', 'com.facebook.react.ReactFragmentActivity'],
    ...HOST,
  },
  {
    name: 'React Native Navigation',
    credit: { source: 'npm react-native-navigation, android', version: '99.99.10' },
    classes: ['com.reactnativenavigation.NavigationActivity'],
    ...HOST,
  },
  {
    name: 'Capacitor',
    credit: { source: 'npm @capacitor/android', version: '9.1.0' },
    classes: ['com.getcapacitor.BridgeActivity'],
    ...HOST,
  },
  {
    name: 'Cordova',
    credit: { source: 'npm cordova-android, framework', version: '15.1.0' },
    classes: ['org.apache.cordova.CordovaActivity'],
    ...HOST,
  },
  {
    name: 'NativeScript',
    credit: { source: 'npm @nativescript/core, ui/frame', version: '9.1.2' },
    classes: ['com.tns.NativeScriptActivity'],
    ...HOST,
  },
  {
    name: 'Unity',
    credit: {
      source:
        "Unity's manual, and its exports in github.com/Oleur/android-unity-as-library-sample and github.com/bitsandfoxes/uaal_wip",
      version: 'at 533cb9b and 2f01174',
    },
    classes: ['com.unity3d.player.UnityPlayerActivity', 'com.unity3d.player.UnityPlayerGameActivity'],
    ...HOST,
    requiresLaunchMode: 'singleTask',
  },
  {
    name: 'Car App Library',
    credit: { source: 'github.com/androidx/androidx, car/app/app-automotive', version: 'at 9a587ea' },
    classes: ['androidx.car.app.activity.CarAppActivity'],
    ...HOST,
    hostsApp: false,
    requiresLaunchMode: 'singleTask',
  },
  {
    name: 'Trusted Web Activity',
    credit: { source: 'github.com/GoogleChrome/android-browser-helper, androidbrowserhelper', version: 'at a3638f2' },
    classes: ['com.google.androidbrowserhelper.trusted.LauncherActivity'],
    ...HOST,
    readsNewIntent: false,
    tidiesOwnTask: true,
  },
];

/** How the names of libraries' own error and debug screens begin. No user of a release meets one. */
export const DEBUG_SCREENS: readonly string[] = [
  'androidx.compose.ui.tooling.',
  'androidx.test.',
  'com.chuckerteam.',
  'com.facebook.react.devsupport.',
  'com.squareup.leakcanary.',
  'com.tns.ErrorReportActivity',
  'expo.modules.devlauncher.',
  'expo.modules.devmenu.',
  'leakcanary.',
];
