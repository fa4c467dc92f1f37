import { describe, expect, test } from 'vitest';
import { fixesFor } from '../../src/lint/fixes';
import { suppressInManifest } from '../../src/lint/suppressions';
import { findManifests } from '../../src/project/discover';
import { originOf } from '../../src/project/origins';
import { applyEdits } from '../../src/text/span';
import { LAUNCHER, LINK, lintFiles, manifest, workspaceOf } from '../support/app';

const json = (value) => JSON.stringify(value, null, 2);
const found = (contents) => findManifests(workspaceOf(contents).files, '/').files.sort();
const textAt = (contents, { file, start, end }) => contents[file].slice(start, end);

const expo = (settings = {}, more = {}) => ({
  '/app.json': json({ expo: { ...settings, android: { package: 'com.example', ...settings.android } } }),
  '/package.json': json({ dependencies: { expo: '*' } }),
  ...more,
});
const cordova = (body, more = {}) => ({
  '/config.xml': `<widget id="com.my-app" xmlns="http://www.w3.org/ns/widgets">${body}</widget>`,
  '/package.json': json({ cordova: { platforms: ['android'] } }),
  ...more,
});

describe('Expo', () => {
  const projectOf = (contents, file = '/app.json') => workspaceOf(contents).project(file);

  test('app.json gives the activity, its links and the levels', () => {
    const filter = { action: 'SEND', category: 'DEFAULT', data: { mimeType: 'text/plain' } };
    const { app, generator } = projectOf(
      expo({
        scheme: ['shop', 'store'],
        orientation: 'portrait',
        android: { intentFilters: [filter] },
        plugins: [['expo-build-properties', { android: { minSdkVersion: 26 } }]],
      }),
    );
    expect([generator, app.applicationId, app.minSdk, app.targetSdk]).toEqual(['expo', 'com.example', 26, null]);
    expect(app.activities).toMatchObject([
      {
        name: 'com.example.MainActivity',
        launchMode: 'singleTask',
        rotates: false,
        unknown: [],
        filters: [
          {},
          { schemes: ['shop', 'store'] },
          { actions: ['android.intent.action.SEND'], types: ['text/plain'] },
        ],
      },
    ]);
  });

  test('a finding sits in app.json', async () => {
    const filter = { action: 'VIEW', category: ['BROWSABLE'], data: [{ scheme: 'shop' }] };
    const contents = expo({ android: { intentFilters: [filter] } });
    const { findings } = await lintFiles(contents, { file: '/app.json' });
    const { place } = findings.find(({ rule }) => rule === 'missing-default-category');
    expect(textAt(contents, place)).toBe('"action": "VIEW"');
  });

  test('packages come from the table, and local modules from their manifests', () => {
    const { app, sdks } = projectOf(
      expo(
        {},
        {
          '/package.json': json({ dependencies: { expo: '*', 'react-native-app-auth': '*' } }),
          '/modules/scan/expo-module.config.json': json({ platforms: ['android'] }),
          '/modules/scan/android/build.gradle': "apply plugin: 'com.android.library'\nandroid { namespace 'org.scan' }",
          '/modules/scan/android/src/main/AndroidManifest.xml': manifest('<activity android:name=".Scan" />', {
            id: '',
          }),
        },
      ),
    );
    expect(sdks).toMatchObject([{ sdk: { name: 'AppAuth' }, place: { file: '/package.json' } }]);
    expect(app.activities.map(({ name }) => name)).toContain('org.scan.Scan');
  });

  test.each([
    ['a script that sets none of it', {}, { '/app.config.js': 'export default ({ config }) => config;' }, []],
    [
      'a plugin that a script names',
      {},
      { '/app.config.ts': "export default { plugins: ['./mode'] };", '/mode.js': "a.$['android:launchMode'] = x;" },
      ['launchMode'],
    ],
    ['a local plugin', { plugins: ['./task'] }, { '/task/index.js': 'taskAffinity' }, ['taskAffinity']],
    ['a local plugin that is missing', { plugins: ['./gone'] }, {}, ['launchMode']],
    ['a package, by its name', { plugins: ['with-launch-mode'] }, {}, ['launchMode']],
  ])('what a script may set is unknown: %s', (_name, settings, more, unknown) => {
    const { app, unseen } = projectOf(expo(settings, more));
    expect(app.activities[0].unknown).toEqual(unknown);
    expect(unseen[0].kind).toMatch(/^config-/);
  });

  test('a script alone declares an app of which little is known', () => {
    const contents = expo({}, { '/app.config.js': "module.exports = { android: { package: 'a.b' } };" });
    delete contents['/app.json'];
    expect(found(contents)).toEqual(['/app.config.js']);
    expect(projectOf(contents, '/app.config.js').identity.applicationId.value).toBeNull();
  });

  test('broken JSON is named with its line', () => {
    expect(() => projectOf(expo({}, { '/app.json': '{\n"expo": {' }))).toThrow(/not valid JSON.*line 2/);
    expect(() => projectOf(expo({}, { '/app.json': '' }))).toThrow('no JSON object');
  });

  test('values of the wrong type are passed over', () => {
    const odd = { scheme: {}, plugins: [null, [], 3], android: { package: [], intentFilters: [1, { data: [null] }] } };
    expect(projectOf(expo(odd)).app.activities).toMatchObject([{ name: '.MainActivity' }]);
  });
});

