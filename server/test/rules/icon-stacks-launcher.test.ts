import { activity, DETAIL, ICON, LAUNCHER } from '../support/app';
import { testRule } from '../support/rule-tester';

const covers = { severity: 'warning', message: 'starts Main again on top of Detail' };
const MARKED = `<activity «android:name=".Main"» android:exported="true">${ICON}</activity>`;

const JAVA = `
  public class Main extends AppCompatActivity implements View.OnClickListener {
    @Override protected void onCreate(Bundle saved) {
      super.onCreate(saved);
      setContentView(R.layout.main);
    }
    @Override public void onClick(View view) { Detail.start(this); }
  }
  public class Detail extends AppCompatActivity {
    private EditText note;
    static void start(Context context) { context.startActivity(new Intent(context, Detail.class)); }
  }
  public class Reminder extends BroadcastReceiver {
    @Override public void onReceive(Context context, Intent alarm) {
      Intent open = new Intent(context, Main.class);
      open.addFlags(Intent.FLAG_ACTIVITY_CLEAR_TOP);
      open.putExtra("due", alarm.getLongExtra("due", 0));
      post(new Notification.Builder(context, "due").setContentIntent(PendingIntent.getActivity(context, 0, open, 0)));
    }
  }`;

const KOTLIN = `
  class Main : AppCompatActivity() {
    override fun onCreate(savedInstanceState: Bundle?) {
      super.onCreate(savedInstanceState)
      setContentView(R.layout.main)
      findViewById<View>(R.id.add).setOnClickListener { Intent(this, Detail::class.java).also(::startActivity) }
    }
  }
  class Detail : AppCompatActivity() {
    private lateinit var note: EditText
  }
  class Totals : AppWidgetProvider() {
    private fun RemoteViews.bind(context: Context) {
      val open = Intent(context, Main::class.java).setFlags(Intent.FLAG_ACTIVITY_CLEAR_TOP)
      setOnClickPendingIntent(R.id.total, PendingIntent.getActivity(context, 0, open, 0))
    }
  }`;

testRule('icon-stacks-launcher', {
  'the covered screen takes no text': [
    [MARKED, DETAIL],
    { java: JAVA.replace('EditText', 'TextView'), severity: 'info' },
  ],
  'a lone notification that carries nothing': [
    [MARKED, DETAIL],
    { java: JAVA.replace(/open.putExtra.*/, ''), ...covers, severity: 'info' },
  ],
  'Java: after a notification, cured by a guard': [
    [MARKED, DETAIL],
    { java: JAVA, ...covers, mend: { setContentView: 'if (!isTaskRoot()) { finish(); return; }\nsetContentView' } },
  ],
  "Java: cured by the icon's action and category": [
    [MARKED, DETAIL],
    {
      java: JAVA,
      ...covers,
      mend: { 'open.addFlags': 'open.setAction(Intent.ACTION_MAIN).addCategory(Intent.CATEGORY_LAUNCHER).addFlags' },
    },
  ],
  'Kotlin: after a widget, cured by a test of BROUGHT_TO_FRONT': [
    [MARKED, DETAIL],
    {
      kotlin: KOTLIN,
      ...covers,
      mend: {
        setContentView:
          'if (intent.flags and Intent.FLAG_ACTIVITY_BROUGHT_TO_FRONT != 0) { finish(); return }\nsetContentView',
      },
    },
  ],
  'Kotlin: a guard in a base class': [
    [LAUNCHER, DETAIL],
    {
      kotlin: `${KOTLIN.replace('Main : AppCompatActivity', 'Main : Rooted')}
  abstract class Rooted : AppCompatActivity() {
    override fun onCreate(savedInstanceState: Bundle?) {
      super.onCreate(savedInstanceState)
      if (isRelaunch()) finish()
    }
    private fun isRelaunch() = !isTaskRoot && intent.hasCategory(Intent.CATEGORY_LAUNCHER)
  }`,
    },
  ],
  'Java: only the icon begins the task': [[LAUNCHER, DETAIL], { java: JAVA.replace(/public class Reminder.*/s, '') }],
  'Java: a singleTask launcher is another rule': [
    [activity('Main', 'android:launchMode="singleTask"', ICON), DETAIL],
    { java: JAVA },
  ],
});
