import { activity, DETAIL, ICON, LAUNCHER } from '../support/app';
import { testRule } from '../support/rule-tester';

const SPLASH = activity('Splash', '', ICON);
const NAMED = 'android:taskAffinity="com.example.main"';
const deadCard = { severity: 'warning', message: 'two cards in Recents' };

const JAVA_SPLASH = `
  public class Splash extends AppCompatActivity {
    @Override protected void onCreate(Bundle saved) {
      super.onCreate(saved);
      setContentView(R.layout.splash);
      new Handler().postDelayed(() -> {
        startActivity(new Intent(Splash.this, Main.class));
        finish();
      }, 1500);
    }
  }
  public class Main extends AppCompatActivity {}`;

testRule('affinity-splits-task', {
  'Java: a splash hands over to a screen with another affinity': [
    [SPLASH, activity('Main', `android:launchMode="singleTask" «${NAMED}»`)],
    { java: JAVA_SPLASH, ...deadCard, mend: { [NAMED]: '' } },
  ],
  'Kotlin: the launcher has the affinity, and hands over with NEW_TASK': [
    [activity('Splash', `«${NAMED}»`, ICON), activity('Main')],
    {
      kotlin: `
        class Splash : ComponentActivity() {
          override fun onStart() {
            super.onStart()
            startActivity(Intent(this, Main::class.java).setFlags(Intent.FLAG_ACTIVITY_NEW_TASK))
            finish()
          }
        }
        class Main : ComponentActivity()`,
      ...deadCard,
      mend: { [NAMED]: '' },
    },
  ],
  "the launcher's affinity, which a singleTask screen lacks": [
    [activity('Main', `«${NAMED}»`, ICON), activity('Login', 'android:launchMode="singleTask"')],
    { severity: 'warning', message: 'The icon does not return to Login', mend: { [NAMED]: '' } },
  ],
  'the whole application has it': [
    [LAUNCHER, activity('Login', 'android:launchMode="singleTask"')],
    { application: NAMED },
  ],
  'a screen that asks for a task of its own': [
    [LAUNCHER, activity('Player', 'android:launchMode="singleTask" android:taskAffinity=":player"')],
  ],
  "Java: a standard screen stays in its caller's task": [
    [SPLASH, activity('Main', NAMED), DETAIL],
    { java: JAVA_SPLASH },
  ],
});
