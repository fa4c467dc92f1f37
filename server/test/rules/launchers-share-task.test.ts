import { activity, alias, ICON, LAUNCHER } from '../support/app';
import { testRule } from '../support/rule-tester';

testRule('launchers-share-task', {
  'on the later icon': [
    [LAUNCHER, `<activity «android:name=".Camera"» android:exported="true">${ICON}</activity>`],
    { severity: 'warning', fixes: ['Set taskAffinity=":camera" on Camera'] },
  ],
  'different affinities': [[LAUNCHER, activity('Camera', 'android:taskAffinity=":camera"', ICON)]],
  'a disabled icon': [[LAUNCHER, activity('Camera', 'android:enabled="false"', ICON)]],
  'two icons for one screen': [[LAUNCHER, alias('Gold', 'Main', '', ICON)]],
});
