import { activity, DETAIL, ICON, LAUNCHER } from '../support/app';
import { testRule } from '../support/rule-tester';

testRule('root-only-attribute', {
  'each of the four': [
    [
      LAUNCHER,
      activity(
        'Inner',
        '«android:clearTaskOnLaunch="true"» «android:relinquishTaskIdentity="true"» «android:autoRemoveFromRecents="true"» «android:maxRecents="3"»',
      ),
    ],
    { severity: 'info' },
  ],
  'on the launcher': [[activity('Main', 'android:clearTaskOnLaunch="true"', ICON), DETAIL]],
  'on a document': [[LAUNCHER, activity('Doc', 'android:documentLaunchMode="always" android:maxRecents="3"')]],
  'the default, spelt out': [[LAUNCHER, activity('Inner', 'android:clearTaskOnLaunch="false"')]],
});
