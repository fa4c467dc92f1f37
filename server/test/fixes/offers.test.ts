import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { adviceFor } from '../../src/fixes/advice';
import { joinTitles } from '../../src/fixes/titles';
import { fixesFor } from '../../src/lint/fixes';
import { parseXml } from '../../src/xml/parse';
import {
  activity,
  alias,
  CODE,
  DETAIL,
  ICON,
  kotlin,
  LAUNCHER,
  LINK,
  lintFiles,
  MAIN,
  manifest,
  SHARE,
} from '../support/app';
import { remediesIn } from './curing';
import { trappedApp } from './launcher-cases';

async function offersFor(contents, rule) {
  const linted = await lintFiles(contents);
  const finding = linted.findings.find((one) => one.rule === rule);
  return { fixes: await fixesFor(linted, linted.context, finding), advice: adviceFor(linted.context, finding) };
}

test.each([
  [
    'singleTask',
    'launcher-clears-stack',
    'Use singleTop for MainActivity, but links or shares will open a second copy',
  ],
  [
    'singleTop',
    'link-duplicates-activity',
    'Use singleTask for MainActivity, but the icon will close the screens above it',
  ],
])('as %s, the cure comes before the trade', async (mode, rule, trade) => {
  const { fixes, advice } = await offersFor(trappedApp(mode), rule);
  expect(fixes.map(({ title }) => title)).toEqual([
    'Add a launcher activity that opens MainActivity as singleTask',
    trade,
  ]);
  expect(fixes[0].creates).toEqual([expect.stringMatching(/LauncherActivity\.kt$/)]);
  expect(advice).toEqual([]);
});

test('singleTask names the payload that it would drop', async () => {
  const code = `class Main : Activity() {
    override fun onCreate(state: Bundle?) { super.onCreate(state); title = intent.dataString }
}`;
  const app = { [MAIN]: manifest(activity('Main', '', ICON + LINK)), [CODE]: kotlin(code) };
  const { fixes } = await offersFor(app, 'link-duplicates-activity');
  const trade = fixes.find(({ action }) => action === 'Use singleTask for Main');
  expect(trade.costs.map(({ rule }) => rule)).toContain('intent-dropped');
  expect(trade.prices.filter((price) => price.includes('dropped'))).toEqual([expect.stringContaining('onNewIntent')]);
});

test('a candidate that silences the rule but leaves the surprise is no cure', async () => {
  const linted = await lintFiles({ [MAIN]: manifest([LAUNCHER, activity('Help', 'android:taskAffinity=":help"')]) });
  const finding = linted.findings.find(({ rule }) => rule === 'affinity-ignored');
  // Without the attribute, Help still opens in the app's task.
  const removal = finding.fixes().find(({ title }) => title === 'Remove taskAffinity');
  const offered = (kind) => fixesFor(linted, linted.context, { ...finding, fixes: () => [{ ...removal, kind }] });
  expect([(await offered('cure')).length, (await offered('tidy')).length]).toEqual([0, 1]);
});

test("a safe fix does not pay for another screen's fault that it uncovers", async () => {
  const main = activity('Main', 'android:launchMode="singleTask"', ICON);
  const pay = activity('Pay', 'android:launchMode="SingleTop" android:parentActivityName=".Main"');
  const { fixes } = await offersFor({ [MAIN]: manifest([main, pay]) }, 'invalid-value');
  expect(fixes).toMatchObject([{ title: 'Use singleTop', isSafe: true }]);
});

test('a flag that does nothing is removed for free, or given its effect at a price', async () => {
  const code = `class Main : Activity() {
    fun go() = startActivity(Intent(this, Detail::class.java).addFlags(Intent.FLAG_ACTIVITY_CLEAR_TASK))
}
class Detail : Activity()`;
  const { fixes } = await offersFor({ [MAIN]: manifest([LAUNCHER, DETAIL]), [CODE]: kotlin(code) }, 'flag-ignored');
  expect(fixes.map(({ title }) => title)).toEqual([
    'Remove CLEAR_TASK from the start of Detail',
    'Add NEW_TASK to the start of Detail, but it will close every open screen',
  ]);
});

test('what an alias repeated of the screen goes, once it leads to the launcher', async () => {
  const app = trappedApp('singleTask');
  const gold = alias('Gold', 'ui.MainActivity', 'android:enabled="false" android:launchMode="singleTask"', ICON);
  app[MAIN] = app[MAIN].replace('</application>', `${gold}$&`);
  const [{ prices, after }] = (await offersFor(app, 'launcher-clears-stack')).fixes;
  expect(prices).toEqual([]);
  expect(after.textOf(MAIN)).toContain(alias('Gold', 'ui.LauncherActivity', 'android:enabled="false"', ICON));
});

test.each([
  ['Remove noHistory from Share', 'Use singleTask for Share', 'use singleTask for it'],
  ['Add NEW_TASK to the start of Share', 'Add CLEAR_TOP to the start of Share', 'add CLEAR_TOP to it'],
  ['Add NEW_TASK to the start of Share', 'Use singleTask for Share', 'use singleTask for Share'],
  ['Use singleTop for Share', 'Add CLEAR_TOP to the start of Share', 'add CLEAR_TOP to the start of Share'],
])('"%s" and "%s" are one title', (first, second, rest) => {
  expect(joinTitles(first, second)).toBe(`${first}, and ${rest}`);
});

test('what a trade brings is cured with it where that can be', async () => {
  const code = `class Main : Activity()
class Detail : Activity()
class Tile : TileService() {
    override fun onClick() { startActivityAndCollapse(Intent(this, Detail::class.java)) }
}`;
  const app = { [MAIN]: manifest([LAUNCHER, DETAIL]), [CODE]: kotlin(code) };
  const { fixes } = await offersFor(app, 'context-start-without-new-task');
  expect(fixes[0].prices).toEqual([]);
  expect(fixes[0].after.textOf(CODE)).toMatch(/addFlags\(\S+NEW_TASK or\s+\S+CLEAR_TOP or\s+\S+SINGLE_TOP\)\)/);
});

