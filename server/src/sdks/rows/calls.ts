import { LAUNCHER } from '../../manifest/app';
import type { Sdk } from '../sdk';
import { activity, notification, OPAQUE, start, TRANSLUCENT } from './notation';

const JITSI = 'org.jitsi.meet.sdk.JitsiMeetActivity';
const JITSI_FLUTTER = 'org.jitsi.jitsi_meet_flutter_sdk.WrapperJitsiMeetActivity';
const CALLKIT_RINGING = 'com.hiennv.flutter_callkit_incoming.CallkitIncomingActivity';
const CALLKIT_ACCEPT = 'com.hiennv.flutter_callkit_incoming.TransparentActivity';

const MEETING = { launchMode: 'singleTask', supportsPictureInPicture: true, ...OPAQUE };
const ACCEPT_FLAGS = ['NO_ANIMATION', 'NO_HISTORY', 'REORDER_TO_FRONT', 'CLEAR_TOP', 'SINGLE_TOP'] as const;

export const CALLS: readonly Sdk[] = [
  {
    name: 'Jitsi Meet',
    purpose: 'call',
    credit: { source: 'github.com/jitsi/jitsi-meet, android/sdk', version: 'manifest at 0d4e658, activity at 0267779' },
    maven: ['org.jitsi.react:jitsi-meet-sdk'],
    // An app can host the meeting's view in an activity of its own.
    oftenUnused: true,
    activities: activity(JITSI, MEETING),
    entries: [start(JITSI)],
    screens: [{ name: JITSI, entersPip: true }],
  },
  {
    name: 'Jitsi Meet for Flutter',
    purpose: 'call',
    credit: { source: 'github.com/jitsi/jitsi-meet-flutter-sdk', version: '13.0.0' },
    pub: ['jitsi_meet_flutter_sdk'],
    activities: activity(JITSI_FLUTTER, { ...MEETING, excludeFromRecents: true, showOnLockScreen: true }),
    entries: [start(JITSI_FLUTTER)],
    screens: [{ name: JITSI_FLUTTER, entersPip: true }],
  },
  {
    name: 'flutter_callkit_incoming',
    purpose: 'call',
    credit: { source: 'github.com/hiennguyen92/flutter_callkit_incoming', version: '3.1.5' },
    pub: ['flutter_callkit_incoming'],
    activities:
      activity(CALLKIT_RINGING, {
        launchMode: 'singleInstance',
        taskAffinity: '',
        excludeFromRecents: true,
        noHistory: true,
        turnScreenOn: true,
        ...OPAQUE,
      }) + activity(CALLKIT_ACCEPT, { showWhenLocked: true, turnScreenOn: true, ...TRANSLUCENT }),
    entries: [],
    screens: [
      { name: CALLKIT_RINGING, leadsTo: [start(CALLKIT_ACCEPT, ...ACCEPT_FLAGS)] },
      {
        name: CALLKIT_ACCEPT,
        // It clones the launch intent's filter, which leaves NEW_TASK behind.
        opens: {
          ...start('@Launcher', 'SINGLE_TOP', 'REORDER_TO_FRONT', 'CLEAR_TOP'),
          content: { action: 'com.hiennv.flutter_callkit_incoming.ACTION_CALL_ACCEPT', categories: [LAUNCHER] },
        },
        finishes: true,
      },
    ],
    doors: [
      { ...notification(CALLKIT_RINGING, 'NEW_TASK', 'CLEAR_TASK'), kind: 'full-screen' },
      notification(CALLKIT_ACCEPT, ...ACCEPT_FLAGS),
    ],
  },
  {
    name: 'react-native-callkeep',
    purpose: 'call',
    credit: { source: 'github.com/react-native-webrtc/react-native-callkeep', version: '4.3.16' },
    npm: ['react-native-callkeep'],
    // The phone's own call screen does the rest. The notification belongs to an optional foreground service.
    oftenUnused: true,
    activities: '',
    entries: [],
    doors: [{ ...notification('@Launcher', 'SINGLE_TOP'), content: {} }],
  },
];
