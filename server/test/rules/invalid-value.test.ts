import { activity, LAUNCHER } from '../support/app';
import { testRule } from '../support/rule-tester';

testRule('invalid-value', {
  'the wrong case': [
    [LAUNCHER, activity('Detail', '«android:launchMode="SingleTop"»')],
    { severity: 'error', fixes: ['Use singleTop'] },
  ],
  'a boolean': [
    [LAUNCHER, activity('Detail', '«android:excludeFromRecents="no"»')],
    { severity: 'error', fixes: ['Use false'] },
  ],
  'one of several flags': [
    [LAUNCHER, activity('Detail', '«android:configChanges="locale|screenSise"»')],
    { severity: 'error', fixes: ['Use screenSize'] },
  ],
  'empty, or a number': [
    [LAUNCHER, activity('A', '«android:launchMode=""»'), activity('B', '«android:launchMode="2"»')],
    { severity: 'error', fixes: [] },
  ],
  'what the build accepts': [
    [
      LAUNCHER,
      activity(
        'Detail',
        'android:launchMode=" singleTop " android:noHistory="False" android:maxRecents="@integer/x" android:exported="${open}"',
      ),
    ],
  ],
});
