import { expect, test } from 'vitest';
import { behaviourOf } from '../../src/behaviour/behaviour';
import { landingOf } from '../../src/behaviour/forwards';
import { nameOf } from '../../src/behaviour/hops';
import { activity, DETAIL, ICON, LAUNCHER, LINK, lintFiles, SHARE, TRANSLUCENT } from '../support/app';
import { appOf, testQuiet } from '../support/rule-tester';

async function behaviourIn(activities, options = {}) {
  return behaviourOf((await lintFiles(appOf(activities, options).contents)).context);
}

const screenNamed = (behaviour, name) =>
  behaviour.screenOf(behaviour.project.app.activities.find((one) => nameOf(one) === name));
const service = (body) => ({ kotlin: `class Sync : Service() {\nfun run() {\n${body}\n}\n}` });
const TAP = 'PendingIntent.getActivity(this, 0, Intent(this, Detail::class.java), 0)';
const NEW_TASK = 'Intent.FLAG_ACTIVITY_NEW_TASK';

test.each([
  [`builder.setContentIntent(${TAP})`, ['notification']],
  [`views.setOnClickPendingIntent(1, ${TAP})`, ['widget']],
  [`startActivity(Intent(this, Detail::class.java).addFlags(${NEW_TASK}))`, ['service']],
  [`dataset.setAuthentication(${TAP}.intentSender)`, []],
  [`adapter.enableForegroundDispatch(screen, ${TAP}, null, null)`, []],
  [`CustomTabsIntent.Builder().addMenuItem(label, ${TAP})`, []],
  [`Control.StatefulBuilder(id, ${TAP})`, ['tile']],
  [`if (Build.VERSION.SDK_INT >= 31) post(${TAP}) else post(${TAP})`, ['notification']],
])('%s gives the doors %j', async (body, kinds) => {
  const { doors } = await behaviourIn([LAUNCHER, DETAIL], service(body));
  expect(doors.map(({ kind, hop }) => `${kind} ${hop.evidence.kind}`)).toEqual(kinds.map((kind) => `${kind} code`));
});

test('a manifest by itself gives its filters as doors, and its screens as moves', async () => {
  const behaviour = await behaviourIn([activity('Main', '', ICON + LINK + SHARE), DETAIL]);
  expect(behaviour.doors.map(({ label }) => label)).toEqual(['Link shop://open', 'Share text/plain']);
  const moves = behaviour.movesOf(behaviour.main);
  expect(moves.map(({ hop }) => `${nameOf(hop.target)} ${hop.evidence.kind}`)).toEqual(['Detail manifest']);
});

test('where the code shows who starts a screen, no other screen does', async () => {
  const behaviour = await behaviourIn([LAUNCHER, DETAIL, activity('Scan')], {
    kotlin: `
      class Main : Activity() {
        fun next() = startActivity(Intent(this, Detail::class.java))
      }
      class Detail : Activity() {
        fun scan() = startActivity(Intent(this, Scan::class.java))
      }
      class Scan : Activity()`,
  });
  const targets = (name) =>
    behaviour.movesOf(screenNamed(behaviour, name).activity).map((move) => nameOf(landingOf(move)));
  expect(['Main', 'Detail', 'Scan'].map(targets)).toEqual([['Detail'], ['Scan'], []]);
});

test("a splash that is out of view leads to the framework's activity that keeps its history", async () => {
  const { main } = await behaviourIn(
    [activity('Boot', '', ICON), activity('Share', 'android:noHistory="true"', SHARE), activity('Main', '', LINK)],
    { kotlin: 'class Share : ReactActivity()\nclass Main : ReactActivity()' },
  );
  expect(nameOf(main)).toBe('Main');
});

test("only a screen's own see-through theme marks it as an errand", async () => {
  const own = await behaviourIn([LAUNCHER, activity('Detail', TRANSLUCENT)]);
  const shared = await behaviourIn([LAUNCHER, DETAIL], { application: TRANSLUCENT });
  expect([own, shared].map((behaviour) => screenNamed(behaviour, 'Detail').lingers)).toEqual([false, true]);
});

test('a start through a shared helper is placed where its target is named', async () => {
  const { contents, ranges } = appOf([LAUNCHER, DETAIL], {
    kotlin: `
      inline fun <reified T : Activity> Context.open() {
        startActivity(Intent(this, T::class.java))
      }
      class Main : Activity() {
        fun next() {
          «open»<Detail>()
        }
      }`,
  });
  const behaviour = behaviourOf((await lintFiles(contents)).context);
  expect(behaviour.movesOf(behaviour.main).map(({ hop }) => hop.evidence.place)).toEqual(ranges);
});

