import { activity, DETAIL, ICON, LAUNCHER, NAMESPACES, TRANSLUCENT } from '../support/app';
import { testRule } from '../support/rule-tester';

const MAIN = activity(
  'Main',
  '',
  `${ICON}<meta-data android:name="android.app.shortcuts" android:resource="@xml/quick" />`,
);
const NO_DISPLAY = 'android:theme="@android:style/Theme.NoDisplay"';
const toggle = (theme) => `<activity «android:name=".Toggle"» ${theme} />`;
const closes = { severity: 'warning', message: 'The shortcut closes the open app' };
const APART = { '".Toggle"': '".Toggle" android:taskAffinity="" android:excludeFromRecents="true"' };

const shortcutTo = (name, attributes = '') => ({
  '/app/src/main/res/xml/quick.xml': `<shortcuts ${NAMESPACES}>
    <shortcut android:shortcutId="quick" ${attributes}>
      <intent android:action="com.example.QUICK" android:targetPackage="com.example" android:targetClass="com.example.${name}" />
    </shortcut>
  </shortcuts>`,
});

testRule('shortcut-clears-task', {
  'Java: a see-through screen that starts a service and finishes': [
    [MAIN, toggle(TRANSLUCENT)],
    {
      files: shortcutTo('Toggle'),
      java: `
        public class Main extends AppCompatActivity {}
        public class Toggle extends Activity {
          @Override protected void onCreate(Bundle saved) {
            super.onCreate(saved);
            if ("com.example.QUICK".equals(getIntent().getAction())) startService(new Intent(this, Torch.class));
            finish();
          }
        }`,
      ...closes,
      mend: APART,
    },
  ],
  'Kotlin: a base class finishes in onResume': [
    [MAIN, toggle(TRANSLUCENT)],
    {
      files: shortcutTo('Toggle'),
      kotlin: `
        class Main : ComponentActivity()
        abstract class Errand : Activity() {
          abstract fun run()
          override fun onResume() {
            super.onResume()
            run()
            finishAndRemoveTask()
          }
        }
        class Toggle : Errand() { override fun run() = Torch.flip(this) }`,
      ...closes,
      mend: APART,
    },
  ],
  'a visible screen is where the user asked to go': [[MAIN, DETAIL], { files: shortcutTo('Detail') }],
  'Kotlin: an invisible screen that opens a visible one': [
    [MAIN, activity('Toggle', NO_DISPLAY), DETAIL],
    {
      files: shortcutTo('Toggle'),
      kotlin: `
        class Toggle : Activity() {
          override fun onCreate(state: Bundle?) { super.onCreate(state); startActivity(Intent(this, Detail::class.java)); finish() }
        }`,
    },
  ],
  'with no code, it may open another screen': [[MAIN, activity('Toggle', NO_DISPLAY)], { files: shortcutTo('Toggle') }],
  'a disabled shortcut': [
    [MAIN, activity('Toggle', NO_DISPLAY)],
    {
      files: shortcutTo('Toggle', 'android:enabled="false"'),
      kotlin: 'class Toggle : Activity() { override fun onCreate(state: Bundle?) { super.onCreate(state); finish() } }',
    },
  ],
  'Java: a dynamic shortcut clears nothing': [
    [LAUNCHER, activity('Toggle', NO_DISPLAY)],
    {
      java: `
        public class Main extends Activity {
          void publish() {
            Intent flip = new Intent(this, Toggle.class).setAction(Intent.ACTION_VIEW);
            ShortcutManagerCompat.pushDynamicShortcut(this, new ShortcutInfoCompat.Builder(this, "flip").setIntent(flip).build());
          }
        }`,
    },
  ],
});
