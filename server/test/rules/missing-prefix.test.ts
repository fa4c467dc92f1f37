import { activity, LAUNCHER } from '../support/app';
import { testRule } from '../support/rule-tester';

testRule('missing-prefix', {
  launchMode: [
    [LAUNCHER, activity('Detail', '«launchMode="singleTop"»')],
    { severity: 'warning', fixes: ['Write android:launchMode: it takes effect', 'Remove launchMode'] },
  ],
  'another prefix for the same namespace': [
    [LAUNCHER, activity('Detail', 'xmlns:a="http://schemas.android.com/apk/res/android" a:launchMode="singleTop"')],
  ],
});
