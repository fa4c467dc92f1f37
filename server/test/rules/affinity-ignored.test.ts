import { activity, LAUNCHER, LINK } from '../support/app';
import { testRule } from '../support/rule-tester';

testRule('affinity-ignored', {
  'on a standard screen': [
    [LAUNCHER, activity('Help', '«android:taskAffinity=":help"»')],
    { severity: 'info', fixes: ['Remove taskAffinity', 'Use singleTask: Help gets its own task and Recents card'] },
  ],
  'on a singleTask screen': [
    [LAUNCHER, activity('Help', 'android:taskAffinity=":help" android:launchMode="singleTask"')],
  ],
  'the default, spelt out': [[LAUNCHER, activity('Help', 'android:taskAffinity="${applicationId}"')]],
  'on an entry point': [[LAUNCHER, activity('Help', 'android:taskAffinity=":help"', LINK)]],
  'started with NEW_TASK': [
    [LAUNCHER, activity('Help', 'android:taskAffinity=":help"')],
    {
      code: 'class Main : Activity() { fun go() = startActivity(Intent(this, Help::class.java).addFlags(Intent.FLAG_ACTIVITY_NEW_TASK)) }',
    },
  ],
});
