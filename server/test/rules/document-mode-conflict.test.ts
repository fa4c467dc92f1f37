import { activity, LAUNCHER, LINK } from '../support/app';
import { testRule } from '../support/rule-tester';

testRule('document-mode-conflict', {
  'always with singleTask': [
    [LAUNCHER, activity('Doc', 'android:launchMode="singleTask" «android:documentLaunchMode="always"»')],
    { severity: 'warning' },
  ],
  'intoExisting with singleInstance and data': [
    [
      LAUNCHER,
      activity('Doc', 'android:launchMode="singleInstance" «android:documentLaunchMode="intoExisting"»', LINK),
    ],
    { severity: 'warning' },
  ],
  'intoExisting without data': [
    [LAUNCHER, activity('Doc', 'android:launchMode="singleTask" «android:documentLaunchMode="intoExisting"»')],
    { severity: 'info' },
  ],
  never: [[LAUNCHER, activity('Doc', 'android:launchMode="singleTask" android:documentLaunchMode="never"')]],
  singleTop: [[LAUNCHER, activity('Doc', 'android:launchMode="singleTop" android:documentLaunchMode="always"')]],
});
