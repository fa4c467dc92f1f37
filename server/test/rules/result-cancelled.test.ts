import { activity, DETAIL, ICON, LAUNCHER } from '../support/app';
import { testRule } from '../support/rule-tester';

testRule('result-cancelled', {
  'with NEW_TASK': [
    [LAUNCHER, DETAIL],
    {
      code: 'class Main : Activity() { fun ask() = «startActivityForResult»(Intent(this, Detail::class.java).addFlags(Intent.FLAG_ACTIVITY_NEW_TASK), 1) }',
      severity: 'warning',
    },
  ],
  'a singleTop screen that asks itself': [
    [activity('Main', 'android:launchMode="singleTop"', ICON)],
    {
      code: 'class Main : Activity() { fun ask() = «startActivityForResult»(Intent(this, Main::class.java), 1) }',
      severity: 'warning',
      message: '(Android 12–16)',
    },
  ],
  'a singleInstance target, which answers': [
    [LAUNCHER, activity('Detail', 'android:launchMode="singleInstance"')],
    {
      code: 'class Main : Activity() { fun ask() = startActivityForResult(Intent(this, Detail::class.java).addFlags(Intent.FLAG_ACTIVITY_NO_ANIMATION), 1) }',
    },
  ],
  'a static helper in the singleTop target': [
    [LAUNCHER, activity('Detail', 'android:launchMode="singleTop"')],
    {
      code: 'class Detail : Activity() {\n companion object {\n fun ask(from: Activity) = from.startActivityForResult(Intent(from, Detail::class.java), 1)\n }\n}',
    },
  ],
});