test("a cure that leaves its screen one warning is also offered with that one's cure", async () => {
  const code = `class Main : Activity() {
    fun open() = startActivity(Intent(this, Detail::class.java))
}
class Detail : Activity() {
    lateinit var note: EditText
}
class Pushes : Service() {
    fun notify() = Notification.Builder(this)
        .setContentIntent(PendingIntent.getActivity(this, 0, Intent(this, Main::class.java).putExtra("id", id), 0))
}`;
  const app = { [MAIN]: manifest([LAUNCHER, DETAIL]), [CODE]: kotlin(code) };
  const guard = 'Finish Main when the icon starts it above other screens';
  expect((await offersFor(app, 'icon-stacks-launcher')).fixes.map(({ title }) => title)).toEqual([
    guard,
    `${guard}, and add CLEAR_TOP and SINGLE_TOP to the PendingIntent to Main`,
  ]);
});

test('a cure may take three changes', async () => {
  const code = `class Main : Activity() {
    fun signIn() = CustomTabsIntent.Builder().build().launchUrl(this, Uri.parse("https://id.example.com/"))
}
class Back : Activity() {
    override fun onCreate(state: Bundle?) {
        super.onCreate(state)
        startActivity(Intent(this, Main::class.java).addFlags(Intent.FLAG_ACTIVITY_REORDER_TO_FRONT))
        finish()
    }
}`;
  const app = { [MAIN]: manifest([LAUNCHER, activity('Back', '', LINK)]), [CODE]: kotlin(code) };
  const [{ title, prices }] = (await offersFor(app, 'custom-tab-left-behind')).fixes;
  expect(title).toMatch(/^Replace REORDER_TO_FRONT .*, add NEW_TASK to it, and finish Main when/);
  expect(prices).toEqual([]);
});

test("reading a new intent is advice, in the class's language, and never a fix", async () => {
  const java = `package com.example;
class Main extends android.app.Activity {
  protected void onCreate(Bundle state) { super.onCreate(state); setTitle(getIntent().getStringExtra("a")); }
}`;
  const app = {
    [MAIN]: manifest(activity('Main', 'android:launchMode="singleTask"', ICON + SHARE)),
    '/app/src/main/java/Main.java': java,
  };
  const { fixes, advice } = await offersFor(app, 'intent-dropped');
  expect(fixes.filter(({ title }) => title.includes('onNewIntent'))).toEqual([]);
  expect(advice[0]).toMatchObject({
    title: 'Read the new intent in Main.onNewIntent',
    snippets: [{ language: 'java', text: expect.stringContaining('void onNewIntent(Intent intent)') }],
  });
});

async function adviceIn(contents, file, choose) {
  const { context } = await lintFiles(contents, { file });
  return adviceFor(context, { cures: () => [[choose(remediesIn(context))]] })[0].snippets;
}

/** Runs a config plugin as Expo would, on a manifest of one activity. */
function prebuild(plugin) {
  const icon = { category: [{ $: { 'android:name': 'android.intent.category.LAUNCHER' } }] };
  const main = {
    $: { 'android:name': '.MainActivity', 'android:theme': '@style/Splash' },
    'intent-filter': [icon, {}],
  };
  const application = { activity: [main] };
  const written = {};
  const modules = {
    fs: { mkdirSync() {}, writeFileSync: (file, text) => (written[file] = text) },
    'expo/config-plugins': {
      AndroidConfig: { Manifest: { getMainApplicationOrThrow: () => application, getMainActivityOrThrow: () => main } },
      withAndroidManifest: (config, change) => change(config),
      withDangerousMod: (config, [, change]) => change(config),
    },
  };
  const module = {};
  runInNewContext(plugin, { module, require: (name) => modules[name] });
  module.exports({ android: { package: 'com.shop' }, modRequest: { platformProjectRoot: 'android' } });
  return { activities: application.activity, written };
}

const EXPO = { '/app.json': '{ "expo": { "scheme": "shop", "android": { "package": "com.shop" } } }' };

test('an Expo app is given a config plugin that sets the value', async () => {
  const [{ text }] = await adviceIn(EXPO, '/app.json', ({ set }) => set('MainActivity', 'launchMode', 'singleTop'));
  expect(prebuild(text).activities[0].$['android:launchMode']).toBe('singleTop');
});

test('an Expo app is given a config plugin that adds the launcher', async () => {
  const [{ text }] = await adviceIn(EXPO, '/app.json', ({ of }) => of('launcher-activity', 'MainActivity'));
  const { activities, written } = prebuild(text);
  expect(activities.map((one) => [one.$['android:name'], one['intent-filter'].length])).toEqual([
    ['.MainActivity', 1],
    ['.LauncherActivity', 1],
  ]);
  expect(written['android/app/src/main/java/com/shop/LauncherActivity.kt']).toMatch(/^package com\.shop\n\nimport/);
});

test('a Cordova app is given lines for config.xml, and the class', async () => {
  const app = { '/config.xml': '<widget id="com.shop" />', '/www/index.html': '' };
  const [xml, java] = await adviceIn(app, '/config.xml', ({ of }) => of('launcher-activity', 'MainActivity'));
  expect(parseXml(`<a xmlns:android="a">${xml.text}</a>`).errors).toEqual([]);
  expect(xml.text).toContain('target="app/src/main/java/com/shop/LauncherActivity.java"');
  expect(java.text).toContain('package com.shop;');
});
