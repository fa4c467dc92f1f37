import { activity, ICON, LAUNCHER } from '../support/app';
import { testRule } from '../support/rule-tester';

const rebuilt = { severity: 'warning', message: 'destroys Main and builds it again' };
const SINGLE_TOP = { '".Main"': '".Main" android:launchMode="singleTop"' };

testRule('clear-top-recreates', {
  'Java: setFlags in a messaging service': [
    [LAUNCHER],
    {
      java: `
        public class Main extends AppCompatActivity {
          @Override protected void onNewIntent(Intent intent) { super.onNewIntent(intent); route(intent); }
          private void route(Intent intent) { showChat(intent.getLongExtra("chat", -1)); }
        }
        public class Push extends FirebaseMessagingService {
          @Override public void onMessageReceived(RemoteMessage message) {
            Intent intent = new Intent(this, Main.class);
            intent.setFlags(Intent.FLAG_ACTIVITY_NEW_TASK | Intent.FLAG_ACTIVITY_CLEAR_TOP);
            intent.putExtra("chat", 4L);
            PendingIntent tap = PendingIntent.«getActivity»(this, 0, intent, PendingIntent.FLAG_ONE_SHOT);
            post(new NotificationCompat.Builder(this, "chat").setContentIntent(tap));
          }
        }`,
      ...rebuilt,
      mend: { CLEAR_TOP: 'CLEAR_TOP | Intent.FLAG_ACTIVITY_SINGLE_TOP' },
    },
  ],
  "Kotlin: a companion's factory, and onNewIntent in a base class": [
    [LAUNCHER],
    {
      kotlin: `
        import android.content.Intent.FLAG_ACTIVITY_CLEAR_TOP
        abstract class Routed : AppCompatActivity() {
          override fun onNewIntent(intent: Intent) {
            super.onNewIntent(intent)
            router.open(intent)
          }
        }
        class Main : Routed() {
          companion object {
            fun newIntent(context: Context) = Intent(context, Main::class.java).apply { flags = FLAG_ACTIVITY_CLEAR_TOP }
          }
        }
        class Downloads : Service() {
          private fun tap() = PendingIntent.«getActivity»(this, 0, Main.newIntent(this), PendingIntent.FLAG_IMMUTABLE)
        }`,
      ...rebuilt,
      mend: SINGLE_TOP,
    },
  ],
  'Java: flags passed to a helper': [
    [LAUNCHER],
    {
      java: `
        public class Main extends Activity {
          @Override protected void onNewIntent(Intent intent) { setTitle(intent.getAction()); }
        }
        final class Taps {
          static PendingIntent to(Context context, Class<?> screen, int flags) {
            return PendingIntent.getActivity(context, 0, new Intent(context, screen).addFlags(flags), 0);
          }
        }
        public class Recorder extends Service {
          void show(Notification.Builder builder) {
            builder.setContentIntent(Taps.«to»(this, Main.class, Intent.FLAG_ACTIVITY_CLEAR_TOP));
          }
        }`,
      ...rebuilt,
      mend: SINGLE_TOP,
    },
  ],
  "Kotlin: Flutter's activity takes new intents": [
    [LAUNCHER],
    {
      kotlin: `
        class Main : FlutterActivity()
        class Tiles : AppWidgetProvider() {
          fun bind(context: Context, views: RemoteViews) {
            val open = Intent(context, Main::class.java)
            open.flags = open.flags or Intent.FLAG_ACTIVITY_CLEAR_TOP
            views.setOnClickPendingIntent(R.id.all, PendingIntent.«getActivity»(context, 0, open, 0))
          }
        }`,
      ...rebuilt,
      mend: SINGLE_TOP,
    },
  ],
  'Java: with no onNewIntent, rebuilding is how it gets the extras': [
    [LAUNCHER],
    {
      java: `
        public class Main extends Activity {
          @Override protected void onCreate(Bundle saved) { super.onCreate(saved); show(getIntent().getStringExtra("id")); }
        }
        public class Push extends Service {
          PendingIntent tap(String id) {
            Intent open = new Intent(this, Main.class).putExtra("id", id).addFlags(Intent.FLAG_ACTIVITY_CLEAR_TOP);
            return PendingIntent.getActivity(this, 0, open, 0);
          }
        }`,
    },
  ],
  'Kotlin: a singleTask screen is kept': [
    [activity('Main', 'android:launchMode="singleTask"', ICON)],
    {
      kotlin: `
        class Main : Activity() { override fun onNewIntent(intent: Intent) { title = intent.action } }
        class Push : Service() {
          fun tap() = PendingIntent.getActivity(this, 0, Intent(this, Main::class.java).addFlags(Intent.FLAG_ACTIVITY_CLEAR_TOP), 0)
        }`,
    },
  ],
});
