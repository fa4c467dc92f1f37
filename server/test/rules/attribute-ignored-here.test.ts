import { activity, alias, ICON, LAUNCHER } from '../support/app';
import { testRule } from '../support/rule-tester';

testRule('attribute-ignored-here', {
  'on an alias': [
    [activity('Main'), alias('Icon', 'Main', '«android:launchMode="singleTop"»', ICON)],
    { severity: 'warning', fixes: ['Remove launchMode', 'Move launchMode to Main: it takes effect'] },
  ],
  'on the application': [[LAUNCHER], { application: '«android:launchMode="singleTask"»', severity: 'warning' }],
  'a leftover, where the launcher has its own': [
    [activity('Main', 'android:configChanges="uiMode"', ICON)],
    { application: '«android:configChanges="uiMode"»', severity: 'info' },
  ],
  'what the application does read': [
    [LAUNCHER],
    { application: 'android:taskAffinity=":x" android:allowTaskReparenting="true"' },
  ],
  'an alias that repeats its target': [
    [activity('Main', 'android:launchMode="singleTop"'), alias('Icon', 'Main', 'android:launchMode="singleTop"', ICON)],
  ],
});
