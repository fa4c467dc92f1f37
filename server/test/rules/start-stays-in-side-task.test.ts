import { activity, ICON, LAUNCHER } from '../support/app';
import { testRule } from '../support/rule-tester';

const OWN_TASK = 'android:taskAffinity=":player"';
const PLAYER = activity('Player', `android:launchMode="singleTask" ${OWN_TASK}`);
const copied = { severity: 'warning', message: 'Player opens a second Main' };
const JAVA_MAIN = `
        public class Main extends AppCompatActivity {
          void play() { startActivity(new Intent(this, Player.class)); }
        }`;

testRule('start-stays-in-side-task', {
  'Java: CLEAR_TOP looks only in its own task': [
    [LAUNCHER, PLAYER],
    {
      java: `${JAVA_MAIN}
        public class Player extends AppCompatActivity {
          private void showLibrary() {
            Intent library = new Intent(this, Main.class);
            library.addFlags(Intent.FLAG_ACTIVITY_CLEAR_TOP);
            «startActivity»(library);
          }
        }`,
      ...copied,
      mend: { CLEAR_TOP: 'CLEAR_TOP | Intent.FLAG_ACTIVITY_NEW_TASK' },
    },
  ],
  'Java: a hidden task, and a static starter': [
    [LAUNCHER, activity('Player', `android:launchMode="singleTask" ${OWN_TASK} android:excludeFromRecents="true"`)],
    {
      java: `
        public class Main extends AppCompatActivity {
          public static Intent intent(Context context) { return new Intent(context, Main.class); }
          void play() { startActivity(new Intent(this, Player.class)); }
        }
        public class Player extends AppCompatActivity {
          void stop() {
            «startActivity»(Main.intent(this));
            finish();
          }
        }`,
      ...copied,
      mend: { 'intent(this)': 'intent(this).addFlags(Intent.FLAG_ACTIVITY_NEW_TASK | Intent.FLAG_ACTIVITY_CLEAR_TOP)' },
    },
  ],
  'Kotlin: a side task begun by NEW_TASK': [
    [LAUNCHER, activity('Player', OWN_TASK)],
    {
      kotlin: `
        class Main : ComponentActivity() {
          fun play() = Intent(this, Player::class.java).run {
            flags = Intent.FLAG_ACTIVITY_NEW_TASK
            startActivity(this)
          }
        }
        class Player : ComponentActivity() {
          override fun onCreate(savedInstanceState: Bundle?) {
            super.onCreate(savedInstanceState)
            setContent { Controls(onLibrary = { «startActivity»(Intent(this, Main::class.java)) }) }
          }
        }`,
      ...copied,
    },
  ],
  'Kotlin: a base class goes home': [
    [LAUNCHER, PLAYER],
    {
      kotlin: `
        class Main : AppCompatActivity() { fun play() = startActivity(Intent(this, Player::class.java)) }
        open class Overlay : AppCompatActivity() {
          protected fun goHome() = «startActivity»(Intent(this, Main::class.java))
        }
        class Player : Overlay() { fun onEnded() = goHome() }`,
      ...copied,
    },
  ],
  'Kotlin: a singleTask main screen finds its own task': [
    [activity('Splash', 'android:noHistory="true"', ICON), activity('Main', 'android:launchMode="singleTask"'), PLAYER],
    {
      kotlin: `
        class Main : Activity() { fun play() = startActivity(Intent(this, Player::class.java)) }
        class Player : Activity() { fun stop() = startActivity(Intent(this, Main::class.java)) }`,
    },
  ],
  'Java: another screen may join the side task': [
    [LAUNCHER, PLAYER, activity('Queue')],
    {
      java: `${JAVA_MAIN}
        public class Player extends Activity { void queue() { startActivity(new Intent(this, Queue.class)); } }`,
    },
  ],
});
