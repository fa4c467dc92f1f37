import { activity, DETAIL, LAUNCHER } from '../support/app';
import { testRule } from '../support/rule-tester';

testRule('flag-ignored', {
  'CLEAR_TASK alone': [
    [LAUNCHER, DETAIL],
    {
      code: 'class Detail : Activity() { fun go() = startActivity(Intent(this, Main::class.java).addFlags(Intent.«FLAG_ACTIVITY_CLEAR_TASK»)) }',
      severity: 'warning',
    },
  ],
  'MULTIPLE_TASK for singleTask': [
    [LAUNCHER, activity('Detail', 'android:launchMode="singleTask"')],
    {
      code: 'class Main : Activity() { fun go() = startActivity(Intent(this, Detail::class.java).addFlags(Intent.FLAG_ACTIVITY_NEW_TASK or Intent.«FLAG_ACTIVITY_MULTIPLE_TASK»)) }',
      severity: 'warning',
    },
  ],
  'CLEAR_TASK with NEW_TASK given': [
    [LAUNCHER, DETAIL],
    {
      code: 'class Detail : Activity() { fun go() = startActivity(Intent(this, Main::class.java).addFlags(Intent.FLAG_ACTIVITY_CLEAR_TASK or Intent.FLAG_ACTIVITY_NEW_TASK)) }',
    },
  ],
  'CLEAR_TASK with NEW_TASK implied by the caller': [
    [LAUNCHER, activity('Call', 'android:launchMode="singleInstance"')],
    {
      code: 'class Call : Activity() { fun go() = startActivity(Intent(this, Main::class.java).addFlags(Intent.FLAG_ACTIVITY_CLEAR_TASK)) }',
    },
  ],
  'a flag that only repeats the manifest': [
    [LAUNCHER, activity('Detail', 'android:launchMode="singleTop"')],
    {
      code: 'class Main : Activity() { fun go() = startActivity(Intent(this, Detail::class.java).addFlags(Intent.FLAG_ACTIVITY_SINGLE_TOP)) }',
    },
  ],
});
