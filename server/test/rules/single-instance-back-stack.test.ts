import { expect } from 'vitest';
import { activity, DETAIL, LAUNCHER, TRANSLUCENT } from '../support/app';
import { testRule } from '../support/rule-tester';

testRule('single-instance-back-stack', {
  'in the middle of the app': [
    [LAUNCHER, activity('Call', '«android:launchMode="singleInstance"»'), DETAIL],
    {
      severity: 'warning',
      message:
        "If it opens Detail, Back skips it, and the icon does not return to it (Android 5–16). It takes the app's Recents card (Android 5–13 and 16).",
      fixes: [expect.stringMatching(/^Use singleTop/), expect.stringMatching(/^Use singleTask/)],
    },
  ],
  'names only the versions that the app runs on': [
    [LAUNCHER, activity('Call', '«android:launchMode="singleInstance"»')],
    {
      sdk: [31, 36],
      severity: 'warning',
      message: "(Android 12–16). It takes the app's Recents card (Android 12–13 and 16).",
    },
  ],
  'an own affinity may be deliberate': [
    [LAUNCHER, activity('Call', '«android:launchMode="singleInstance"» android:taskAffinity=":call"'), DETAIL],
    { severity: 'info' },
  ],
  'unless the code shows it opening a screen': [
    [LAUNCHER, activity('Call', '«android:launchMode="singleInstance"» android:taskAffinity=":call"'), DETAIL],
    {
      code: 'class Call : Activity() { fun go() = startActivity(Intent(this, Detail::class.java)) }',
      severity: 'warning',
    },
  ],
  'a library has no app in view': [
    [activity('Call', '«android:launchMode="singleInstance"»'), DETAIL],
    { severity: 'info' },
  ],
  'an excluded alarm in a task of its own': [
    [
      LAUNCHER,
      activity(
        'Alarm',
        'android:launchMode="singleInstance" android:taskAffinity="" android:excludeFromRecents="true"',
      ),
    ],
  ],
  'a crash report in its own process': [
    [
      LAUNCHER,
      activity(
        'Crash',
        'android:launchMode="singleInstance" android:process=":crash" android:excludeFromRecents="true"',
      ),
    ],
  ],
  'a forwarder': [[LAUNCHER, activity('Hop', `android:launchMode="singleInstance" ${TRANSLUCENT}`)]],
  'a disabled screen': [[LAUNCHER, activity('Call', 'android:launchMode="singleInstance" android:enabled="false"')]],
  'an unknown affinity': [
    [LAUNCHER, activity('Call', 'android:launchMode="singleInstance" android:taskAffinity="${task}"')],
  ],
});
