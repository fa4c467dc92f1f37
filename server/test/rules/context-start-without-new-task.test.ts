import { DETAIL, LAUNCHER } from '../support/app';
import { testRule } from '../support/rule-tester';

testRule('context-start-without-new-task', {
  'from a service': [
    [LAUNCHER, DETAIL],
    {
      code: 'class Sync : Service() { fun done() = «startActivity»(Intent(this, Detail::class.java)) }',
      severity: 'error',
      message: '(Android 5–6 and 9–16)',
    },
  ],
  'with NEW_TASK': [
    [LAUNCHER, DETAIL],
    {
      code: 'class Sync : Service() { fun done() = startActivity(Intent(this, Detail::class.java).addFlags(Intent.FLAG_ACTIVITY_NEW_TASK)) }',
    },
  ],
  'an intent from elsewhere': [
    [LAUNCHER, DETAIL],
    { code: 'class Sync : Service() { fun done(intent: Intent) = startActivity(intent) }' },
  ],
  'a targetSdk that is spared': [
    [LAUNCHER, DETAIL],
    { sdk: [24, 27], code: 'class Sync : Service() { fun done() = startActivity(Intent(this, Detail::class.java)) }' },
  ],
  'suppressed by a comment': [
    [LAUNCHER, DETAIL],
    {
      code: 'class Sync : Service() {\n  // backstack-ignore context-start-without-new-task\n  fun done() = startActivity(Intent(this, Detail::class.java))\n}',
    },
  ],
  'Java: a tile': [
    [LAUNCHER, DETAIL],
    {
      java: `
        public class Quick extends TileService {
          @Override public void onClick() {
            final Intent panel = new Intent(getApplicationContext(), Detail.class);
            unlockAndRun(() -> «startActivityAndCollapse»(panel));
          }
        }`,
      severity: 'error',
      mend: { '(panel)': '(panel.addFlags(Intent.FLAG_ACTIVITY_NEW_TASK | Intent.FLAG_ACTIVITY_CLEAR_TOP))' },
    },
  ],
  "Java: a receiver hands its context to a screen's starter": [
    [LAUNCHER, DETAIL],
    {
      java: `
        public class Detail extends Activity {
          public static void start(Context context) { context.«startActivity»(new Intent(context, Detail.class)); }
        }
        public class Boot extends BroadcastReceiver {
          @Override public void onReceive(Context context, Intent intent) { Detail.start(context); }
        }`,
      severity: 'error',
    },
  ],
  'Kotlin: the application context in a view model': [
    [LAUNCHER, DETAIL],
    {
      kotlin: `
        class Model(private val app: Application) : AndroidViewModel(app) {
          fun open() = app.«startActivity»(Intent(app, Detail::class.java))
        }`,
      severity: 'error',
    },
  ],
  "Java: React Native's application context": [
    [LAUNCHER, DETAIL],
    {
      java: `
        public class Payments extends ReactContextBaseJavaModule {
          public void pay() { getReactApplicationContext().«startActivity»(new Intent(getReactApplicationContext(), Detail.class)); }
        }`,
      severity: 'error',
    },
  ],
  'Kotlin: an exception that is caught is no crash': [
    [LAUNCHER, DETAIL],
    {
      kotlin: `
        class Sync : Service() {
          fun done() {
            try {
              «startActivity»(Intent(this, Detail::class.java))
            } catch (error: Exception) {
              log(error)
            }
          }
        }`,
      severity: 'info',
      message: 'Detail never opens',
    },
  ],
  'Kotlin: flags added with +=': [
    [LAUNCHER, DETAIL],
    {
      kotlin: `
        class Sync : Service() {
          fun done() {
            val open = Intent(this, Detail::class.java)
            open.flags += Intent.FLAG_ACTIVITY_NEW_TASK
            startActivity(open)
          }
        }`,
    },
  ],
});
