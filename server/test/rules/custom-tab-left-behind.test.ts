import { activity, ICON, LAUNCHER, LINK } from '../support/app';
import { testRule } from '../support/rule-tester';

const CALLBACK = activity('Callback', '', LINK);
const message = 'Back from Main shows the web page again';

const JAVA = `
  public class Main extends AppCompatActivity {
    private void signIn(Uri page) {
      CustomTabsIntent.Builder builder = new CustomTabsIntent.Builder();
      builder.setShowTitle(true);
      CustomTabsIntent tab = builder.build();
      tab.launchUrl(this, page);
    }
  }
  public class Callback extends Activity {
    @Override protected void onCreate(Bundle saved) {
      super.onCreate(saved);
      Session.accept(getIntent().getData());
      Intent back = new Intent(this, Main.class);
      back.setFlags(Intent.FLAG_ACTIVITY_REORDER_TO_FRONT);
      «startActivity»(back);
      finish();
    }
  }`;

testRule('custom-tab-left-behind', {
  'Java: REORDER_TO_FRONT': [
    [LAUNCHER, CALLBACK],
    {
      java: JAVA,
      severity: 'warning',
      message,
      mend: { REORDER_TO_FRONT: 'CLEAR_TOP | Intent.FLAG_ACTIVITY_SINGLE_TOP | Intent.FLAG_ACTIVITY_NEW_TASK' },
    },
  ],
  'Kotlin: a tab from an extension, and a plain start, which may be a deep link': [
    [LAUNCHER, CALLBACK],
    {
      kotlin: `
        fun Context.openTab(url: String) = CustomTabsIntent.Builder().setShowTitle(true).build().launchUrl(this, Uri.parse(url))
        class Main : AppCompatActivity() { fun signIn() = openTab(Auth.PAGE) }
        class Callback : AppCompatActivity() {
          override fun onCreate(savedInstanceState: Bundle?) {
            super.onCreate(savedInstanceState)
            intent.data?.let(Auth::accept)
            «startActivity»(Intent(this, Main::class.java))
            finish()
          }
        }`,
      severity: 'info',
      message,
    },
  ],
  "Kotlin: the tab's own intent, and a return after the token has come": [
    [LAUNCHER, CALLBACK],
    {
      kotlin: `
        class Main : AppCompatActivity() {
          fun signIn(page: Uri) {
            val tab = CustomTabsIntent.Builder().build()
            tab.intent.data = page
            startActivity(tab.intent)
          }
        }
        class Callback : AppCompatActivity() {
          override fun onCreate(savedInstanceState: Bundle?) {
            super.onCreate(savedInstanceState)
            lifecycleScope.launch {
              Auth.exchange(intent.data)
              resume()
            }
          }
          private fun resume() {
            «startActivity»(Intent(this, Main::class.java).apply { addFlags(Intent.FLAG_ACTIVITY_REORDER_TO_FRONT) })
            finish()
          }
        }`,
      severity: 'warning',
      message,
    },
  ],
  'Java: a singleTask screen clears the tab': [
    [activity('Main', 'android:launchMode="singleTask"', ICON), CALLBACK],
    { java: JAVA.replace(/[«»]/g, '') },
  ],
  'Java: no tab is opened': [[LAUNCHER, CALLBACK], { java: JAVA.replace(/[«»]|tab.launchUrl.*/g, '') }],
});
