import { expect } from 'vitest';
import { activity, DETAIL, ICON, LAUNCHER, LINK, SHARE } from '../support/app';
import { testRule } from '../support/rule-tester';

testRule('link-duplicates-activity', {
  singleTop: [
    [activity('Main', '«android:launchMode="singleTop"»', ICON + LINK)],
    { severity: 'warning', fixes: [expect.stringMatching(/^Use singleTask for Main/)] },
  ],
  'standard by default, with a share': [
    [`<activity «android:name=".Main"» android:exported="true">${ICON + SHARE}</activity>`],
    { severity: 'warning', message: 'A share opens a second Main' },
  ],
  'when the user must choose': [
    [activity('Main', '«android:launchMode="singleTop"»', ICON + LINK), activity('Other', '', LINK)],
    { severity: 'warning' },
  ],
  'a link that browsers cannot follow': [
    [activity('Main', '«android:launchMode="singleTop"»', ICON + LINK.replace('BROWSABLE', 'INFO'))],
    { severity: 'info' },
  ],
  singleTask: [[activity('Main', 'android:launchMode="singleTask"', ICON + LINK)]],
  'a link to an inner screen': [[LAUNCHER, activity('Product', '', LINK)]],
  'guarded by isTaskRoot': [
    [activity('Main', '', ICON + LINK)],
    { code: 'class Main : Activity() { override fun onCreate(b: Bundle?) { if (!isTaskRoot) finish() } }' },
  ],
  "Kotlin: a launcher forwards, and the main screen stays in the sender's task": [
    [activity('Main', '', ICON + LINK), DETAIL],
    {
      kotlin: `
        class Main : Activity() {
          override fun onCreate(state: Bundle?) {
            «startActivity»(Intent(this, Detail::class.java))
            finish()
          }
        }`,
      severity: 'warning',
      message: 'A link opens a second Detail',
      mend: { '".Detail"': '".Detail" android:launchMode="singleTask"' },
    },
  ],
  'Java: a singleTop main screen behind a splash': [
    [activity('Splash', '', ICON), activity('Main', '«android:launchMode="singleTop"»', LINK)],
    {
      java: `
        public class Splash extends Activity {
          @Override protected void onStart() { super.onStart(); Main.open(this); finish(); }
        }
        public class Main extends AppCompatActivity {
          static void open(Context from) { from.startActivity(new Intent(from, Main.class)); }
        }`,
      severity: 'warning',
      message: 'A link opens a second Main',
      mend: { singleTop: 'singleTask' },
    },
  ],
  "Java: a link handler that forwards to the app's task": [
    [LAUNCHER, activity('Open', '', LINK)],
    {
      java: `
        public class Open extends Activity {
          @Override protected void onCreate(Bundle saved) {
            super.onCreate(saved);
            Intent main = new Intent(getIntent()).setClass(this, Main.class);
            main.setFlags(Intent.FLAG_ACTIVITY_NEW_TASK | Intent.FLAG_ACTIVITY_CLEAR_TOP);
            startActivity(main);
            finish();
          }
        }`,
    },
  ],
});
