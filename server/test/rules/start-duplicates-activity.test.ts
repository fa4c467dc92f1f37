import { activity, DETAIL, ICON, LAUNCHER } from '../support/app';
import { testRule } from '../support/rule-tester';

const message = 'Detail stacks a second Main';
const JAVA_MAIN = `
        public class Main extends AppCompatActivity {
          void edit(View view) { startActivity(new Intent(Main.this, Detail.class)); }
        }`;
const KOTLIN_MAIN = `
        class Main : AppCompatActivity() {
          fun edit() = startActivity(Intent(this@Main, Detail::class.java))
        }`;

testRule('start-duplicates-activity', {
  'Java: onBackPressed': [
    [LAUNCHER, DETAIL],
    {
      java: `${JAVA_MAIN}
        public class Detail extends AppCompatActivity {
          @Override public void onBackPressed() {
            Intent home = new Intent(this, Main.class);
            «startActivity»(home);
          }
        }`,
      severity: 'warning',
      message,
      mend: { '(home)': '(home.addFlags(Intent.FLAG_ACTIVITY_CLEAR_TOP))' },
    },
  ],
  'Java: a save button in an anonymous listener': [
    [LAUNCHER, DETAIL],
    {
      java: `${JAVA_MAIN}
        public class Detail extends AppCompatActivity {
          @Override protected void onCreate(Bundle saved) {
            super.onCreate(saved);
            setContentView(R.layout.detail);
            findViewById(R.id.save).setOnClickListener(new View.OnClickListener() {
              @Override public void onClick(View view) {
                «startActivity»(new Intent(Detail.this, Main.class));
                Detail.this.finish();
              }
            });
          }
        }`,
      severity: 'info',
      message,
      mend: { 'startActivity(new Intent(Detail.this, Main.class));': '' },
    },
  ],
  "Java: the toolbar's Up arrow": [
    [LAUNCHER, DETAIL],
    {
      java: `${JAVA_MAIN}
        public class Detail extends AppCompatActivity {
          @Override public boolean onOptionsItemSelected(MenuItem item) {
            switch (item.getItemId()) {
              case android.R.id.home:
                finish();
                «startActivity»(new Intent(this, Main.class));
                return true;
              default:
                return false;
            }
          }
        }`,
      severity: 'warning',
      message,
    },
  ],
  'Kotlin: a Back callback': [
    [LAUNCHER, DETAIL],
    {
      kotlin: `${KOTLIN_MAIN}
        class Detail : AppCompatActivity() {
          override fun onCreate(savedInstanceState: Bundle?) {
            super.onCreate(savedInstanceState)
            setContentView(R.layout.detail)
            onBackPressedDispatcher.addCallback(this) { goHome() }
          }
          private fun goHome() {
            «startActivity»(Intent(this, Main::class.java))
            finish()
          }
        }`,
      severity: 'warning',
      message,
      mend: { 'startActivity(Intent(this, Main::class.java))': '' },
    },
  ],
  'Kotlin: a reified helper, then finish': [
    [LAUNCHER, DETAIL],
    {
      kotlin: `
        inline fun <reified T : Activity> Activity.goTo() = startActivity(Intent(this, T::class.java))
        class Main : AppCompatActivity() { fun edit() = goTo<Detail>() }
        class Detail : AppCompatActivity() {
          fun onSaved() {
            «goTo»<Main>()
            finish()
          }
        }`,
      severity: 'info',
      message,
    },
  ],
  'Kotlin: a fragment finishes its host': [
    [LAUNCHER, DETAIL],
    {
      kotlin: `${KOTLIN_MAIN}
        class Detail : AppCompatActivity() {
          override fun onCreate(savedInstanceState: Bundle?) {
            super.onCreate(savedInstanceState)
            supportFragmentManager.beginTransaction().add(android.R.id.content, Form()).commit()
          }
        }
        class Form : Fragment() {
          fun done() {
            «startActivity»(Intent(requireContext(), Main::class.java))
            requireActivity().finish()
          }
        }`,
      severity: 'info',
      message,
    },
  ],
  'Kotlin: the first screen had finished': [
    [LAUNCHER, DETAIL],
    {
      kotlin: `
        class Main : Activity() { fun edit() { startActivity(Intent(this, Detail::class.java)); finish() } }
        class Detail : Activity() { fun done() { startActivity(Intent(this, Main::class.java)); finish() } }`,
    },
  ],
  'Java: finishAffinity leaves nothing below': [
    [LAUNCHER, DETAIL],
    {
      java: `${JAVA_MAIN}
        public class Detail extends Activity { void done() { startActivity(new Intent(this, Main.class)); finishAffinity(); } }`,
    },
  ],
  'Java: a singleTask screen': [
    [activity('Main', 'android:launchMode="singleTask"', ICON), DETAIL],
    {
      java: `${JAVA_MAIN}
        public class Detail extends Activity { @Override public void onBackPressed() { startActivity(new Intent(this, Main.class)); } }`,
    },
  ],
});
