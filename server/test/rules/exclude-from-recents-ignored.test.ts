import { expect } from 'vitest';
import { activity, LAUNCHER } from '../support/app';
import { testRule } from '../support/rule-tester';

testRule('exclude-from-recents-ignored', {
  'on an inner screen': [
    [LAUNCHER, activity('Pin', '«android:excludeFromRecents="true"»')],
    {
      severity: 'info',
      message: 'Pin shows in Recents',
      fixes: ['Remove excludeFromRecents', expect.stringContaining('a hidden task of its own')],
    },
  ],
  'in a task of its own': [
    [
      LAUNCHER,
      activity('Pin', 'android:excludeFromRecents="true" android:launchMode="singleTask" android:taskAffinity=":pin"'),
    ],
  ],
  'on a forwarder': [[LAUNCHER, activity('Hop', 'android:excludeFromRecents="true" android:noHistory="true"')]],
});
