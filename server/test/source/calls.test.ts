import { describe, expect, it } from 'vitest';
import { JAVA_INTENT, KOTLIN_INTENT, NEW_TASK, inJava, inKotlin, route, routesIn, startsIn, type Sources } from './app';

const START = `startActivity(${KOTLIN_INTENT})`;
const JAVA_START = `startActivity(${JAVA_INTENT});`;
const SERVICE = 'Sync : Service()';

async function contextsIn(sources: Sources): Promise<string> {
  return (await startsIn(sources)).map(({ context, callerKind }) => `${context} in ${callerKind}`).join();
}

async function viasIn(sources: Sources): Promise<string> {
  return (await startsIn(sources)).map((start) => `${start.via} ${route(start)}`).join();
}

describe('the context of a start', () => {
  it.each([
    ['Main : Activity()', START, 'activity in activity'],
    ['Main : Activity()', `applicationContext.${START}`, 'non-activity in activity'],
    ['Main : Activity()', `val c: Context = application\nc.${START}`, 'non-activity in activity'],
    ['Main : Activity()', `baseContext.${START}`, 'unknown in activity'],
    ['Page : Fragment()', START, 'activity in fragment'],
    ['Page : Fragment()', `activity?.${START}`, 'activity in fragment'],
    ['App : Application()', START, 'non-activity in application'],
    [SERVICE, START, 'non-activity in service'],
    [SERVICE, `handler.post { ${START} }`, 'non-activity in service'],
    [SERVICE, `${KOTLIN_INTENT}.apply { startActivity(this) }`, 'non-activity in service'],
    [SERVICE, `ContextCompat.startActivity(this, ${KOTLIN_INTENT}, null)`, 'non-activity in service'],
    [SERVICE, `withCurrentScreen { ${START} }`, 'unknown in service'],
    [SERVICE, `withCurrentScreen { this@Sync.${START} }`, 'non-activity in service'],
    [SERVICE, `with(screen) { ${START} }`, 'unknown in service'],
    [SERVICE, `(screen ?: this).${START}`, 'unknown in service'],
    [SERVICE, `var c: Context = this\nview.post { c.${START} }\nc = screen`, 'unknown in service'],
    [SERVICE, `object : ContextWrapper(screen) {\nfun open() = ${START}\n}`, 'unknown in service'],
    ['Nav(val context: Context)', `context.${START}`, 'unknown in other'],
    ['Nav(val host: Activity)', `host.${START}`, 'activity in other'],
    ['Nav(val app: android.app.Application)', `app.${START}`, 'non-activity in other'],
    ['Nav(val applicationContext: Context)', `applicationContext.${START}`, 'unknown in other'],
    ['Nav(val routes: RoutingService)', `routes.${START}`, 'unknown in other'],
  ])('in Kotlin class %s, %s is %s', async (header, body, expected) => {
    expect(await contextsIn(inKotlin(body, header))).toBe(expected);
  });

  it.each([
    ['Main extends Activity', `getApplicationContext().${JAVA_START}`, 'non-activity in activity'],
    ['Main extends Activity', `post(() -> { Main.this.${JAVA_START} });`, 'activity in activity'],
    ['Page extends Fragment', `getActivity().${JAVA_START}`, 'activity in fragment'],
    ['Sync extends Service', `post(new Runnable() { void run() { ${JAVA_START} } });`, 'non-activity in service'],
    ['Row extends View', `getContext().${JAVA_START}`, 'unknown in other'],
  ])('in Java class %s, %s is %s', async (header, body, expected) => {
    expect(await contextsIn(inJava(body, header))).toBe(expected);
  });

  it('is found through a base class in another file', async () => {
    const base = { 'Worker.java': 'abstract class Worker extends android.app.Service {}' };
    expect(await contextsIn({ ...base, ...inKotlin(START, 'Sync : Worker()') })).toBe('non-activity in service');
  });

  const receiver = (keyword: string): Sources => ({
    'Boot.kt': `${keyword} Boot : BroadcastReceiver() {
      override fun onReceive(context: Context, intent: Intent) {
        context.startActivity(Intent(context, Main::class.java))
      }
    }`,
  });

  it('is no activity in a receiver that only the manifest can register', async () => {
    expect(await contextsIn(receiver('class'))).toBe('non-activity in receiver');
  });

  it.each([
    ['class', 'registerReceiver(Boot(), filter)', ''],
    ['class', 'registerReceiver(boot, filter)', '@Inject lateinit var boot: Boot'],
    ['object', 'registerReceiver(Boot, filter)', ''],
  ])('is unknown in a receiver %s after %s', async (keyword, body, members) => {
    expect(await contextsIn({ ...receiver(keyword), ...inKotlin(body, undefined, members) })).toBe(
      'unknown in receiver',
    );
  });
});

