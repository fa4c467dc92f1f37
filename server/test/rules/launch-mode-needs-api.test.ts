import { activity, LAUNCHER } from '../support/app';
import { testRule } from '../support/rule-tester';

testRule('launch-mode-needs-api', {
  'minSdk 30': [
    [LAUNCHER, activity('Doc', '«android:launchMode="singleInstancePerTask"»')],
    { sdk: [30, 36], severity: 'info', message: 'On Android 11,' },
  ],
  'asked for by meta-data': [
    [
      LAUNCHER,
      activity(
        'Doc',
        '',
        '<meta-data android:name="android.activity.launch_mode" android:value="singleInstancePerTask" />',
      ),
    ],
  ],
  'minSdk 31': [[LAUNCHER, activity('Doc', 'android:launchMode="singleInstancePerTask"')], { sdk: [31, 36] }],
  'minSdk unknown': [[LAUNCHER, activity('Doc', 'android:launchMode="singleInstancePerTask"')], { sdk: null }],
});
