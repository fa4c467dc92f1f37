import { activity, DETAIL, LAUNCHER } from '../support/app';
import { testRule } from '../support/rule-tester';

const CHILD = activity('Detail', 'android:parentActivityName=".Main"');
const leaves = { severity: 'info', message: /Back leaves the app.*Detail/ };

const JAVA = `
  public class Main extends AppCompatActivity {}
  public class Detail extends AppCompatActivity {
    public static Intent forOrder(Context context, long id) { return new Intent(context, Detail.class).putExtra("id", id); }
  }
  public class Push extends FirebaseMessagingService {
    void show(NotificationCompat.Builder builder, long id) {
      Intent open = Detail.forOrder(this, id);
      PendingIntent tap = PendingIntent.«getActivity»(this, 0, open, 0);
      builder.setContentIntent(tap);
    }
  }`;
const PENDING = 'PendingIntent tap = PendingIntent.getActivity(this, 0, open, 0);';

testRule('notification-without-parent', {
  'Java: cured by a TaskStackBuilder, step by step': [
    [LAUNCHER, CHILD],
    {
      java: JAVA,
      ...leaves,
      mend: {
        [PENDING]: `TaskStackBuilder stack = TaskStackBuilder.create(this);
          stack.addParentStack(Detail.class);
          stack.addNextIntent(open);
          PendingIntent tap = stack.getPendingIntent(0, 0);`,
      },
    },
  ],
  'Java: cured by getActivities': [
    [LAUNCHER, CHILD],
    {
      java: JAVA,
      ...leaves,
      mend: {
        [PENDING]: `Intent[] stack = { Intent.makeRestartActivityTask(new ComponentName(this, Main.class)), open };
          PendingIntent tap = PendingIntent.getActivities(this, 0, stack, 0);`,
      },
    },
  ],
  'Kotlin: a TaskStackBuilder with no parents': [
    [LAUNCHER, CHILD],
    {
      kotlin: `
        class Main : AppCompatActivity()
        class Detail : AppCompatActivity()
        class Notifier(private val context: Context) {
          fun tap() = TaskStackBuilder.create(context).run {
            addNextIntent(Intent(context, Detail::class.java))
            «getPendingIntent»(0, PendingIntent.FLAG_IMMUTABLE)
          }
        }`,
      ...leaves,
      mend: { addNextIntent: 'addNextIntentWithParentStack' },
    },
  ],
  "Kotlin: a parent in the support library's meta-data": [
    [
      LAUNCHER,
      '<activity android:name=".Detail"><meta-data android:name="android.support.PARENT_ACTIVITY" android:value=".Main" /></activity>',
    ],
    {
      kotlin: `
        fun Context.replyTap() = PendingIntent.«getActivity»(this, 0, Intent(this, Detail::class.java), 0)
        class Detail : AppCompatActivity()`,
      ...leaves,
    },
  ],
  'Kotlin: the screen goes up by itself when it is the root': [
    [LAUNCHER, CHILD],
    {
      kotlin: `
        class Main : Activity()
        class Detail : Activity() {
          override fun onBackPressed() {
            if (isTaskRoot) startActivity(Intent(this, Main::class.java))
            finish()
          }
        }
        class Push : Service() { fun tap() = PendingIntent.getActivity(this, 0, Intent(this, Detail::class.java), 0) }`,
    },
  ],
  'Java: no parent is declared': [[LAUNCHER, DETAIL], { java: JAVA.replace(/[«»]/g, '') }],
});