describe("the app's own startActivity", () => {
  const override = (header: string, change: string): Sources => ({
    'Base.kt': `open class ${header} {
      override fun startActivity(intent: Intent) {
        ${change}
        super.startActivity(intent)
      }
    }`,
  });
  const addFlag = `intent.addFlags(${NEW_TASK})`;

  it.each([
    ['Base : Service()', 'Sync : Base()', START, 'Detail ?'],
    ['Base : Service()', SERVICE, START, 'Detail []'],
    ['App : Application()', 'Main : Activity()', `applicationContext.${START}`, 'Detail ?'],
    ['Base : Activity()', 'Nav(val context: Context)', `context.${START}`, 'Detail ?'],
    ['Base : Activity()', 'Page : Fragment()', START, 'Detail ?'],
    ['Base : Activity()', 'Main : Activity()', `applicationContext.${START}`, 'Detail []'],
    ['Base : Activity()', 'Nav', `PendingIntent.getActivity(c, 0, ${KOTLIN_INTENT}, 0)`, 'Detail []'],
  ])('that adds a flag in %s, seen from %s by %s, leaves %s', async (base, header, body, expected) => {
    expect(await routesIn({ ...override(base, addFlag), ...inKotlin(body, header) })).toBe(expected);
  });

  it('leaves the flags known if it only passes the intent on', async () => {
    expect(await routesIn({ ...override('Base : Service()', ''), ...inKotlin(START, 'Sync : Base()') })).toBe(
      'Detail []',
    );
  });

  it('may do anything behind an interface', async () => {
    const router = { 'Router.java': 'interface Router { void startActivity(Intent intent); }' };
    expect(await routesIn({ ...router, ...inKotlin(`router.${START}`, 'Nav(val router: Router)') })).toBe('Detail ?');
  });

  it('may be an extension', async () => {
    const extension = {
      'Ext.kt': `fun Context.startActivity(intent: Intent, fresh: Boolean) {\n${addFlag}\nstartActivity(intent)\n}`,
    };
    const caller = inKotlin(`startActivity(${KOTLIN_INTENT}, true)`, SERVICE);
    expect(await routesIn({ ...extension, ...caller })).toBe('Detail [NEW_TASK]');
  });
});

