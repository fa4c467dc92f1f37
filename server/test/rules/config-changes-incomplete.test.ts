import { expect } from 'vitest';
import { activity, ICON } from '../support/app';
import { testRule } from '../support/rule-tester';

testRule('config-changes-incomplete', {
  'orientation alone': [
    [activity('Main', '«android:configChanges="orientation|keyboardHidden"»', ICON)],
    { severity: 'info', fixes: [expect.stringMatching(/^Add screenSize/)] },
  ],
  'a screen that adapts by itself': [
    [activity('Main', '«android:configChanges="orientation"»', ICON)],
    {
      code: 'class Main : Activity() {\n  override fun onConfigurationChanged(now: Configuration) {}\n}',
      severity: 'info',
    },
  ],
  'a screen that adapts by being recreated': [
    [activity('Main', 'android:configChanges="orientation"', ICON)],
    { code: 'class Main : Activity() {\n  override fun onCreate(saved: Bundle?) {}\n}' },
  ],
  'with screenSize': [[activity('Main', 'android:configChanges="orientation|screenSize"', ICON)]],
  'a fixed orientation': [
    [activity('Main', 'android:configChanges="orientation" android:screenOrientation="portrait"', ICON)],
  ],
});
