import { expect, test } from 'vitest';
import { iconsOf, simpleName } from '../../src/manifest/app';
import { MAIN } from '../support/app';
import { cure } from './curing';
import {
  ICON_FILTER,
  JAVA_MAIN,
  KOTLIN_MAIN,
  launcherApp,
  launching,
  LINK_FILTER,
  manifestWith,
  SOURCES,
} from './launcher-cases';

const SINGLE_TASK = '\n            android:launchMode="singleTask"';
const launcher = (attributes, children) => `
        <activity
            android:name=".ui.LauncherActivity"
            android:exported="true"${attributes}${children ? `>${children}\n        </activity>` : ' />'}`;
const activityIn = ({ after }, name) => after.project.app.activities.find((one) => simpleName(one) === name);

test('the icon, its shortcuts and its looks go to the launcher, and all else stays', async () => {
  const looks = '\n            android:label="@string/a&amp;b"\n            android:theme="@style/Splash"';
  const attributes = `${looks}\n            android:configChanges="orientation"`;
  const shortcuts =
    '\n            <meta-data android:name="android.app.shortcuts" android:resource="@xml/shortcuts" />';
  const theme = '\n            <meta-data android:name="io.flutter.NormalTheme" android:resource="@style/Normal" />';
  const app = launcherApp({ attributes, children: theme + ICON_FILTER + shortcuts + LINK_FILTER });
  const { changed, prices } = await cure(app, launching);
  expect(changed[MAIN]).toBe(
    manifestWith({
      attributes: attributes + SINGLE_TASK,
      children: theme + LINK_FILTER,
      more: launcher(looks, ICON_FILTER + shortcuts),
    }),
  );
  expect(prices).toEqual([]);
});

