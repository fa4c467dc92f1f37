import { activity, LAUNCHER } from '../support/app';
import { testRule } from '../support/rule-tester';

testRule('invalid-affinity', {
  'no dot': [
    [LAUNCHER, activity('Call', 'android:launchMode="singleTask" «android:taskAffinity="call"»')],
    { severity: 'error', fixes: ['Use ":call"'] },
  ],
  'a dash, or a leading digit': [
    [LAUNCHER, activity('A', '«android:taskAffinity="com.my-app"»'), activity('B', '«android:taskAffinity="com.1st"»')],
    { severity: 'error' },
  ],
  'what installs': [
    [
      LAUNCHER,
      ...['', ':x', '.x', 'system', '${applicationId}.x'].map((value, n) =>
        activity(`A${n}`, `android:taskAffinity="${value}"`),
      ),
    ],
    { id: '' },
  ],
});