test('trying other code leaves the behaviour of the app as it is', async () => {
  const behaviour = await behaviourIn([LAUNCHER, DETAIL], service(`post(${TAP})`));
  expect(behaviourOf({ project: behaviour.project, navigation: null }).doors).toEqual([]);
  expect(behaviourOf(behaviour)).toBe(behaviour);
});

test.each([
  ['// post()', 0],
  ['post()', 1],
  ['', 1],
])('a private function beside %j gives %d doors', async (use, count) => {
  const kotlin = `class Sync : Service() {\nfun run() {\n${use}\n}\nprivate fun post() = notify(${TAP})\n}`;
  expect((await behaviourIn([LAUNCHER, DETAIL], { kotlin })).doors).toHaveLength(count);
});

test("a router's many targets are only assumed to be open to each of its callers", async () => {
  const behaviour = await behaviourIn(
    [LAUNCHER, ...['Detail', 'Album', 'Post', 'User'].map((name) => activity(name))],
    {
      kotlin: `
      class Main : Activity() {
        fun next() = startActivity(Intent(this, Detail::class.java))
      }
      class Detail : Activity() {
        fun onLink(url: String) = Links.open(this, url)
      }
      object Links {
        fun open(from: Activity, url: String) {
          if (isAlbum(url)) from.startActivity(Intent(from, Album::class.java))
          else if (isPost(url)) from.startActivity(Intent(from, Post::class.java))
          else from.startActivity(Intent(from, User::class.java))
        }
      }`,
    },
  );
  const moves = behaviour.movesOf(screenNamed(behaviour, 'Detail').activity);
  expect(moves.map(({ hop }) => hop.evidence.kind)).toEqual(['assumed', 'assumed', 'assumed']);
});

const starting = (flagging) => [
  [LAUNCHER, DETAIL],
  service(`val intent = Intent(this, Detail::class.java)\n${flagging}\nstartActivity(intent)`),
];

testQuiet({
  'a notification is posted only from a catch': [
    [LAUNCHER],
    service(`try {\nload()\n} catch (failure: Exception) {\npost(${TAP.replace('Detail', 'Main')})\n}`),
  ],
  'only the system starts an exported screen without a filter': [
    [activity('Main', 'android:launchMode="singleTask"', ICON), activity('Detail', 'android:exported="true"')],
    { kotlin: 'class Main : FlutterActivity()\nclass Detail : Activity()' },
  ],
  "a framework's only link is a login's redirect": [
    [
      activity(
        'Main',
        'android:launchMode="singleTop"',
        ICON + LINK.replace('"shop"', '"shop" android:host="app-auth"'),
      ),
    ],
    { kotlin: 'class Main : FlutterActivity()' },
  ],
  'a singleInstance dialog is excluded from Recents': [
    [
      LAUNCHER,
      activity(
        'Detail',
        'android:launchMode="singleInstance" android:excludeFromRecents="true" android:theme="@android:style/Theme.Dialog"',
      ),
    ],
    service(`post(${TAP})`),
  ],
  'a singleTask launcher leads only to screens for reading': [
    [
      activity('Main', 'android:launchMode="singleTask"', ICON),
      ...['Detail', 'About', 'Help'].map((name) => activity(name)),
    ],
    {
      kotlin: [
        'class Main : Activity() {\nfun next() = startActivity(Intent(this, Detail::class.java))\n}',
        ...['Detail', 'About', 'Help'].map((name) => `class ${name} : AppCompatActivity(R.layout.page)`),
      ].join('\n'),
    },
  ],
  'a service hands its intent to a library': starting('Library.decorate(intent)'),
  'a service adds flags by arithmetic': starting(`intent.flags += ${NEW_TASK}`),
  'a service adds flags in a loop': starting('for (flag in wanted) intent.addFlags(flag)'),
  'a singleTask splash tests isTaskRoot.not()': [
    [activity('Boot', 'android:launchMode="singleTask"', ICON), activity('Main'), DETAIL],
    {
      kotlin: `
        class Boot : Activity() {
          override fun onCreate(saved: Bundle?) {
            if (isTaskRoot.not()) {
              finish()
              return
            }
            startActivity(Intent(this, Main::class.java))
            finish()
          }
        }
        class Main : Activity() {
          fun next() = startActivity(Intent(this, Detail::class.java))
        }`,
    },
  ],
});
