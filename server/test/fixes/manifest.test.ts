import { expect, test } from 'vitest';
import { fixesFor } from '../../src/lint/fixes';
import { applyEdits } from '../../src/text/span';
import { activity, LAUNCHER, lintFiles, MAIN, manifest } from '../support/app';
import { cure } from './curing';

const CALL = 'android:launchMode="singleInstance" android:noHistory="true"';
const DEBUG = '/app/src/debug/AndroidManifest.xml';
const withCall = (attributes) => manifest([LAUNCHER, activity('Call', attributes)]);
const bare = (activities) => manifest(activities, { id: null, sdk: null });

test.each([
  ['android:launchMode', ''],
  ['android:noHistory, android:launchMode', ' tools:replace="android:noHistory"'],
  ['launchMode, android:noHistory', ' tools:replace="android:noHistory"'],
])('a removed attribute leaves tools:replace="%s"', async (names, left) => {
  const app = { [MAIN]: withCall(`${CALL} tools:replace="${names}"`) };
  const { changed } = await cure(app, ({ set }) => set('Call', 'launchMode', null));
  expect(changed[MAIN]).toBe(withCall(`android:noHistory="true"${left}`));
});

test('an attribute that is given leaves tools:remove', async () => {
  const app = { [MAIN]: withCall('tools:remove="android:label,android:launchMode"') };
  const { changed } = await cure(app, ({ set }) => set('Call', 'launchMode', 'singleTop'));
  expect(changed[MAIN]).toBe(withCall('tools:remove="android:label" android:launchMode="singleTop"'));
});

test('a renamed attribute is renamed in tools:replace', async () => {
  const text = withCall('android:lanchMode="singleTop" tools:replace="android:lanchMode"');
  const linted = await lintFiles({ [MAIN]: text });
  const [{ edits }] = await fixesFor(linted, linted.context, linted.findings[0]);
  expect(applyEdits(text, edits)).toBe(text.replaceAll('lanch', 'launch'));
});

test.each([
  ['this variant', 'debug'],
  ['another variant', null],
])('a value that %s repeats is changed there too', async (_name, variant) => {
  const app = { [MAIN]: withCall(CALL), [DEBUG]: bare(activity('Call', CALL)) };
  const { changed, after } = await cure(app, ({ set }) => set('Call', 'launchMode', 'singleTop'), { variant });
  expect(changed[DEBUG]).toBe(app[DEBUG].replace('singleInstance', 'singleTop'));
  expect(changed[MAIN]).toBe(app[MAIN].replace('singleInstance', 'singleTop'));
  expect(after.project.conflicts).toEqual([]);
});

test("a fix that would stop another variant's manifests from merging is not offered", async () => {
  const offered = async (overlay) => {
    const text = withCall('launchMode="singleTop"');
    const linted = await lintFiles({ [MAIN]: text, [DEBUG]: bare(activity('Call', overlay)) });
    return (await fixesFor(linted, linted.context, linted.findings[0])).map(({ action }) => action);
  };
  expect(await offered('')).toEqual([expect.stringMatching(/^Write android:launchMode/), 'Remove launchMode']);
  expect(await offered('android:launchMode="singleTask"')).toEqual(['Remove launchMode']);
});

test("two changes to a library's activity make one declaration", async () => {
  const app = {
    '/package.json': '{ "dependencies": { "react-native": "1", "calls": "1" } }',
    '/android/settings.gradle': "include ':app'",
    '/android/app/build.gradle':
      "apply plugin: 'com.android.application'\napply plugin: 'com.facebook.react'\nandroid { namespace 'com.example' }\nreact { autolinkLibrariesWithApp() }",
    [`/android${MAIN}`]: bare(LAUNCHER),
    '/node_modules/calls/package.json': '{}',
    '/node_modules/calls/android/build.gradle':
      "apply plugin: 'com.android.library'\nandroid { namespace 'org.calls' }",
    '/node_modules/calls/android/src/main/AndroidManifest.xml': bare(activity('Call', CALL)),
  };
  const choose = ({ set }) => [set('Call', 'launchMode', 'singleTop'), set('Call', 'noHistory', null)];
  const { changed } = await cure(app, choose, { file: `/android${MAIN}` });
  const markers = 'tools:replace="android:launchMode" tools:remove="android:noHistory"';
  expect(changed).toEqual({
    [`/android${MAIN}`]: bare([
      LAUNCHER,
      `<activity android:name="org.calls.Call" android:launchMode="singleTop" ${markers} />`,
    ]),
  });
});

const widget = (inner) =>
  `<widget id="com.example" xmlns="http://www.w3.org/ns/widgets">\n  <name>Shop</name>${inner}\n</widget>\n`;
const preference = (mode) => `\n  <preference name="AndroidLaunchMode" value="${mode}" />`;

test.each([
  ['changed', preference('standard')],
  ['added', ''],
])("Cordova's preference is %s", async (_name, before) => {
  const app = { '/config.xml': widget(before), '/www/index.html': '' };
  const choose = ({ set }) => set('MainActivity', 'launchMode', 'singleTask');
  const { changed, after } = await cure(app, choose, { file: '/config.xml' });
  expect(changed).toEqual({ '/config.xml': widget(preference('singleTask')) });
  expect(after.project.app.activities[0].launchMode).toBe('singleTask');
});

test('losing an empty taskAffinity has a price', async () => {
  const pricesOf = async (value) =>
    (
      await cure({ [MAIN]: withCall(`android:taskAffinity="${value}"`) }, ({ set }) =>
        set('Call', 'taskAffinity', null),
      )
    ).prices;
  expect([await pricesOf(''), await pricesOf(':call')]).toEqual([[expect.stringContaining('before Android 11')], []]);
});
