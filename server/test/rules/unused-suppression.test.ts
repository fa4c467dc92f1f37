import { activity, DETAIL, LAUNCHER } from '../support/app';
import { testRule } from '../support/rule-tester';

testRule('unused-suppression', {
  'a comment': [
    [LAUNCHER, '«<!-- backstack-ignore affinity-ignored -->»', DETAIL],
    { severity: 'info', fixes: ['Remove the suppression'] },
  ],
  'tools:ignore': [[LAUNCHER, activity('Detail', '«tools:ignore="affinity-ignored"»')], { severity: 'info' }],
  'a slip in the id': [
    [LAUNCHER, '«<!-- backstack-ignore afinity-ignored -->»', DETAIL],
    { severity: 'info', message: 'Did you mean "affinity-ignored"?' },
  ],
  'one that is used': [
    [
      LAUNCHER,
      '<!-- backstack-ignore affinity-ignored: for the widget -->',
      activity('Help', 'android:taskAffinity=":help"'),
    ],
  ],
  "Android Lint's own": [[LAUNCHER, activity('Detail', 'tools:ignore="all,LockedOrientationActivity"')]],
  'a rule that is off': [[LAUNCHER, '<!-- backstack-ignore task-hijacking -->', DETAIL]],
});
