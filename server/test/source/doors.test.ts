import { describe, expect, it } from 'vitest';
import { CLEAR_TOP, NEW_TASK, inJava, inKotlin, route, routesIn, startsIn } from './app';
import { LANGUAGES, startsOfBody } from './kinds';

const PENDING = 'PendingIntent.getActivity(this, 0, NEW(Detail), 0)';
const BUILDER = 'TaskStackBuilder.create(this)';

describe.each(LANGUAGES)('in $name', (language) => {
  it.each([
    [`builder.setContentIntent(${PENDING});`, ['notification']],
    [`builder.addAction(1, "Reply", ${PENDING});`, ['notification-action']],
    [`new NotificationCompat.Action.Builder(1, "Reply", ${PENDING});`, ['notification-action']],
    [`VAL p = ${PENDING};\nbuilder.setContentIntent(p).setFullScreenIntent(p, true);`, ['notification', 'full-screen']],
    [`views.setOnClickPendingIntent(1, ${PENDING});`, ['widget']],
    [`startActivityAndCollapse(${PENDING});`, ['tile']],
    [`new AlarmManager.AlarmClockInfo(1, ${PENDING});`, ['alarm']],
    ['session.setSessionActivity(PendingIntentCompat.getActivity(this, 0, NEW(Detail), 0, false));', ['media']],
    [`${PENDING};`, [null]],
  ])('the PendingIntent of %s is for %j', async (body, uses) => {
    expect(await startsOfBody(language, body, 'Sync', 'Service')).toMatchObject(
      uses.map((use) => ({ via: 'pending-intent', target: 'app.Detail', origin: 'service', use })),
    );
  });

  it.each([
    [`${BUILDER}.addNextIntentWithParentStack(NEW(Detail)).getPendingIntent(0, 0);`, { stack: 'parents', below: [] }],
    [
      `VAL b = ${BUILDER};\nb.addNextIntent(NEW(Main));\nb.addNextIntent(NEW(Detail));\nb.startActivities();`,
      { via: 'start', stack: 'builder', below: [{ target: 'app.Main', flags: [] }] },
    ],
    ['new ShortcutInfoCompat.Builder(this, "a").setShortLabel("A").setIntent(NEW(Detail));', { via: 'shortcut' }],
    ['new Intent().putExtra(Intent.EXTRA_SHORTCUT_INTENT, NEW(Detail));', { via: 'shortcut' }],
    ['startActivityAndCollapse(NEW(Detail));', { via: 'start', use: 'tile', context: 'non-activity' }],
  ])('%s opens Detail', async (body, expected) => {
    expect(await startsOfBody(language, body, 'Tile', 'TileService')).toMatchObject([
      { target: 'app.Detail', ...expected },
    ]);
  });

  it.each([
    [
      'getPackageManager().getLaunchIntentForPackage(getPackageName())',
      { aim: 'launcher', flags: [{ flag: 'NEW_TASK' }] },
    ],
    ['getPackageManager().getLaunchIntentForPackage("other.app")', { aim: 'unknown' }],
    ['new Intent(Intent.ACTION_VIEW, uri)', { aim: 'implicit', action: 'android.intent.action.VIEW', hasData: true }],
    ['NEW(Detail).setAction(Keys.ACTION_OPEN).addCategory("c")', { action: 'ACTION_OPEN', categories: ['c'] }],
    [
      'NEW(Detail).putExtra("a", 1).putExtra(Keys.ID, 2).putExtra(key(), 3)',
      { extras: ['a', 'ID', '?'], passesOn: false },
    ],
    ['NEW(Detail).setData(getIntent().getData())', { hasData: true, passesOn: true }],
    ['NEW(Detail).putExtras(getIntent())', { hasData: false, extras: ['?'], passesOn: true }],
    ['NEW(Detail).setFlags(getIntent().getFlags() and Intent.FLAG_GRANT_READ_URI_PERMISSION)', { flags: [] }],
  ])('%s is sent as it is built', async (intent, expected) => {
    expect(await startsOfBody(language, `startActivity(${intent});`)).toMatchObject([expected]);
  });

  it('reads a Custom Tab with its flags', async () => {
    const body = `VAL tab = new CustomTabsIntent.Builder().setShowTitle(true).build();
      tab.intent.addFlags(${NEW_TASK});
      tab.launchUrl(this, uri);`;
    expect(await startsOfBody(language, body)).toMatchObject([
      { aim: 'custom-tab', context: 'activity', flags: [{ flag: 'NEW_TASK' }] },
    ]);
  });

  it("adds a widget row's flags to its template", async () => {
    const body = `views.setPendingIntentTemplate(1, ${PENDING});
      row.setOnClickFillInIntent(2, new Intent().addFlags(${CLEAR_TOP}).putExtra("id", 1));`;
    expect(await startsOfBody(language, body)).toMatchObject([
      { use: 'widget', flags: [{ flag: 'CLEAR_TOP' }], extras: ['id'] },
    ]);
  });
});

