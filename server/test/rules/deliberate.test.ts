import { activity, DETAIL, ICON, LAUNCHER, LINK, NAMESPACES } from '../support/app';
import { testQuiet } from '../support/rule-tester';

// Apps that look as if they had a pitfall, and mean it or never meet it.

const BOOT = activity('Boot', 'android:taskAffinity=":boot"', ICON);
const KIOSK = activity('Kiosk', 'android:launchMode="singleInstance"');
const CALL = activity('Call', 'android:launchMode="singleInstance"');

testQuiet({
  'Java: a call that asks for the lock screen by window flags': [
    [LAUNCHER, CALL],
    {
      java: `
        public class Main extends AppCompatActivity { void dial() { startActivity(new Intent(this, Call.class)); } }
        public class Call extends AppCompatActivity {
          @Override protected void onCreate(Bundle saved) {
            super.onCreate(saved);
            getWindow().addFlags(WindowManager.LayoutParams.FLAG_SHOW_WHEN_LOCKED | WindowManager.LayoutParams.FLAG_TURN_SCREEN_ON);
            setContentView(R.layout.call);
          }
        }`,
    },
  ],
  'Kotlin: a call that asks for the lock screen through an extension': [
    [LAUNCHER, CALL],
    {
      kotlin: `
        fun Activity.wakeUp() { setShowWhenLocked(true); setTurnScreenOn(true) }
        class Main : AppCompatActivity() { fun dial() = startActivity(Intent(this, Call::class.java)) }
        class Call : AppCompatActivity() {
          override fun onCreate(savedInstanceState: Bundle?) { super.onCreate(savedInstanceState); wakeUp(); setContentView(R.layout.call) }
        }`,
    },
  ],
  "Java: a subclass of the Car App Library's activity": [
    [activity('Main', 'android:launchMode="singleTask"', ICON), DETAIL],
    {
      java: `
        import androidx.car.app.activity.CarAppActivity;
        public class Main extends CarAppActivity {}`,
    },
  ],
  'Java: a launcher in its own task picks a singleInstance screen through a library': [
    [BOOT, KIOSK, DETAIL],
    {
      java: `
        import com.blankj.utilcode.util.ActivityUtils;
        public class Boot extends AppCompatActivity {
          @Override protected void onCreate(Bundle saved) {
            super.onCreate(saved);
            new Handler().postDelayed(this::next, 500);
          }
          private void next() {
            ActivityUtils.startActivity(Prefs.isLocked() ? Kiosk.class : Detail.class);
            finish();
          }
        }
        public class Kiosk extends AppCompatActivity {}
        public class Detail extends AppCompatActivity {}`,
    },
  ],
  'Kotlin: a launcher in its own task starts a singleInstance screen itself': [
    [BOOT, KIOSK],
    {
      kotlin: `
        class Boot : ComponentActivity() {
          override fun onStart() { super.onStart(); startActivity(Intent(this, Kiosk::class.java)); finishAndRemoveTask() }
        }
        class Kiosk : ComponentActivity()`,
    },
  ],
  "Java: a hidden splash hands over through the app's own helper": [
    [
      activity('Boot', 'android:taskAffinity=":boot" android:excludeFromRecents="true"', ICON),
      activity('Main', 'android:launchMode="singleTop"'),
    ],
    {
      java: `
        public class Boot extends Activity {
          @Override protected void onCreate(Bundle saved) { super.onCreate(saved); Screens.open(Main.class); finish(); }
        }
        final class Screens {
          static void open(Class<? extends Activity> screen) {
            Context app = App.get();
            app.startActivity(new Intent(app, screen).addFlags(Intent.FLAG_ACTIVITY_NEW_TASK));
          }
        }
        public class Main extends AppCompatActivity {}`,
    },
  ],
  'Kotlin: a hidden splash hands over through a router': [
    [activity('Boot', 'android:taskAffinity=":boot" android:excludeFromRecents="true"', ICON), activity('Main')],
    {
      kotlin: `
        class Boot : AppCompatActivity() {
          override fun onCreate(savedInstanceState: Bundle?) {
            super.onCreate(savedInstanceState)
            ARouter.getInstance().build("/app/main").navigation()
            finish()
          }
        }
        class Main : AppCompatActivity()`,
    },
  ],
  'Java: a second icon that finishes after its only start': [
    [LAUNCHER, DETAIL, activity('Scan', 'android:launchMode="singleTask" android:taskAffinity=":scan"', ICON)],
    {
      java: `
        public class Main extends AppCompatActivity {
          static void open(Context from) { from.startActivity(new Intent(from, Main.class)); }
          void add() { startActivity(new Intent(this, Detail.class)); }
        }
        public class Scan extends AppCompatActivity {
          @Override protected void onCreate(Bundle saved) { super.onCreate(saved); setContentView(R.layout.scan); }
          void onSignedOut() { Main.open(this); finish(); }
          void pick() { startActivityForResult(new Intent(Intent.ACTION_GET_CONTENT).setType("image/*"), 1); }
        }
        public class Detail extends AppCompatActivity {}`,
    },
  ],
  'Java: every start asks for a fresh task': [
    [
      activity('Main', 'android:taskAffinity=""', ICON),
      activity('Window', 'android:taskAffinity=""'),
      activity('Callback', 'android:launchMode="singleTask"', LINK),
    ],
    {
      java: `
        public class Main extends AppCompatActivity { void add() { startActivity(Window.fresh(this)); } }
        public class Window extends AppCompatActivity {
          static Intent fresh(Context context) {
            Intent intent = new Intent(context, Window.class);
            intent.addFlags(Intent.FLAG_ACTIVITY_NEW_DOCUMENT);
            intent.addFlags(Intent.FLAG_ACTIVITY_MULTIPLE_TASK);
            return intent;
          }
        }`,
    },
  ],
  'Java: a link on a watch': [
    [],
    {
      java: 'public class Main extends ComponentActivity {}',
      files: {
        '/app/src/main/AndroidManifest.xml': `<manifest ${NAMESPACES} package="com.example">
          <uses-feature android:name="android.hardware.type.watch" android:required="true" />
          <application>${activity('Main', 'android:launchMode="singleTop"', ICON + LINK)}</application>
        </manifest>`,
      },
    },
  ],
  'Kotlin: signing out empties the task': [
    [activity('Login', '', ICON), activity('Main'), DETAIL],
    {
      kotlin: `
        fun Activity.restartAt(screen: Class<*>) =
          startActivity(Intent(this, screen).addFlags(Intent.FLAG_ACTIVITY_NEW_TASK or Intent.FLAG_ACTIVITY_CLEAR_TASK))
        class Login : AppCompatActivity() { fun onSignedIn() = restartAt(Main::class.java) }
        class Main : AppCompatActivity() { fun settings() = startActivity(Intent(this, Detail::class.java)) }
        class Detail : AppCompatActivity() { fun signOut() = restartAt(Login::class.java) }`,
    },
  ],
  'Java: Up through NavUtils': [
    [LAUNCHER, activity('Detail', 'android:parentActivityName=".Main"')],
    {
      java: `
        public class Main extends AppCompatActivity { void open() { startActivity(new Intent(this, Detail.class)); } }
        public class Detail extends AppCompatActivity {
          @Override public boolean onSupportNavigateUp() { NavUtils.navigateUpTo(this, new Intent(this, Main.class)); return true; }
        }`,
    },
  ],
  'Java: Back opens the main screen only if nothing is below': [
    [LAUNCHER, DETAIL],
    {
      java: `
        public class Main extends AppCompatActivity { void open() { startActivity(new Intent(this, Detail.class)); } }
        public class Detail extends AppCompatActivity {
          @Override public void onBackPressed() {
            if (isTaskRoot()) startActivity(new Intent(this, Main.class));
            super.onBackPressed();
          }
        }`,
    },
  ],
  'Kotlin: Back opens the main screen only after a notification': [
    [LAUNCHER, DETAIL],
    {
      kotlin: `
        class Main : AppCompatActivity() { fun open() = startActivity(Intent(this, Detail::class.java)) }
        class Detail : AppCompatActivity() {
          override fun onBackPressed() {
            if (intent.getBooleanExtra("fromPush", false)) startActivity(Intent(this, Main::class.java))
            finish()
          }
        }`,
    },
  ],
  'Java: a service adds NEW_TASK only where the context needs it': [
    [LAUNCHER, activity('Detail', 'android:launchMode="singleTop"')],
    {
      java: `
        public class Detail extends Activity {
          static void start(Context context) {
            Intent intent = new Intent(context, Detail.class);
            if (!(context instanceof Activity)) intent.addFlags(Intent.FLAG_ACTIVITY_NEW_TASK);
            context.startActivity(intent);
          }
        }
        public class Sync extends Service { void done() { Detail.start(this); } }`,
    },
  ],
  'Kotlin: a notification leads to a main screen that finishes its second copy': [
    [LAUNCHER],
    {
      kotlin: `
        class Main : AppCompatActivity() {
          override fun onCreate(savedInstanceState: Bundle?) {
            super.onCreate(savedInstanceState)
            if (!isTaskRoot) return finish()
            setContentView(R.layout.main)
          }
        }
        class Timer : Service() { fun tap() = PendingIntent.getActivity(this, 0, Intent(this, Main::class.java), 0) }`,
    },
  ],
  'Kotlin: a singleTask splash that hands over only as the root': [
    [activity('Splash', 'android:launchMode="singleTask"', ICON), activity('Main')],
    {
      kotlin: `
        class Splash : Activity() {
          override fun onCreate(state: Bundle?) {
            super.onCreate(state)
            if (isTaskRoot) startActivity(Intent(this, Main::class.java))
            finish()
          }
        }`,
    },
  ],
  'Kotlin: a launcher in its own task leaves only its card': [
    [BOOT, KIOSK],
    {
      kotlin: `
        class Boot : ComponentActivity() {
          override fun onStart() { super.onStart(); startActivity(Intent(this, Kiosk::class.java)); finish() }
        }
        class Kiosk : ComponentActivity()`,
    },
  ],
});
