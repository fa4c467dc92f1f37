import { expect } from 'vitest';
import { ICON, LAUNCHER, LINK } from '../support/app';
import { testRule } from '../support/rule-tester';

testRule('missing-exported', {
  'on the launcher': [
    [`<activity «android:name=".Main"»>${ICON}</activity>`],
    { severity: 'error', fixes: [expect.stringContaining('exported="true"')] },
  ],
  'targetSdk 30': [[`<activity android:name=".Main">${ICON}</activity>`], { sdk: [21, 30] }],
  'targetSdk unknown': [[`<activity android:name=".Main">${ICON}</activity>`], { sdk: null }],
  "a binary library's activity": [[LAUNCHER, `<activity android:name="org.sdk.Redirect">${LINK}</activity>`]],
});
