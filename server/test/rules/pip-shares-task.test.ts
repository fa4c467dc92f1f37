import { activity, ICON, LAUNCHER } from '../support/app';
import { testRule } from '../support/rule-tester';

testRule('pip-shares-task', {
  'with a singleTask screen': [
    [
      LAUNCHER,
      activity('Player', '«android:supportsPictureInPicture="true"» android:launchMode="singleTask"'),
      activity('Chat', 'android:launchMode="singleTask"'),
    ],
    { severity: 'warning', message: "Chat opens inside Player's", fixes: ['Set taskAffinity=":player" on Player'] },
  ],
  'an affinity of its own': [
    [
      LAUNCHER,
      activity('Player', 'android:supportsPictureInPicture="true" android:taskAffinity=":player"'),
      activity('Chat', 'android:launchMode="singleTask"'),
    ],
  ],
  'the only activity': [
    [activity('Main', 'android:supportsPictureInPicture="true" android:launchMode="singleTask"', ICON)],
  ],
});
