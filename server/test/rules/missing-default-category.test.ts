import { activity, ICON, LAUNCHER, LINK } from '../support/app';
import { testRule } from '../support/rule-tester';

testRule('missing-default-category', {
  'a link': [
    [
      LAUNCHER,
      activity('Product', '', LINK.replace('<intent-filter>', '<«intent-filter»>').replace('DEFAULT', 'INFO')),
    ],
    { severity: 'warning', fixes: ['Add the DEFAULT category'] },
  ],
  "the app's own action": [
    [LAUNCHER, activity('Scan', '', '<«intent-filter»><action android:name="com.example.SCAN" /></intent-filter>')],
    { severity: 'info' },
  ],
  'an action that the system looks up': [
    [
      LAUNCHER,
      activity(
        'Setup',
        '',
        '<intent-filter><action android:name="android.appwidget.action.APPWIDGET_CONFIGURE" /></intent-filter>',
      ),
    ],
  ],
  'an action of a host that lists its plugins': [
    [LAUNCHER, activity('Edit', '', '<intent-filter><action android:name="org.host.EDIT_SETTING" /></intent-filter>')],
  ],
  'VIEW beside MAIN, with no data': [
    [activity('Main', '', ICON.replace('<category', '<action android:name="android.intent.action.VIEW" /><category'))],
  ],
  'another filter serves the same link': [[LAUNCHER, activity('Product', '', LINK + LINK.replace('DEFAULT', 'INFO'))]],
});
