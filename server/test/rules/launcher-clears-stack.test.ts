import { activity, alias, DETAIL, ICON, LINK } from '../support/app';
import { testRule } from '../support/rule-tester';

testRule('launcher-clears-stack', {
  'with a screen that can be above': [
    [activity('Main', '«android:launchMode="singleTask"»', ICON + LINK), activity('Pay')],
    { severity: 'warning', fixes: ['Use singleTop: keeps Pay, but links or shares will open a second copy'] },
  ],
  'once for several aliases': [
    [
      activity('Main', '«android:launchMode="singleTask"»'),
      alias('A', 'Main', '', ICON),
      alias('B', 'Main', '', ICON),
      DETAIL,
    ],
    { severity: 'warning' },
  ],
  'singleInstancePerTask, where it exists': [
    [activity('Main', '«android:launchMode="singleInstancePerTask"»', ICON), DETAIL],
    { severity: 'warning', message: '(Android 12–16)' },
  ],
  'with one activity, a Custom Tab': [
    [activity('Main', '«android:launchMode="singleTask"»', ICON)],
    { severity: 'info', message: 'a Custom Tab' },
  ],
  'a debug screen or a redirect is no victim': [
    [
      activity('Main', '«android:launchMode="singleTask"»', ICON),
      '<activity android:name="com.tns.ErrorReportActivity" />',
      activity('Redirect', '', LINK),
    ],
    { severity: 'info' },
  ],
  'a splash before a singleTask screen': [
    [activity('Splash', '', ICON), activity('Main', 'android:launchMode="singleTask"'), DETAIL],
  ],
  'clearTaskOnLaunch asks for it': [
    [activity('Main', 'android:launchMode="singleTask" android:clearTaskOnLaunch="true"', ICON), DETAIL],
  ],
});
