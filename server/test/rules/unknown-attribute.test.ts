import { activity, LAUNCHER } from '../support/app';
import { testRule } from '../support/rule-tester';

testRule('unknown-attribute', {
  'a slip': [
    [LAUNCHER, activity('Detail', '«android:launchmode="singleTop"»')],
    { severity: 'error', fixes: ['Write android:launchMode'] },
  ],
  'other real attributes': [
    [
      LAUNCHER,
      activity(
        'Detail',
        'android:lockTaskMode="normal" android:colorMode="hdr" android:enabled="true" android:resizeableActivity="true" android:stateNotNeeded="true"',
      ),
    ],
  ],
});