describe('Cordova', () => {
  const projectOf = (contents) => workspaceOf(contents).project('/config.xml');
  const change = (parent, body) => `<config-file target="AndroidManifest.xml" parent="${parent}">${body}</config-file>`;

  test("Android's preference wins, in any case, and its value can be edited", () => {
    const contents =
      cordova(`<platform name="android"><preference name="androidlaunchmode" value="singleTask" /></platform>
      <platform name="ios"><preference name="AndroidLaunchMode" value="standard" /></platform>
      <preference name="AndroidLaunchMode" value="singleInstance" /><preference name="android-minSdkVersion" value="26" />`);
    const project = projectOf(contents);
    const [main] = project.app.activities;
    const { valueSpan } = originOf(project, main, 'launchMode').attribute;
    expect([main.name, main.launchMode, project.app.minSdk]).toEqual(['com.my_app.MainActivity', 'singleTask', 26]);
    expect(textAt(contents, { file: '/config.xml', ...valueSpan })).toBe('singleTask');
  });

  test('config-file and edit-config change the manifest', () => {
    const { app } = projectOf(
      cordova(`${change('/manifest/application', '<activity android:name=".Scan" android:noHistory="true" />')}
        ${change("./application/activity/[@android:name='MainActivity']", LINK)}
        <edit-config file="app/src/main/AndroidManifest.xml" mode="merge" target="/*/application/activity[@android:label='@string/activity_name']">
          <activity android:taskAffinity="" /></edit-config>`),
    );
    expect(app.activities).toMatchObject([
      { launchMode: 'singleTop', taskAffinity: null, filters: [{}, { schemes: ['shop'] }] },
      { name: 'com.my_app.Scan', noHistory: true },
    ]);
  });

  test('a bad launch mode is reported where it is written', async () => {
    const contents = cordova('<preference name="AndroidLaunchMode" value="singletask" />');
    const { findings } = await lintFiles(contents, { file: '/config.xml' });
    expect(findings.map(({ rule, place }) => [rule, textAt(contents, place)])).toEqual([
      ['invalid-value', 'value="singletask"'],
    ]);
  });

  test("an installed plugin adds activities, filters and its frameworks' rows", () => {
    const plugin = `<plugin><platform name="android"><framework src="net.openid:appauth:0.11.1" />
      ${change('/*/application', '<activity android:name="org.pay.Sheet" />')}${change('/*/application/activity', LINK)}
      </platform></plugin>`;
    const { app, sdks } = projectOf(cordova('<plugin name="pay" />', { '/plugins/pay/plugin.xml': plugin }));
    expect(app.activities.slice(0, 2)).toMatchObject([
      { filters: [{}, { schemes: ['shop'] }] },
      { name: 'org.pay.Sheet' },
    ]);
    expect(sdks).toMatchObject([{ sdk: { name: 'AppAuth' }, place: { file: '/config.xml' } }]);
  });

  test('the prepared manifest adds to config.xml, and is not linted itself', () => {
    const prepared = `<activity android:name="MainActivity" android:taskAffinity="">${LINK}</activity>`;
    const contents = cordova('', {
      '/platforms/android/app/src/main/AndroidManifest.xml': manifest(prepared, { id: '' }),
      '/platforms/android/app/src/main/res/xml/config.xml': '<widget id="android" />',
    });
    expect(found(contents)).toEqual(['/config.xml']);
    expect(projectOf(contents).app.activities).toMatchObject([
      { taskAffinity: 'com.my_app', filters: [{}, { schemes: ['shop'] }] },
    ]);
  });
});

describe('edits', () => {
  async function textsAfterFixes(contents, file) {
    const linted = await lintFiles(contents, { file });
    expect(linted.findings).not.toEqual([]);
    const fixes = await Promise.all(linted.findings.map((finding) => fixesFor(linted, linted.context, finding)));
    return fixes.flat().map(({ edits }) =>
      applyEdits(
        contents[file],
        edits.filter((edit) => edit.file === file),
      ),
    );
  }

  test('none breaks app.json', async () => {
    const contents = expo({}, { '/package.json': json({ dependencies: { '@stripe/stripe-react-native': '*' } }) });
    for (const text of await textsAfterFixes(contents, '/app.json'))
      expect(JSON.parse(text).expo.android).toBeDefined();
    const { main } = workspaceOf(contents).project('/app.json');
    expect(suppressInManifest(main, 'a-rule', { file: '/app.json', ...main.activities[0].nameSpan })).toEqual([]);
  });

  const preference = (mode) => `<preference name="AndroidLaunchMode" value="${mode}" />`;

  test("a Cordova preference's value is replaced", async () => {
    const texts = await textsAfterFixes(cordova(preference('singletop')), '/config.xml');
    expect(texts).toEqual([cordova(preference('singleTop'))['/config.xml']]);
  });

  test('a comment in config.xml suppresses a finding', async () => {
    const contents = cordova(`<!-- backstack-ignore invalid-value -->${preference('x')}`);
    expect((await lintFiles(contents, { file: '/config.xml' })).findings).toEqual([]);
  });
});

test('other files of the same names declare no app', () => {
  const real = '/bare/android/app/src/main/AndroidManifest.xml';
  const contents = {
    '/heroku/app.json': json({ name: 'site' }),
    '/web/app.json': json({ expo: { platforms: ['web'] } }),
    '/bare/app.json': json({ expo: {} }),
    [real]: manifest(LAUNCHER),
    '/res/values/config.xml': '<resources />',
    '/nuxt/app.config.ts': 'export default {};',
    '/ios/config.xml': '<widget />',
    '/ios/package.json': json({ cordova: { platforms: ['ios'] } }),
  };
  expect(found(contents)).toEqual([real]);
  expect(() => workspaceOf(contents).project('/heroku/app.json')).toThrow('It is not what declares');
});
