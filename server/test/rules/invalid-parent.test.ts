import { activity, LAUNCHER } from '../support/app';
import { testRule } from '../support/rule-tester';

testRule('invalid-parent', {
  undeclared: [
    [LAUNCHER, activity('Detail', '«android:parentActivityName=".Mian"»')],
    { severity: 'warning', fixes: ['Use .Main'] },
  ],
  'a cycle, once': [
    [LAUNCHER, activity('A', '«android:parentActivityName=".B"»'), activity('B', 'android:parentActivityName=".A"')],
    { severity: 'warning', message: 'A → B → A' },
  ],
  'a chain': [
    [
      LAUNCHER,
      activity('A', 'android:parentActivityName="Main"'),
      activity('B', 'android:parentActivityName="com.example.A"'),
    ],
  ],
});
