import { activity, DETAIL, LAUNCHER } from '../support/app';
import { testRule } from '../support/rule-tester';

const piles = { severity: 'info', message: 'adds one more card for Detail on every tap' };

const JAVA = `
  import static android.content.Intent.FLAG_ACTIVITY_MULTIPLE_TASK;
  import static android.content.Intent.FLAG_ACTIVITY_NEW_TASK;
  public class Detail extends AppCompatActivity {}
  public class Alerts extends BroadcastReceiver {
    private static final int OPEN = FLAG_ACTIVITY_NEW_TASK | FLAG_ACTIVITY_MULTIPLE_TASK;
    @Override public void onReceive(Context context, Intent alert) {
      Intent open = new Intent(context, Detail.class);
      open.setFlags(OPEN);
      post(new NotificationCompat.Builder(context, "alerts").setContentIntent(PendingIntent.«getActivity»(context, 0, open, 0)));
    }
  }`;
const UNMARKED = JAVA.replace(/[«»]/g, '');

testRule('multiple-task-piles-cards', {
  'Java: static imports and a constant': [
    [LAUNCHER, DETAIL],
    { java: JAVA, ...piles, mend: { '| FLAG_ACTIVITY_MULTIPLE_TASK': '| Intent.FLAG_ACTIVITY_CLEAR_TOP' } },
  ],
  'Kotlin: flags added one by one': [
    [LAUNCHER, DETAIL],
    {
      kotlin: `
        class Detail : ComponentActivity()
        object Alerts {
          fun tap(context: Context): PendingIntent {
            val open = Intent(context, Detail::class.java).also {
              it.addFlags(Intent.FLAG_ACTIVITY_NEW_TASK)
              it.addFlags(Intent.FLAG_ACTIVITY_MULTIPLE_TASK)
            }
            return PendingIntent.«getActivity»(context, 0, open, PendingIntent.FLAG_IMMUTABLE)
          }
        }`,
      ...piles,
    },
  ],
  'Java: documents are meant to have cards': [
    [LAUNCHER, DETAIL],
    { java: UNMARKED.replaceAll('NEW_TASK', 'NEW_DOCUMENT') },
  ],
  'Java: an excluded screen leaves no card': [
    [LAUNCHER, activity('Detail', 'android:excludeFromRecents="true" android:taskAffinity=""')],
    { java: UNMARKED },
  ],
  'Kotlin: a new window that the user asks for': [
    [LAUNCHER, DETAIL],
    {
      kotlin: `
        class Main : Activity() {
          fun newWindow() = startActivity(Intent(this, Detail::class.java).addFlags(Intent.FLAG_ACTIVITY_NEW_TASK or Intent.FLAG_ACTIVITY_MULTIPLE_TASK))
        }`,
    },
  ],
});
