import { activity, ICON, LAUNCHER, SHARE } from '../support/app';
import { testRule } from '../support/rule-tester';

const TAKES_SHARES = activity('Main', 'android:launchMode="singleTask"', ICON + SHARE);
const replayed = { severity: 'info', message: 'from Recents makes Main handle an old intent again' };

testRule('recents-replays-intent', {
  'Java: one handler for both intents': [
    [TAKES_SHARES],
    {
      java: `
        public class Main extends AppCompatActivity {
          @Override protected void onCreate(Bundle saved) {
            super.onCreate(saved);
            if (saved == null) handle(getIntent());
          }
          @Override protected void onNewIntent(Intent intent) { super.onNewIntent(intent); handle(intent); }
          private void handle(Intent intent) {
            if (Intent.ACTION_SEND.equals(intent.getAction())) upload(intent.«getStringExtra»(Intent.EXTRA_TEXT));
          }
        }`,
      ...replayed,
      mend: {
        'if (Intent.ACTION':
          'if ((intent.getFlags() & Intent.FLAG_ACTIVITY_LAUNCHED_FROM_HISTORY) != 0) return;\nif (Intent.ACTION',
      },
    },
  ],
  'Kotlin: a when, cured by an extension property': [
    [TAKES_SHARES],
    {
      kotlin: `
        val Intent.isFromRecents get() = flags and Intent.FLAG_ACTIVITY_LAUNCHED_FROM_HISTORY != 0
        class Main : ComponentActivity() {
          override fun onCreate(savedInstanceState: Bundle?) {
            super.onCreate(savedInstanceState)
            when (intent.action) {
              Intent.ACTION_SEND -> model.save(intent.«getStringExtra»(Intent.EXTRA_TEXT))
            }
          }
          override fun onNewIntent(intent: Intent) { model.save(intent.getStringExtra(Intent.EXTRA_TEXT)) }
        }`,
      ...replayed,
      mend: { 'when (': 'if (!intent.isFromRecents) when (' },
    },
  ],
  'Java: a utility class checks for the flag': [
    [TAKES_SHARES],
    {
      java: `
        final class Intents {
          static boolean isReplay(Intent intent) { return (intent.getFlags() & Intent.FLAG_ACTIVITY_LAUNCHED_FROM_HISTORY) != 0; }
        }
        public class Main extends Activity {
          @Override protected void onCreate(Bundle saved) {
            super.onCreate(saved);
            if (!Intents.isReplay(getIntent())) upload(getIntent().getStringExtra(Intent.EXTRA_TEXT));
          }
        }`,
    },
  ],
  "Kotlin: a share in the sender's task leaves no card": [
    [LAUNCHER, activity('Send', '', SHARE)],
    {
      kotlin: `
        class Send : Activity() {
          override fun onCreate(state: Bundle?) { super.onCreate(state); upload(intent.getStringExtra(Intent.EXTRA_TEXT)) }
        }`,
    },
  ],
  'no code to show what it reads': [[TAKES_SHARES]],
});
