import { activity, DETAIL, ICON, LAUNCHER, LINK, SHARE } from '../support/app';
import { testRule } from '../support/rule-tester';

const dropped = { severity: 'warning', message: /never reach(es)? Main/ };
const ignored = { severity: 'warning', message: 'does nothing while Main is open' };
const single = (mode, filter = '') => activity('Main', `android:launchMode="${mode}"`, ICON + filter);

testRule('intent-dropped', {
  'Java: a key in a constant, read from getExtras': [
    [LAUNCHER],
    {
      java: `
        public class Main extends AppCompatActivity {
          public static final String EXTRA_MATCH = "com.example.MATCH";
          @Override protected void onCreate(Bundle saved) {
            super.onCreate(saved);
            Bundle extras = getIntent().getExtras();
            if (extras != null) showMatch(extras.getInt(EXTRA_MATCH));
          }
        }
        public class Goals extends BroadcastReceiver {
          @Override public void onReceive(Context context, Intent goal) {
            Intent open = new Intent(context, Main.class);
            open.putExtra(Main.EXTRA_MATCH, goal.getIntExtra("match", 0));
            PendingIntent tap = PendingIntent.«getActivity»(context, 0, open, PendingIntent.FLAG_UPDATE_CURRENT);
            post(new NotificationCompat.Builder(context, "goals").setContentIntent(tap));
          }
        }`,
      ...dropped,
      mend: { 'open.putExtra': 'open.addFlags(Intent.FLAG_ACTIVITY_CLEAR_TOP).putExtra' },
    },
  ],
  'Java: extras in a Bundle': [
    [LAUNCHER],
    {
      java: `
        public class Main extends Activity {
          @Override protected void onCreate(Bundle saved) { super.onCreate(saved); handle(getIntent()); }
          private void handle(Intent from) { if (from.hasExtra("parcel")) track(from.getStringExtra("parcel")); }
        }
        public class Push extends Service {
          PendingIntent tap(String parcel) {
            Bundle extras = new Bundle();
            extras.putString("parcel", parcel);
            return PendingIntent.«getActivity»(this, 0, new Intent(this, Main.class).putExtras(extras), 0);
          }
        }`,
      ...dropped,
    },
  ],
  'Kotlin: an extra read by a lazy property': [
    [LAUNCHER],
    {
      kotlin: `
        const val KEY_NOTE = "note"
        class Main : AppCompatActivity() {
          private val note by lazy { intent.getLongExtra(KEY_NOTE, 0) }
          override fun onCreate(savedInstanceState: Bundle?) { super.onCreate(savedInstanceState); show(note) }
        }
        class Reminders(private val context: Context) {
          fun tap(id: Long): PendingIntent = with(Intent(context, Main::class.java)) {
            putExtra(KEY_NOTE, id)
            PendingIntent.«getActivity»(context, id.toInt(), this, PendingIntent.FLAG_IMMUTABLE)
          }
        }`,
      ...dropped,
    },
  ],
  "Java: the package's launch intent, under another screen": [
    [LAUNCHER, DETAIL],
    {
      java: `
        public class Main extends AppCompatActivity {
          @Override protected void onNewIntent(Intent intent) { super.onNewIntent(intent); show(intent.getStringExtra("deal")); }
          void open(View view) { startActivity(new Intent(this, Detail.class)); }
        }
        public class Detail extends AppCompatActivity {}
        public class Push extends FirebaseMessagingService {
          PendingIntent tap(String deal) {
            Intent launch = getPackageManager().getLaunchIntentForPackage(getPackageName());
            if (launch == null) return null;
            launch.setPackage(null);
            launch.addFlags(Intent.FLAG_ACTIVITY_SINGLE_TOP);
            launch.putExtra("deal", deal);
            return PendingIntent.«getActivity»(this, 0, launch, PendingIntent.FLAG_IMMUTABLE);
          }
        }`,
      ...dropped,
      mend: { SINGLE_TOP: 'SINGLE_TOP | Intent.FLAG_ACTIVITY_CLEAR_TOP' },
    },
  ],
  'Kotlin: the launch intent through a safe call, in a Flutter app': [
    [single('singleTop'), DETAIL],
    {
      kotlin: `
        class Main : FlutterActivity()
        class Push : FirebaseMessagingService() {
          override fun onMessageReceived(message: RemoteMessage) {
            val launch = packageManager.getLaunchIntentForPackage(BuildConfig.APPLICATION_ID)?.apply {
              putExtra("route", message.data["route"])
            }
            val tap = PendingIntent.«getActivity»(this, 0, launch, PendingIntent.FLAG_IMMUTABLE)
            post(NotificationCompat.Builder(this, "news").setContentIntent(tap))
          }
        }`,
      ...dropped,
    },
  ],
  'Kotlin: a link to a singleTask screen with no onNewIntent': [
    [single('singleTask', LINK)],
    {
      kotlin: `
        class Main : ComponentActivity() {
          override fun onCreate(savedInstanceState: Bundle?) {
            super.onCreate(savedInstanceState)
            intent?.«data»?.let(::show)
          }
        }`,
      ...ignored,
      mend: {
        'override fun onCreate':
          'override fun onNewIntent(next: Intent) { next.data?.let(::show) }\noverride fun onCreate',
      },
    },
  ],
  'Java: an onNewIntent that only calls super': [
    [single('singleTask', SHARE)],
    {
      java: `
        public class Main extends Activity {
          @Override protected void onCreate(Bundle saved) { super.onCreate(saved); add(getIntent().getStringExtra(Intent.EXTRA_TEXT)); }
          @Override protected void «onNewIntent»(Intent intent) { super.onNewIntent(intent); }
        }`,
      ...ignored,
      mend: { 'super.onNewIntent(intent);': 'add(intent.getStringExtra(Intent.EXTRA_TEXT));' },
    },
  ],
  'Java: an onNewIntent that reads the old intent': [
    [single('singleTask', LINK)],
    {
      java: `
        public class Main extends Activity {
          @Override protected void onCreate(Bundle saved) { super.onCreate(saved); route(); }
          @Override protected void «onNewIntent»(Intent intent) { super.onNewIntent(intent); route(); }
          private void route() { show(getIntent().getData()); }
        }`,
      ...ignored,
      mend: { 'super.onNewIntent(intent);': 'setIntent(intent);' },
    },
  ],
  'Kotlin: a listener takes the new intent': [
    [single('singleTask', LINK)],
    {
      kotlin: `
        class Main : ComponentActivity() {
          override fun onCreate(savedInstanceState: Bundle?) {
            super.onCreate(savedInstanceState)
            show(intent.data)
            addOnNewIntentListener { show(it.data) }
          }
        }`,
    },
  ],
  'Java: a base class takes the new intent': [
    [single('singleTask', LINK)],
    {
      java: `
        public abstract class Linked extends AppCompatActivity {
          protected abstract void route(Intent intent);
          @Override protected void onCreate(Bundle saved) { super.onCreate(saved); route(getIntent()); }
          @Override protected void onNewIntent(Intent intent) { super.onNewIntent(intent); route(intent); }
        }
        public class Main extends Linked {
          @Override protected void route(Intent intent) { show(intent.getData()); }
        }`,
    },
  ],
  'Kotlin: an extra that the screen never reads': [
    [LAUNCHER],
    {
      kotlin: `
        class Main : Activity()
        class Push : Service() {
          fun tap() = PendingIntent.getActivity(this, 0, Intent(this, Main::class.java).putExtra("source", "push"), 0)
        }`,
    },
  ],
  'Kotlin: a base class out of view may read it': [
    [single('singleTask', LINK)],
    {
      kotlin: `
        import com.vendor.kit.KitActivity
        class Main : KitActivity() { override fun onCreate(state: Bundle?) { super.onCreate(state); show(intent.data) } }`,
    },
  ],
  "Kotlin: Flutter takes the new intent, but not for the app's own code": [
    [single('singleTask', SHARE)],
    {
      kotlin: `
        class Main : FlutterActivity() {
          override fun onCreate(savedInstanceState: Bundle?) {
            super.onCreate(savedInstanceState)
            shared = intent.«getStringExtra»(Intent.EXTRA_TEXT)
          }
        }`,
      ...ignored,
    },
  ],
  'Kotlin: React Native takes its own links': [
    [single('singleTask', LINK)],
    { kotlin: 'class Main : ReactActivity()' },
  ],
});
