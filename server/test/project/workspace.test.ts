import { describe, expect, test } from 'vitest';
import { setValueOf } from '../../src/fixes/manifest-edits';
import { applyEdits } from '../../src/text/span';
import { activity, alias, DETAIL, ICON, LAUNCHER, lintFiles, MAIN, manifest, workspaceOf } from '../support/app';
import { expectHonest } from '../support/proofs';

const VALUES = '/app/src/main/res/values/values.xml';
const LIBRARY = '/lib/src/main/AndroidManifest.xml';
const CALL = activity('Call', 'android:launchMode="singleInstance"');
const bare = (activities) => manifest(activities, { id: '', sdk: null });
const gradle = (body = '') => `apply plugin: 'com.android.application'\nandroid { namespace 'com.example' }\n${body}`;
const activitiesOf = (contents, variant) => workspaceOf(contents).project(MAIN, variant).app.activities;

describe('values', () => {
  test('resources are followed', () => {
    const attributes =
      'android:launchMode="@integer/mode" android:taskAffinity="@string/task" android:noHistory="@bool/brief"';
    const resources =
      '<integer name="mode">2</integer><string name="task">@string/x</string><string name="x">:x</string><item type="bool" name="brief">true</item>';
    expect(
      activitiesOf({ [MAIN]: manifest(activity('A', attributes)), [VALUES]: `<resources>${resources}</resources>` }),
    ).toMatchObject([{ launchMode: 'singleTask', taskAffinity: 'com.example:x', noHistory: true, unknown: [] }]);
  });

  test('one that is missing, circular or differs by device is unknown', () => {
    const [{ unknown }] = activitiesOf({
      [MAIN]: manifest(
        activity(
          'A',
          'android:launchMode="@integer/none" android:taskAffinity="@string/x" android:noHistory="@bool/brief"',
        ),
      ),
      [VALUES]: '<resources><string name="x">@string/x</string><bool name="brief">true</bool></resources>',
      '/app/src/main/res/values-v31/bools.xml': '<resources><bool name="brief">false</bool></resources>',
    });
    expect(unknown.toSorted()).toEqual(['launchMode', 'noHistory', 'taskAffinity']);
  });

  test.each([
    ['Clear.Red', 'translucent'],
    ['Solid', 'opaque'],
    ['Gone', 'none'],
    ['Theme.AppCompat.Dialog', 'floating'],
    ['TransparentLooking', 'opaque'],
  ])('the theme %s is %s', (theme, window) => {
    const styles = `<style name="Clear" parent="Theme.AppCompat"><item name="android:windowIsTranslucent">true</item></style>
      <style name="Clear.Red" /><style name="Gone" parent="@android:style/Theme.NoDisplay" /><style name="TransparentLooking" parent="" />
      <style name="Solid" parent="Clear"><item name="android:windowIsTranslucent">false</item></style>`;
    const contents = {
      [MAIN]: manifest(DETAIL, { application: `android:theme="@style/${theme}"` }),
      [VALUES]: `<resources>${styles}</resources>`,
    };
    expect(activitiesOf(contents)[0].window).toBe(window);
  });

  test('the build wins over the manifest, and the configuration over both', () => {
    const contents = {
      [MAIN]: manifest(activity('A', 'android:taskAffinity="${task}"')),
      '/app/build.gradle': gradle(
        "android.defaultConfig { applicationId 'org.shop'\n minSdk 24\n targetSdk flutter.targetSdkVersion }",
      ),
    };
    expect(workspaceOf(contents).project(MAIN).app).toMatchObject({
      applicationId: 'org.shop',
      minSdk: 24,
      targetSdk: null,
    });
    const overrides = { targetSdk: 35, placeholders: { task: 'a.b' } };
    const { app } = workspaceOf({ ...contents, '/.backstack.json': JSON.stringify({ overrides }) }).project(MAIN);
    expect(app).toMatchObject({ targetSdk: 35, activities: [{ name: 'com.example.A', taskAffinity: 'a.b' }] });
  });

  test('an alias takes its task attributes from its target', () => {
    const [target, icon] = activitiesOf({
      [MAIN]: bare([activity('Main', 'android:launchMode="singleTask"'), alias('Icon', 'Main', '', ICON)]),
    });
    expect(icon).toMatchObject({ name: '.Icon', aliasOf: target, launchMode: 'singleTask', exported: true });
  });
});

