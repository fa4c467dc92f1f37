import { expect } from 'vitest';
import { activity, DETAIL, ICON, LAUNCHER } from '../support/app';
import { testRule } from '../support/rule-tester';

testRule('empty-affinity-splits-task', {
  'a singleTask screen': [
    [activity('Main', '«android:taskAffinity=""»', ICON), activity('Login', 'android:launchMode="singleTask"')],
    { severity: 'warning', fixes: [expect.stringContaining('before Android 11')] },
  ],
  'a start with NEW_TASK in the code': [
    [activity('Main', '«android:taskAffinity=""»', ICON), DETAIL],
    {
      sdk: [30, 36],
      code: 'class Main : Activity() { fun go() = startActivity(Intent(this, Detail::class.java).addFlags(Intent.FLAG_ACTIVITY_NEW_TASK)) }',
      severity: 'warning',
      fixes: ['Remove the empty taskAffinity: keeps the app in one task'],
    },
  ],
  'inherited from the application': [
    [LAUNCHER, activity('Login', 'android:launchMode="singleTask"')],
    { application: '«android:taskAffinity=""»', severity: 'warning' },
  ],
  'nothing seeks the task': [[activity('Main', 'android:taskAffinity=""', ICON), DETAIL]],
  'the other wants a task of its own': [
    [
      activity('Main', 'android:taskAffinity=""', ICON),
      activity('Call', 'android:launchMode="singleTask" android:taskAffinity=":call"'),
    ],
  ],
});
