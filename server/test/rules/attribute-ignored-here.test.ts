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
    { application: 'android:configChanges="uiMode"' },
  ],
  'on the application, and the default of every screen': [[LAUNCHER], { application: 'android:noHistory="False"' }],
  'an alias with some of its target’s keys, or its values in other words': [
    [
      activity('Main', 'android:configChanges="uiMode|locale|density" android:taskAffinity="com.example:x"'),
      alias('Icon', 'Main', 'android:configChanges="density | uiMode" android:taskAffinity=":x"', ICON),
    ],
  ],
  'an alias with a key that its target lacks': [
    [
      activity('Main', 'android:configChanges="uiMode"'),
      alias('Icon', 'Main', '«android:configChanges="locale"»', ICON),
    ],
    { severity: 'warning', message: 'configChanges does nothing' },
  ],
  'an unknown value on either side': [
    [
      activity('Main', 'android:launchMode="${mode}"'),
      alias('Icon', 'Main', 'android:launchMode="singleTop" android:noHistory="@bool/brief"', ICON),
    ],
  ],
  'what the application does read': [
    [LAUNCHER],
    { application: 'android:taskAffinity=":x" android:allowTaskReparenting="true"' },
  ],
  'an alias that repeats its target': [
    [activity('Main', 'android:launchMode="singleTop"'), alias('Icon', 'Main', 'android:launchMode="singleTop"', ICON)],
  ],
});
