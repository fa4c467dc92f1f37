import { expect } from 'vitest';
import { activity, DETAIL, LAUNCHER, TRANSLUCENT } from '../support/app';
import { testRule } from '../support/rule-tester';

testRule('single-instance-back-stack', {
  'in the middle of the app': [
    [LAUNCHER, activity('Call', '«android:launchMode="singleInstance"»'), DETAIL],
    {
      severity: 'warning',
      message: 'Back from Detail skips Call (Android 5–16)',
      fixes: [expect.stringMatching(/^Use singleTop/), expect.stringMatching(/^Use singleTask/)],
    },
  ],
  'names only the versions that the app runs on': [
    [LAUNCHER, activity('Call', '«android:launchMode="singleInstance"»')],
    {
      sdk: [31, 36],
      severity: 'warning',
      message: 'The icon does not return to Call (Android 12–16)',
    },
  ],
  'an own affinity may be deliberate': [
    [LAUNCHER, activity('Call', '«android:launchMode="singleInstance"» android:taskAffinity=":call"'), DETAIL],
    { severity: 'info' },
  ],
  'unless the code shows it opening a screen': [
    [LAUNCHER, activity('Call', '«android:launchMode="singleInstance"» android:taskAffinity=":call"'), DETAIL],
    {
      code: 'class Call : Activity() { fun go() = startActivity(Intent(this, Detail::class.java)) }',
      severity: 'warning',
    },
  ],
  'a library has no app in view': [
    [activity('Call', '«android:launchMode="singleInstance"»'), DETAIL],
    { severity: 'info' },
  ],
  'an excluded alarm in a task of its own': [
    [
      LAUNCHER,
      activity(
        'Alarm',
        'android:launchMode="singleInstance" android:taskAffinity="" android:excludeFromRecents="true"',
      ),
    ],
  ],
  'a crash report in its own process': [
    [
      LAUNCHER,
      activity(
        'Crash',
        'android:launchMode="singleInstance" android:process=":crash" android:excludeFromRecents="true"',
      ),
    ],
  ],
  'a forwarder': [[LAUNCHER, activity('Hop', `android:launchMode="singleInstance" ${TRANSLUCENT}`)]],
  'a disabled screen': [[LAUNCHER, activity('Call', 'android:launchMode="singleInstance" android:enabled="false"')]],
  'an unknown affinity': [
    [LAUNCHER, activity('Call', 'android:launchMode="singleInstance" android:taskAffinity="${task}"')],
  ],
  'Java: with noHistory, opened from an adapter': [
    [LAUNCHER, activity('Album', '«android:launchMode="singleInstance"» android:noHistory="true"'), DETAIL],
    {
      java: `
        public class Main extends AppCompatActivity {
          @Override protected void onCreate(Bundle saved) { super.onCreate(saved); list.setAdapter(new Albums(this)); }
        }
        class Albums extends BaseAdapter {
          private final Context context;
          Albums(Context context) { this.context = context; }
          void onClick(long id) { context.startActivity(new Intent(context, Album.class).putExtra("id", id)); }
        }
        public class Album extends AppCompatActivity {
          public void onPhoto(View view) { startActivity(new Intent(this, Detail.class)); }
        }
        public class Detail extends AppCompatActivity {}`,
      severity: 'warning',
      message: 'Back from Detail skips Album',
      mend: { 'android:launchMode="singleInstance" android:noHistory="true"': '' },
    },
  ],
});
