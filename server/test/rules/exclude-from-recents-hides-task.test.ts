import { activity, DETAIL, HOME, ICON, LAUNCHER, LINK, SHARE } from '../support/app';
import { testRule } from '../support/rule-tester';

testRule('exclude-from-recents-hides-task', {
  'on the launcher': [
    [activity('Main', '«android:excludeFromRecents="true"»', ICON), DETAIL],
    { severity: 'warning', fixes: ['Remove excludeFromRecents from Main'] },
  ],
  'on a link': [
    [LAUNCHER, activity('Product', '«android:excludeFromRecents="true"»', LINK)],
    { severity: 'warning', message: /link/ },
  ],
  'on a share, which seldom begins the task': [
    [LAUNCHER, activity('Send', '«android:excludeFromRecents="true"»', SHARE)],
    { severity: 'info' },
  ],
  'an entry with a task of its own': [
    [LAUNCHER, activity('Product', 'android:excludeFromRecents="true" android:taskAffinity=""', LINK)],
  ],
  'a Home screen': [[activity('Main', 'android:excludeFromRecents="true"', HOME), DETAIL]],
  'the default, spelt out': [[activity('Main', 'android:excludeFromRecents="false"', ICON), DETAIL]],
  "Java: an alarm's hidden task takes in the main screen": [
    [
      activity('Main', 'android:launchMode="singleTop"', ICON),
      activity('Alarm', 'android:taskAffinity=":alarm" android:excludeFromRecents="true"'),
    ],
    {
      java: `
        public class Main extends AppCompatActivity {}
        public class Ringer extends Service {
          void ring(NotificationCompat.Builder builder) {
            Intent alarm = new Intent(this, Alarm.class).addFlags(Intent.FLAG_ACTIVITY_NEW_TASK | Intent.FLAG_ACTIVITY_NO_USER_ACTION);
            builder.setFullScreenIntent(PendingIntent.getActivity(this, 0, alarm, 0), true);
          }
        }
        public class Alarm extends AppCompatActivity {
          @Override protected void onCreate(Bundle saved) {
            super.onCreate(saved);
            setContentView(R.layout.alarm);
            findViewById(R.id.open).setOnClickListener(view -> {
              «startActivity»(new Intent(this, Main.class));
              finish();
            });
          }
        }`,
      severity: 'warning',
      message: 'vanishes from Recents',
      mend: { 'Main.class)': 'Main.class).addFlags(Intent.FLAG_ACTIVITY_NEW_TASK)' },
    },
  ],
});
