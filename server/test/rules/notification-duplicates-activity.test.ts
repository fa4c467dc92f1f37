import { activity, DETAIL, ICON, LAUNCHER } from '../support/app';
import { testRule } from '../support/rule-tester';

const stacks = { severity: 'warning', message: 'The notification opens another Main on every tap' };
const SINGLE_TOP = { '".Main"': '".Main" android:launchMode="singleTop"' };

testRule('notification-duplicates-activity', {
  'Java: a foreground service': [
    [LAUNCHER],
    {
      java: `
        public class Main extends AppCompatActivity {
          @Override protected void onCreate(Bundle saved) { super.onCreate(saved); setContentView(R.layout.main); }
        }
        public class TrackService extends Service {
          private static final int ID = 7;
          @Override public int onStartCommand(Intent intent, int flags, int startId) {
            Intent show = new Intent(getApplicationContext(), Main.class);
            PendingIntent tap = PendingIntent.«getActivity»(this, 0, show, PendingIntent.FLAG_IMMUTABLE);
            startForeground(ID, new NotificationCompat.Builder(this, "track").setContentIntent(tap).build());
            return START_STICKY;
          }
        }`,
      ...stacks,
      mend: SINGLE_TOP,
    },
  ],
  'Kotlin: a lazy property, let and PendingIntentCompat': [
    [LAUNCHER],
    {
      kotlin: `
        class Main : ComponentActivity()
        class Notifier(private val context: Context) {
          private val tap by lazy {
            Intent(context, Main::class.java).let { PendingIntentCompat.«getActivity»(context, 0, it, 0, false) }
          }
          fun build() = NotificationCompat.Builder(context, "steps").apply { setContentIntent(tap) }.build()
        }`,
      ...stacks,
      mend: { 'java).let': 'java).addFlags(Intent.FLAG_ACTIVITY_CLEAR_TOP or Intent.FLAG_ACTIVITY_SINGLE_TOP).let' },
    },
  ],
  'Kotlin: a reified helper': [
    [LAUNCHER],
    {
      kotlin: `
        inline fun <reified T : Activity> Context.intentFor() = Intent(this, T::class.java)
        class Main : AppCompatActivity()
        class Uploads : Service() {
          private fun tap() = PendingIntent.«getActivity»(this, 0, intentFor<Main>(), PendingIntent.FLAG_IMMUTABLE)
          fun show() = startForeground(1, Notification.Builder(this, "up").setContentIntent(tap()).build())
        }`,
      ...stacks,
      mend: SINGLE_TOP,
    },
  ],
  'Java: a widget, with setClass': [
    [LAUNCHER],
    {
      java: `
        public class Main extends Activity {}
        public class Clock extends AppWidgetProvider {
          @Override public void onUpdate(Context context, AppWidgetManager manager, int[] ids) {
            Intent open = new Intent();
            open.setClass(context, Main.class);
            RemoteViews views = new RemoteViews(context.getPackageName(), R.layout.clock);
            views.setOnClickPendingIntent(R.id.face, PendingIntent.«getActivity»(context, 0, open, 0));
            manager.updateAppWidget(ids, views);
          }
        }`,
      severity: 'warning',
      message: 'The widget opens another Main',
      mend: SINGLE_TOP,
    },
  ],
  'Kotlin: the main screen behind a splash': [
    [activity('Splash', '', ICON), activity('Main')],
    {
      kotlin: `
        class Splash : AppCompatActivity() {
          override fun onCreate(savedInstanceState: Bundle?) {
            super.onCreate(savedInstanceState)
            Handler(Looper.getMainLooper()).postDelayed({ startActivity(Intent(this, Main::class.java)); finish() }, 800)
          }
        }
        class Main : AppCompatActivity()
        object Notices {
          fun running(context: Context) = NotificationCompat.Builder(context, "run")
            .setContentIntent(PendingIntent.«getActivity»(context, 0, Intent(context, Main::class.java), 0))
            .build()
        }`,
      ...stacks,
      mend: SINGLE_TOP,
    },
  ],
  'Java: flags in a constant': [
    [LAUNCHER],
    {
      java: `
        public class Main extends Activity {}
        public final class Flags {
          public static final int REUSE = Intent.FLAG_ACTIVITY_CLEAR_TOP | Intent.FLAG_ACTIVITY_SINGLE_TOP;
        }
        public class Radio extends Service {
          PendingIntent tap() { return PendingIntent.getActivity(this, 0, new Intent(this, Main.class).setFlags(Flags.REUSE), 0); }
        }`,
    },
  ],
  "Java: the icon's own intent, built by hand": [
    [LAUNCHER],
    {
      java: `
        public class Main extends Activity {}
        public class Radio extends Service {
          PendingIntent tap() {
            Intent open = new Intent(this, Main.class);
            open.setAction(Intent.ACTION_MAIN);
            open.addCategory(Intent.CATEGORY_LAUNCHER);
            return PendingIntent.getActivity(this, 0, open, 0);
          }
        }`,
    },
  ],
  'Kotlin: a message of its own on an inner screen': [
    [LAUNCHER, DETAIL],
    {
      kotlin: `
        class Main : Activity()
        class Detail : Activity()
        class Push : Service() {
          fun tap(id: Int) = PendingIntent.getActivity(this, id, Intent(this, Detail::class.java).putExtra("id", id), 0)
        }`,
    },
  ],
  'Kotlin: an intent from elsewhere': [
    [LAUNCHER],
    { kotlin: 'class Push : Service() { fun tap(open: Intent) = PendingIntent.getActivity(this, 0, open, 0) }' },
  ],
});
