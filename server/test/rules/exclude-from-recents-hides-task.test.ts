import { activity, DETAIL, HOME, ICON, LAUNCHER, LINK, SHARE } from '../support/app';
import { testRule } from '../support/rule-tester';

testRule('exclude-from-recents-hides-task', {
  'on the launcher': [
    [activity('Main', '«android:excludeFromRecents="true"»', ICON), DETAIL],
    { severity: 'warning', fixes: ['Remove excludeFromRecents: the app keeps its card'] },
  ],
  'on a link': [
    [LAUNCHER, activity('Product', '«android:excludeFromRecents="true"»', LINK)],
    { severity: 'warning', message: 'When a link opens Product' },
  ],
  'on a share, which seldom begins the task': [
    [LAUNCHER, activity('Send', '«android:excludeFromRecents="true"»', SHARE)],
    { severity: 'info' },
  ],
  'an entry with a task of its own': [
    [LAUNCHER, activity('Product', 'android:excludeFromRecents="true" android:taskAffinity=""', LINK)],
  ],
  'a Home screen': [[activity('Main', 'android:excludeFromRecents="true"', HOME), DETAIL]],
  'the default, spelt out': [[activity('Main', 'android:excludeFromRecents="false"', ICON), DETAIL]],
});
