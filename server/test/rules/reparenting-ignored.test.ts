import { activity, LAUNCHER, LINK } from '../support/app';
import { testRule } from '../support/rule-tester';

testRule('reparenting-ignored', {
  'with singleTask': [
    [LAUNCHER, activity('View', '«android:allowTaskReparenting="true"» android:launchMode="singleTask"', LINK)],
    { severity: 'info', fixes: ['Remove allowTaskReparenting'] },
  ],
  'with an empty affinity': [
    [LAUNCHER, activity('View', '«android:allowTaskReparenting="true"» android:taskAffinity=""')],
    { severity: 'info' },
  ],
  'where it can act': [[LAUNCHER, activity('View', 'android:allowTaskReparenting="true"', LINK)]],
});