test.each([
  [KOTLIN_MAIN, /^package com\.example\.ui\n[^]*\nclass LauncherActivity : Activity\(\) {\n {4}override/],
  [JAVA_MAIN, /^package com\.example\.ui;\n[^]*\npublic class LauncherActivity extends Activity {\n\t@Override/],
])('beside %s, the class is read as a guard that hands its intent on', async (source, shape) => {
  const { changed, after } = await cure(launcherApp({}, source), launching);
  expect(changed[source.replace('MainActivity', 'LauncherActivity')]).toMatch(shape);
  const name = 'com.example.ui.LauncherActivity';
  expect(after.navigation.screen(name).guardsTaskRoot).not.toBeNull();
  expect(after.navigation.startsFrom(name)).toMatchObject([
    { target: 'com.example.ui.MainActivity', flags: [], passesOn: true, when: 'opening', guard: { isAlways: true } },
  ]);
});

test("a screen whose class is a library's gets a Java launcher in the app's package", async () => {
  const app = { ...launcherApp({}, null), '/app/src/main/java/com/example/Push.java': 'class Push extends Service {}' };
  const { changed } = await cure(app, launching);
  expect(changed['/app/src/main/java/com/example/LauncherActivity.java']).toContain(
    'import com.example.ui.MainActivity;',
  );
});

/** The screen's class is in a library module, and the app's only code is a feature's. */
function appOverLibrary(modifier) {
  const app = launcherApp({ more: '<activity android:name=".widget.setup.Setup" />' }, null);
  return {
    ...app,
    '/settings.gradle': "include ':app', ':ui'",
    '/app/build.gradle': `${app['/app/build.gradle']}\ndependencies { implementation project(':ui') }`,
    '/ui/build.gradle': "plugins { id 'com.android.library' }\nandroid { namespace 'com.example.ui' }",
    '/ui/src/main/AndroidManifest.xml': '<manifest />',
    '/ui/src/main/kotlin/MainActivity.kt': SOURCES[KOTLIN_MAIN].replace('class', `${modifier} class`),
    '/app/src/main/kotlin/com/example/widget/setup/Setup.kt':
      'package com.example.widget.setup\n\nclass Setup : Activity()\n',
  };
}

test("a screen in another module gets a launcher in the app's package, unless it is internal", async () => {
  const { changed } = await cure(appOverLibrary('open'), launching);
  expect(changed['/app/src/main/kotlin/com/example/LauncherActivity.kt']).toMatch(/^package com\.example\n/);
  expect(await cure(appOverLibrary('internal'), launching)).toBeNull();
});

test('a filter that has other actions keeps them', async () => {
  const other = '\n                <action android:name="android.intent.action.MUSIC_PLAYER" />';
  const cured = await cure(launcherApp({ children: ICON_FILTER.replace('>', `>${other}`) }), launching);
  const actionsOf = (name) => activityIn(cured, name).filters.flatMap(({ actions }) => actions);
  expect(actionsOf('MainActivity')).toEqual(['android.intent.action.MUSIC_PLAYER']);
  expect(cured.changed[MAIN]).toContain(launcher('', ICON_FILTER));
});

test('aliases keep their names, and so their pinned icons', async () => {
  const alias = (name, children, more = '') =>
    `\n<activity-alias android:name=".${name}" android:targetActivity=".ui.MainActivity" android:exported="true"${more}>${children}</activity-alias>`;
  const more =
    alias('Blue', ICON_FILTER) + alias('Gold', ICON_FILTER, ' android:enabled="false"') + alias('Link', LINK_FILTER);
  const cured = await cure(launcherApp({ children: LINK_FILTER, more }), launching);
  const targets = ['Blue', 'Gold', 'Link'].map((name) => simpleName(activityIn(cured, name).aliasOf));
  expect(targets).toEqual(['LauncherActivity', 'LauncherActivity', 'MainActivity']);
  expect(iconsOf(cured.after.project.app).map(simpleName)).toEqual(['Blue']);
});

test('a screen that was exported only by its filter stays so, for the icons that name it', async () => {
  const app = launcherApp({ children: ICON_FILTER });
  app[MAIN] = app[MAIN].replace(/\s+android:exported="true"/, '');
  expect(activityIn(await cure(app, launching), 'MainActivity')).toMatchObject({ exported: true, filters: [] });
});

test.each([
  ['its own', { attributes: ' android:taskAffinity=""' }, 'com.example'],
  ["the application's", { application: ' android:taskAffinity=""' }, 'com.example'],
  ['a named one', { attributes: ' android:taskAffinity="a.shop"' }, 'a.shop'],
])('the two share a task where the affinity is %s', async (_name, parts, affinity) => {
  const cured = await cure(launcherApp(parts), launching);
  expect(cured.after.project.app.activities.map(({ taskAffinity }) => taskAffinity)).toEqual([affinity, affinity]);
  expect(cured.prices).toEqual(affinity === 'a.shop' ? [] : [expect.stringContaining('before Android 11')]);
});

test('from Android 11 on, an empty affinity guards nothing, and losing it is no price', async () => {
  const app = launcherApp({ attributes: ' android:taskAffinity=""' }, KOTLIN_MAIN, 30);
  expect((await cure(app, launching)).prices).toEqual([]);
});

test('a name that is taken is passed over', async () => {
  const taken = KOTLIN_MAIN.replace('MainActivity.kt', 'LauncherActivity.java');
  const { changed } = await cure({ ...launcherApp(), [taken]: '' }, launching);
  expect(Object.keys(changed)).toEqual([MAIN, KOTLIN_MAIN.replace('MainActivity', 'IconActivity')]);
});

test('another variant that has an icon of its own is named', async () => {
  const app = { ...launcherApp(), '/app/src/debug/AndroidManifest.xml': manifestWith({ children: ICON_FILTER }) };
  expect((await cure(app, launching, { variant: 'release' })).prices).toEqual([
    'the icon must be moved by hand in debug',
  ]);
});

test("another variant's icon alias is named", async () => {
  const more = `<activity-alias android:name=".Beta" android:targetActivity=".ui.MainActivity">${ICON_FILTER}</activity-alias>`;
  const app = { ...launcherApp(), '/app/src/debug/AndroidManifest.xml': manifestWith({ children: '', more }) };
  const { prices } = await cure(app, launching, { variant: 'release' });
  expect(prices).toEqual(['the icon must be moved by hand in debug']);
});

test.each([
  ['builder.setActivity(screen)', 'setActivity'],
  ['packageManager.setComponentEnabledSetting(screen, 2, 1)', 'setComponentEnabledSetting'],
  ['println(screen)', null],
])('code that takes the screen for the icon is named: %s', async (use, name) => {
  const app = launcherApp();
  app[KOTLIN_MAIN] += `fun use() {\n  val screen = ComponentName(context, MainActivity::class.java)\n  ${use}\n}\n`;
  expect((await cure(app, launching)).prices).toEqual(name ? [expect.stringContaining(name)] : []);
});

test("a filter's comment moves with it, and no blank line is left in its place", async () => {
  const [icon, links] = ['The icon', 'Links'].map((words) => `\n            <!-- ${words} -->`);
  const { changed } = await cure(launcherApp({ children: `${icon}${ICON_FILTER}\n${links}${LINK_FILTER}` }), launching);
  const more = launcher('', icon + ICON_FILTER);
  expect(changed[MAIN]).toBe(manifestWith({ attributes: SINGLE_TASK, children: links + LINK_FILTER, more }));
});

test('a comment that heads several filters stays', async () => {
  const head = '\n            <!-- Ways in -->';
  const { changed } = await cure(launcherApp({ children: head + ICON_FILTER + LINK_FILTER }), launching);
  const more = launcher('', ICON_FILTER);
  expect(changed[MAIN]).toBe(manifestWith({ attributes: SINGLE_TASK, children: head + LINK_FILTER, more }));
});

test.each([
  ['/*\n * Copyright 2024 Shop\n */\n\n', true],
  ['// SPDX-License-Identifier: MIT\n', true],
  ['// MainActivity.kt, copyright Shop\n', false],
  ['// The first screen.\n', false],
])('of the header %j, only a licence is copied', async (header, isCopied) => {
  const app = launcherApp();
  app[KOTLIN_MAIN] = header + app[KOTLIN_MAIN];
  const text = (await cure(app, launching)).changed[KOTLIN_MAIN.replace('MainActivity', 'LauncherActivity')];
  expect(text.slice(0, text.indexOf('package '))).toBe(isCopied ? header : '');
});

test('a screen behind the launcher is known to cope without a payload', async () => {
  const app = launcherApp();
  const { changed } = await cure(app, launching);
  expect((await cure({ ...app, ...changed }, ({ of }) => of('ignore-history', 'MainActivity'))).prices).toEqual([]);
});

test('a home screen, and an app whose code is not in view, get no launcher', async () => {
  const home = ICON_FILTER.replace('</', '<category android:name="android.intent.category.HOME" /></');
  expect(await cure(launcherApp({ children: home }), launching)).toBeNull();
  expect(await cure(launcherApp(), launching, { readsCode: false })).toBeNull();
});
