import { activity, alias, DETAIL, ICON, LINK, TRANSLUCENT } from '../support/app';
import { testRule } from '../support/rule-tester';

testRule('launcher-clears-stack', {
  'with a screen that can be above': [
    [activity('Main', '«android:launchMode="singleTask"»', ICON + LINK), activity('Pay')],
    { severity: 'warning', fixes: ['Use singleTop for Main, but links or shares will open a second copy'] },
  ],
  'once for several aliases': [
    [
      activity('Main', '«android:launchMode="singleTask"»'),
      alias('A', 'Main', '', ICON),
      alias('B', 'Main', '', ICON),
      DETAIL,
    ],
    { severity: 'warning' },
  ],
  'singleInstancePerTask, where it exists': [
    [activity('Main', '«android:launchMode="singleInstancePerTask"»', ICON), DETAIL],
    { severity: 'warning', message: '(Android 12–16)' },
  ],
  'nothing is seen to open above it': [[activity('Main', 'android:launchMode="singleTask"', ICON)]],
  'a Custom Tab that the code opens': [
    [activity('Main', '«android:launchMode="singleTask"»', ICON)],
    {
      kotlin:
        'class Main : Activity() { fun help(page: Uri) = CustomTabsIntent.Builder().build().launchUrl(this, page) }',
      severity: 'info',
      message: 'Custom Tab',
    },
  ],
  'a debug screen or a redirect is no victim': [
    [
      activity('Main', 'android:launchMode="singleTask"', ICON),
      '<activity android:name="com.tns.ErrorReportActivity" />',
      activity('Redirect', '', LINK),
    ],
  ],
  'a splash before a singleTask screen': [
    [activity('Splash', '', ICON), activity('Main', 'android:launchMode="singleTask"'), DETAIL],
  ],
  'clearTaskOnLaunch asks for it': [
    [activity('Main', 'android:launchMode="singleTask" android:clearTaskOnLaunch="true"', ICON), DETAIL],
  ],
  'Java: a singleTask splash on a timer starts the app afresh': [
    [activity('Splash', '«android:launchMode="singleTask"»', ICON + LINK), activity('Main'), DETAIL],
    {
      java: `
        public class Splash extends AppCompatActivity {
          private final Runnable next = new Runnable() {
            @Override public void run() {
              Intent main = new Intent(Splash.this, Main.class);
              startActivity(main);
              finish();
            }
          };
          @Override protected void onCreate(Bundle saved) {
            super.onCreate(saved);
            setContentView(R.layout.splash);
            new Handler().postDelayed(next, 2000);
          }
        }
        public class Main extends AppCompatActivity { void open() { startActivity(new Intent(this, Detail.class)); } }`,
      severity: 'warning',
      message: 'starts Splash again',
      mend: {
        'setContentView(':
          'if (!isTaskRoot() && Intent.ACTION_MAIN.equals(getIntent().getAction())) { finish(); return; }\nsetContentView(',
        'startActivity(main)':
          'startActivity(main.addFlags(Intent.FLAG_ACTIVITY_CLEAR_TOP | Intent.FLAG_ACTIVITY_SINGLE_TOP))',
      },
    },
  ],
  'Java: a singleTask splash picks a class, and the main screen is singleTask too': [
    [
      activity('Splash', '«android:launchMode="singleTask"»', ICON),
      activity('Main', 'android:launchMode="singleTask"'),
      activity('Login'),
      DETAIL,
    ],
    {
      java: `
        public class Splash extends Activity {
          @Override protected void onCreate(Bundle saved) {
            super.onCreate(saved);
            Class<?> next = Session.isOpen() ? Main.class : Login.class;
            startActivity(new Intent(this, next));
            finish();
          }
        }
        public class Main extends AppCompatActivity { void open() { startActivity(new Intent(this, Detail.class)); } }`,
      severity: 'warning',
      message: 'destroys Detail',
      mend: { '".Splash" android:launchMode="singleTask"': '".Splash"' },
    },
  ],
  'Java: a main screen that hands over only when signed out': [
    [activity('Main', '«android:launchMode="singleTask"»', ICON), activity('Login'), DETAIL],
    {
      java: `
        public abstract class Guarded extends AppCompatActivity {
          @Override protected void onResume() {
            super.onResume();
            if (Session.user() == null) toLogin();
          }
          private void toLogin() { startActivity(new Intent(this, Login.class)); finish(); }
        }
        public class Main extends Guarded {
          @Override protected void onCreate(Bundle saved) { super.onCreate(saved); setContentView(R.layout.main); }
          public void onAdd(View view) { startActivity(new Intent(this, Detail.class)); }
        }`,
      severity: 'warning',
      message: 'destroys Detail',
      mend: { singleTask: 'singleTop' },
    },
  ],
  'Java: a see-through React Native screen is still the main one': [
    [activity('Main', `«android:launchMode="singleTask"» ${TRANSLUCENT}`, ICON), activity('Pay')],
    {
      java: 'public class Main extends ReactActivity { @Override protected String getMainComponentName() { return "app"; } }',
      severity: 'warning',
      message: 'destroys Pay',
      mend: { singleTask: 'singleTop' },
    },
  ],
  'Kotlin: a see-through screen with content, and a result launcher': [
    [activity('Main', `«android:launchMode="singleTask"» ${TRANSLUCENT}`, ICON), activity('Pay')],
    {
      kotlin: `
        class Main : ComponentActivity() {
          private val pay = registerForActivityResult(ActivityResultContracts.StartActivityForResult()) { paid(it) }
          override fun onCreate(savedInstanceState: Bundle?) {
            super.onCreate(savedInstanceState)
            setContent { Basket(onPay = { pay.launch(Intent(this, Pay::class.java)) }) }
          }
        }`,
      severity: 'warning',
      message: 'destroys Pay',
    },
  ],
});
