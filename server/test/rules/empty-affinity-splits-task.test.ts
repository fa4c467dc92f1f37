import { expect } from 'vitest';
import { activity, DETAIL, ICON, LAUNCHER } from '../support/app';
import { testRule } from '../support/rule-tester';

testRule('empty-affinity-splits-task', {
  'a singleTask screen': [
    [activity('Main', '«android:taskAffinity=""»', ICON), activity('Login', 'android:launchMode="singleTask"')],
    { severity: 'warning', fixes: [expect.stringContaining('before Android 11')] },
  ],
  'a start with NEW_TASK in the code': [
    [activity('Main', '«android:taskAffinity=""»', ICON), DETAIL],
    {
      sdk: [30, 36],
      code: 'class Main : Activity() { fun go() = startActivity(Intent(this, Detail::class.java).addFlags(Intent.FLAG_ACTIVITY_NEW_TASK)) }',
      severity: 'warning',
      fixes: ['Remove taskAffinity from Main'],
    },
  ],
  'inherited from the application': [
    [LAUNCHER, activity('Login', 'android:launchMode="singleTask"')],
    { application: '«android:taskAffinity=""»', severity: 'warning' },
  ],
  'nothing seeks the task': [[activity('Main', 'android:taskAffinity=""', ICON), DETAIL]],
  'the other wants a task of its own': [
    [
      activity('Main', 'android:taskAffinity=""', ICON),
      activity('Call', 'android:launchMode="singleTask" android:taskAffinity=":call"'),
    ],
  ],
  'Java: the whole application has it, and a splash hands over': [
    [activity('Splash', '', ICON), activity('Main', 'android:launchMode="singleTask"')],
    {
      application: '«android:taskAffinity=""»',
      java: `
        public class Splash extends AppCompatActivity {
          @Override protected void onCreate(Bundle saved) { super.onCreate(saved); Config.load(this, config -> proceed()); }
          private void proceed() { Screens.showMain(this); }
        }
        final class Screens {
          static void showMain(Activity from) { from.startActivity(new Intent(from, Main.class)); from.finish(); }
        }`,
      severity: 'warning',
      mend: { 'android:launchMode="singleTask"': '' },
    },
  ],
  "Java: on the main screen, it leaves the splash's card behind": [
    [activity('Splash', '', ICON), activity('Main', 'android:launchMode="singleTask" «android:taskAffinity=""»')],
    {
      java: `
        public class Splash extends Activity {
          @Override protected void onResume() {
            super.onResume();
            finish();
            startActivity(new Intent().setClassName(getPackageName(), Main.class.getName()));
          }
        }
        public class Main extends AppCompatActivity {}`,
      severity: 'warning',
      message: 'two cards',
      mend: { 'android:taskAffinity=""': '' },
    },
  ],
});