describe('the way of a start', () => {
  const members = `val results = registerForActivityResult(ActivityResultContracts.StartActivityForResult()) { }
    val picker = registerForActivityResult(PickLogin()) { }
    val permission = registerForActivityResult(ActivityResultContracts.RequestPermission()) { }
    lateinit var typed: ActivityResultLauncher<Intent>
    lateinit var rocket: Rocket
    val NO_RESULT = -1`;
  const contract = {
    'PickLogin.kt': `class PickLogin : ActivityResultContract<Unit, Int>() {
      override fun createIntent(context: Context, input: Unit) = Intent(context, Login::class.java)
    }`,
  };

  it.each([
    [`startActivityForResult(${KOTLIN_INTENT}, 1)`, 'for-result Detail []'],
    [`startActivityForResult(${KOTLIN_INTENT}, -1)`, 'start Detail []'],
    [`startActivityForResult(${KOTLIN_INTENT}, NO_RESULT)`, 'start Detail []'],
    [`val code = -1\nstartActivityForResult(${KOTLIN_INTENT}, code)`, 'start Detail []'],
    [`startActivityForResult(${KOTLIN_INTENT}, if (a) 1 else -1)`, 'start Detail []'],
    [`ActivityCompat.startActivityForResult(this, ${KOTLIN_INTENT}, 1, null)`, 'for-result Detail []'],
    [`results.launch(${KOTLIN_INTENT}.addFlags(${NEW_TASK}))`, 'for-result Detail [NEW_TASK]'],
    [`typed.launch(${KOTLIN_INTENT})`, 'for-result Detail []'],
    ['picker.launch(Unit)', 'for-result Login []'],
    ['permission.launch(name)', ''],
    [`rocket.launch(${KOTLIN_INTENT})`, ''],
    [`val results: Rocket = build()\nresults.launch(${KOTLIN_INTENT})`, ''],
    [`inherited.launch(${KOTLIN_INTENT})`, 'start Detail ?'],
    ['scope.launch { work() }', ''],
    [`PendingIntent.getActivity(this, 0, ${KOTLIN_INTENT}, FLAG_IMMUTABLE)`, 'pending-intent Detail []'],
    [`PendingIntent.getService(this, 0, ${KOTLIN_INTENT}, 0)`, ''],
  ])('%s is "%s"', async (body, expected) => {
    expect(await viasIn({ ...contract, ...inKotlin(body, undefined, members) })).toBe(expected);
  });

  it.each([
    [`startActivityForResult(${JAVA_INTENT}, REQUEST);`, 'for-result Detail []'],
    [`results.launch(${JAVA_INTENT});`, 'for-result Detail []'],
    [
      `PendingIntent.getActivity(this, 0, ${JAVA_INTENT}.setFlags(${NEW_TASK}), 0);`,
      'pending-intent Detail [NEW_TASK]',
    ],
  ])('in Java, %s is "%s"', async (body, expected) => {
    const field =
      'ActivityResultLauncher<Intent> results = registerForActivityResult(new StartActivityForResult(), f);';
    expect(await viasIn(inJava(body, undefined, field))).toBe(expected);
  });
});

describe('finishing after a start', () => {
  it.each([
    [`${START}\nfinish()`, true],
    [`if (a) {\n${START}\n}\nfinishAffinity()`, true],
    [`${START}\nrequireActivity().finish()`, true],
    [`view.setOnClickListener {\n${START}\nfinish()\n}`, true],
    [START, false],
    [`${START}\nif (a) finish()`, false],
    [`if (a) ${START} else finish()`, false],
    [`if (a) {\n${START}\nreturn\n}\nfinish()`, false],
    [`${START}\nview.setOnClickListener { finish() }`, false],
    [`view.setOnClickListener { ${START} }\nfinish()`, false],
    [`${START}\nactionMode.finish()`, false],
  ])('%s: %s', async (body, finishes) => {
    expect((await startsIn(inKotlin(body))).map(({ finish }) => finish?.isAlways ?? false)).toEqual([finishes]);
  });

  it.each([
    [`${JAVA_START} Main.this.finish();`, true],
    [`switch (a) { case 1: ${JAVA_START} break; case 2: finish(); }`, false],
  ])('in Java, %s: %s', async (body, finishes) => {
    expect((await startsIn(inJava(body))).map(({ finish }) => finish?.isAlways ?? false)).toEqual([finishes]);
  });
});

it('tells a start in onCreate from one in its listeners', async () => {
  const onCreate = `override fun onCreate(state: Bundle?) {\n${START}\nview.setOnClickListener { ${START} }\n}`;
  const starts = await startsIn(inKotlin(START, undefined, onCreate));
  expect(starts.map(({ when }) => when)).toEqual(['opening', 'later', 'later']);
});
