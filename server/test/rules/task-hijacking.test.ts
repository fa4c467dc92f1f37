import { expect } from 'vitest';
import { ICON, LAUNCHER } from '../support/app';
import { testRule } from '../support/rule-tester';

testRule('task-hijacking', {
  'when switched on': [
    [`<activity «android:name=".Main"» android:exported="true">${ICON}</activity>`],
    {
      files: { '/.backstack.json': '{ "rules": { "task-hijacking": "warning" } }' },
      severity: 'warning',
      message: '(Android 5–10)',
      fixes: [expect.stringContaining('login redirects')],
    },
  ],
  'from minSdk 30': [
    [LAUNCHER],
    { sdk: [30, 36], files: { '/.backstack.json': '{ "rules": { "task-hijacking": "warning" } }' } },
  ],
  'by default': [[LAUNCHER]],
});