it.each([
  inKotlin('startActivities(arrayOf(Intent(this, Main::class.java), Intent(this, Detail::class.java)))'),
  inJava('startActivities(new Intent[] { new Intent(this, Main.class), new Intent(this, Detail.class) });'),
])('reads the intents beneath another in %j', async (sources) => {
  expect(await startsIn(sources)).toMatchObject([
    { target: 'app.Detail', below: [{ target: 'app.Main' }], stack: null },
  ]);
});

describe('a helper', () => {
  const helpers = {
    'Flags.java': `class Flags { static final int FRESH = ${NEW_TASK} | ${CLEAR_TOP}; }`,
    'Starts.kt': `inline fun <reified T : Activity> Context.start(flags: Int = 0, block: Intent.() -> Unit = {}) {
        startActivity(Intent(this, T::class.java).addFlags(flags).apply(block))
      }`,
    'Starter.java': `class Starter {
      private final Intent intent;
      private final Context context;
      Starter(Context context) { this.context = context; intent = new Intent(context, Login.class); }
      Starter clearing() { intent.addFlags(${CLEAR_TOP}); return this; }
      void start() { context.startActivity(intent); }
    }`,
  };

  it.each([
    ['start<Detail>()', 'Detail [] non-activity'],
    ['start<Detail>(Flags.FRESH)', 'Detail [CLEAR_TOP NEW_TASK] non-activity'],
    [`start<Detail> { addFlags(${NEW_TASK}) }`, 'Detail [NEW_TASK] non-activity'],
    ['Starter(this).clearing().start()\nstopService(intent)', 'Login [CLEAR_TOP] non-activity'],
  ])('called by a service as %s makes %s', async (body, expected) => {
    const starts = await startsIn({ ...helpers, ...inKotlin(body, 'Sync : Service()') });
    const made = starts.filter(({ origin }) => origin === 'service');
    expect(made.map((start) => `${route(start)} ${start.context}`)).toEqual([expected]);
  });

  it('adds NEW_TASK only for a context that is no activity', async () => {
    const helper = `fun openDetail(c: Context) {
      val i = Intent(c, Detail::class.java)
      if (c !is Activity) i.addFlags(${NEW_TASK})
      c.startActivity(i)
    }`;
    const caller = inKotlin('openDetail(applicationContext)');
    expect(await routesIn({ 'Open.kt': helper, ...caller })).toBe('Detail [NEW_TASK]');
  });
});

it.each([
  ['@Composable fun Page() {\nval c = LocalContext.current\nButton(onClick = { c.START })\n}', 'activity'],
  ['class Job(val c: Context, p: WorkerParameters) : Worker(c, p) {\nfun doWork() = c.START\n}', 'non-activity'],
  ['class Nav(@ApplicationContext private val c: Context) {\nfun go() = c.START\n}', 'non-activity'],
])('knows the context of %s', async (code, context) => {
  const text = code.replace('START', 'startActivity(Intent(c, Detail::class.java))');
  expect(await startsIn({ 'Code.kt': text })).toMatchObject([{ context }]);
});