describe('libraries', () => {
  const withModule = {
    '/settings.gradle': "include ':app', ':lib'",
    '/app/build.gradle': gradle("dependencies { implementation project(':lib') }"),
    '/lib/build.gradle': "apply plugin: 'com.android.library'\nandroid { namespace 'org.lib' }",
    [MAIN]: bare([LAUNCHER, DETAIL]),
    [LIBRARY]: bare(CALL),
  };

  test("a module's finding stays in the module, seen as part of its app", async () => {
    const inApp = await lintFiles(withModule);
    const inModule = await lintFiles(withModule, { file: LIBRARY });
    expect(inApp.findings).toMatchObject([{ place: { file: LIBRARY } }]);
    expect(inModule.findings).toMatchObject([
      { rule: 'single-instance-back-stack', severity: 'warning', place: { file: LIBRARY } },
    ]);
    await expectHonest(inModule, inModule.findings[0]);
  });

  test("a package's finding appears in the app, links to its cause, and is mended there", async () => {
    const cause = '/node_modules/calls/android/src/main/AndroidManifest.xml';
    const contents = {
      '/package.json': '{ "dependencies": { "react-native": "1", "calls": "1" } }',
      '/android/settings.gradle': "include ':app'",
      '/android/app/build.gradle': gradle("apply plugin: 'com.facebook.react'\nreact { autolinkLibrariesWithApp() }"),
      [`/android${MAIN}`]: bare(LAUNCHER).replace(/ xmlns:tools=".*?"/, ''),
      '/node_modules/calls/package.json': '{}',
      '/node_modules/calls/android/build.gradle':
        "apply plugin: 'com.android.library'\nandroid { namespace 'org.calls' }",
      [cause]: bare(CALL),
    };
    const linted = await lintFiles(contents, { file: `/android${MAIN}` });
    const [finding] = linted.findings;
    expect([finding.place.file, finding.related[0].place.file]).toEqual([`/android${MAIN}`, cause]);
    await expectHonest(linted, finding);
    const edits = setValueOf(linted.project, finding.activity, 'launchMode', 'singleTop');
    expect(applyEdits(contents[`/android${MAIN}`], edits)).toContain(
      '\n    <activity android:name="org.calls.Call" android:launchMode="singleTop" tools:replace="android:launchMode" />\n',
    );
  });

  test("a Flutter plugin's finding stays in the plugin, where that is the user's own", async () => {
    const plugins = { android: [{ name: 'calls', path: '/plugins/calls/', dependencies: [] }] };
    const contents = {
      '/.flutter-plugins-dependencies': JSON.stringify({ plugins }),
      '/android/app/build.gradle': gradle("apply plugin: 'dev.flutter.flutter-gradle-plugin'"),
      [`/android${MAIN}`]: bare(LAUNCHER),
      '/plugins/calls/android/build.gradle': "apply plugin: 'com.android.library'\nandroid { namespace 'org.calls' }",
      '/plugins/calls/android/src/main/AndroidManifest.xml': bare(CALL),
    };
    const { findings } = await lintFiles(contents, { file: `/android${MAIN}` });
    expect(findings).toMatchObject([{ severity: 'warning', place: { file: expect.stringMatching(/^.plugins/) } }]);
  });

  test('a React Native package is known by its manifest alone', () => {
    const { app } = workspaceOf({
      '/package.json': '{ "dependencies": { "react-native": "1", "calls": "1" } }',
      '/android/settings.gradle': "include ':app'",
      '/android/app/build.gradle': gradle(),
      [`/android${MAIN}`]: bare(LAUNCHER),
      '/node_modules/calls/android/src/main/AndroidManifest.xml': manifest(CALL, { id: 'org.calls' }),
    }).project(`/android${MAIN}`);
    expect(app.activities.map(({ name }) => name)).toEqual(['com.example.Main', 'org.calls.Call']);
  });

  test('a module needs no build file of its own', () => {
    const contents = { ...withModule, [LIBRARY]: manifest(CALL, { id: 'org.lib' }) };
    delete contents['/lib/build.gradle'];
    expect(activitiesOf(contents).at(-1).name).toBe('org.lib.Call');
  });

  test('a built manifest adds binary libraries, and never overrules the source', () => {
    const built = [
      activity('Detail', 'android:noHistory="true"'),
      activity('Deleted'),
      '<activity android:name="org.sdk.Pay" />',
    ];
    const activities = activitiesOf({
      '/app/build.gradle': gradle(),
      [MAIN]: bare(DETAIL),
      '/app/build/intermediates/merged_manifest/debug/AndroidManifest.xml': manifest(built),
    });
    expect(activities).toMatchObject([{ name: 'com.example.Detail', noHistory: false }, { name: 'org.sdk.Pay' }]);
  });
});

describe('variants', () => {
  const contents = {
    '/app/build.gradle': gradle(),
    [MAIN]: bare(LAUNCHER),
    '/app/src/debug/AndroidManifest.xml': bare(CALL),
  };

  test('an overlay counts only in its variant, or when it is opened', async () => {
    expect([activitiesOf(contents).length, activitiesOf(contents, 'debug').length]).toEqual([1, 2]);
    const { findings } = await lintFiles(contents, { file: '/app/src/debug/AndroidManifest.xml' });
    expect(findings).toMatchObject([{ rule: 'single-instance-back-stack' }]);
  });

  test('an unknown one gets a suggestion', () => {
    expect(() => activitiesOf(contents, 'debgu')).toThrow('Unknown variant "debgu". Did you mean "debug"?');
  });
});

test("a style in a comment, or beneath the app's own, does not count", () => {
  const clear = '<item name="android:windowIsTranslucent">true</item>';
  const contents = {
    [MAIN]: manifest(DETAIL, { application: 'android:theme="@style/T"' }),
    [VALUES]: `<resources><style name="T">${clear}</style></resources>`,
    '/app/src/debug/AndroidManifest.xml': manifest([]),
    '/app/src/debug/res/values/t.xml': `<resources><style parent="" name='T' /><!-- <style name="T">${clear}</style> --><bool name="b">true</bool></resources>`,
  };
  expect([null, 'debug'].map((variant) => activitiesOf(contents, variant)[0].window)).toEqual([
    'translucent',
    'opaque',
  ]);
});
