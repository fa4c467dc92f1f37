import { describe, expect, test } from 'vitest';
import { activityNamed, partAt, placeOfActivity } from '../../src/project/origins';
import { activity, DETAIL, ICON, LAUNCHER, lintFiles, MAIN, manifest, workspaceOf } from '../support/app';

const GRADLE = '/app/build.gradle';
const BUILT = '/app/build/intermediates/merged_manifest/debug/AndroidManifest.xml';
const AUTH = 'net.openid.appauth.AuthorizationManagementActivity';
const REDIRECT = 'net.openid.appauth.RedirectUriReceiverActivity';
const APPAUTH = 'net.openid:appauth:0.11.1';

const foreign = (name, attributes = '') => `<activity android:name="${name}" ${attributes} />`;
const gradle = (artifacts, body = '') => `apply plugin: 'com.android.application'
android { namespace 'com.example'; defaultConfig { minSdk 24; targetSdk 35; ${body} } }
dependencies {\n${artifacts.map((one) => `implementation '${one}'\n`).join('')}}`;
const app = (artifacts, activities = [LAUNCHER], more = {}) => ({
  [GRADLE]: gradle(artifacts),
  [MAIN]: manifest(activities),
  ...more,
});
const projectOf = (contents, file = MAIN) => workspaceOf(contents).project(file);
const rowsOf = ({ parts }) => parts.filter(({ role }) => role === 'table').map(({ name }) => name);

describe('before a build', () => {
  test("a dependency brings its row's activities, placed at the dependency", () => {
    const contents = app(['com.stripe:stripe-android:21.0.0', APPAUTH]);
    const project = projectOf(contents);
    const place = placeOfActivity(project, activityNamed(project, AUTH));
    expect(project.sdks.map(({ sdk }) => sdk.name).sort()).toEqual(['AppAuth', 'Stripe']);
    expect(activityNamed(project, AUTH)).toMatchObject({ launchMode: 'singleTask', window: 'translucent' });
    expect(contents[place.file].slice(place.start, place.end)).toContain('appauth');
    expect(partAt(project, place).name).toBe('AppAuth');
  });

  test("the app's placeholder fills in the redirect", () => {
    const script = gradle([APPAUTH], "manifestPlaceholders = [appAuthRedirectScheme: 'shop']");
    const project = projectOf({ ...app([]), [GRADLE]: script });
    expect(activityNamed(project, REDIRECT).filters).toMatchObject([{ schemes: ['shop'] }]);
  });

  test('the app overrides and removes without a conflict', async () => {
    const own = [LAUNCHER, foreign(AUTH, 'android:launchMode="singleTop"'), foreign(REDIRECT, 'tools:node="remove"')];
    const { project } = await lintFiles(app([APPAUTH], own));
    expect(project.conflicts).toEqual([]);
    expect(activityNamed(project, AUTH)).toMatchObject({ launchMode: 'singleTop', window: 'translucent' });
    expect(activityNamed(project, REDIRECT)).toBeUndefined();
  });

  test('a redeclared activity shows an SDK that no dependency names', () => {
    const project = projectOf(app([], [LAUNCHER, foreign(REDIRECT)]));
    expect(activityNamed(project, AUTH).launchMode).toBe('singleTask');
  });

  test("the library's own manifest wins", () => {
    const project = projectOf({
      ...app([APPAUTH]),
      [GRADLE]: `${gradle([APPAUTH])}\ndependencies { implementation project(':auth') }`,
      '/settings.gradle': "include ':app', ':auth'",
      '/auth/build.gradle': "apply plugin: 'com.android.library'\nandroid { namespace 'net.openid.appauth' }",
      '/auth/src/main/AndroidManifest.xml': manifest(foreign(AUTH), { id: '' }),
    });
    expect([rowsOf(project), activityNamed(project, AUTH).launchMode]).toEqual([[], 'standard']);
    expect(project.sdks).toHaveLength(1);
  });

  test("a finding that a row causes lands in the app's manifest", async () => {
    const rule = {
      id: 'probe',
      severity: 'warning',
      check: ({ project }) => {
        const found = activityNamed(project, AUTH);
        return [{ place: placeOfActivity(project, found), activity: found, message: 'Here.' }];
      },
    };
    const { findings } = await lintFiles(app(['com.stripe:stripe-android:21.0.0', APPAUTH]), { rules: [rule] });
    expect(findings).toMatchObject([
      { place: { file: MAIN }, cause: { file: GRADLE }, message: 'From AppAuth: Here.' },
    ]);
  });
});

describe('after a build', () => {
  const built = (...activities) => ({ [BUILT]: manifest([LAUNCHER, ...activities]) });
  const kindsOf = ({ unseen }) => unseen.map(({ kind }) => kind);

  test('the built manifest wins over the table', () => {
    const project = projectOf(app([APPAUTH], [LAUNCHER], built(foreign(AUTH, 'android:launchMode="singleTop"'))));
    expect([rowsOf(project), kindsOf(project)]).toEqual([[], []]);
    expect(activityNamed(project, AUTH).launchMode).toBe('singleTop');
  });

  test('a dependency that was added since comes from the table', () => {
    const project = projectOf(app([APPAUTH], [LAUNCHER], built(foreign('org.sdk.Pay'))));
    expect([rowsOf(project), kindsOf(project)]).toEqual([['AppAuth'], ['stale-build']]);
    expect(activityNamed(project, 'org.sdk.Pay')).toBeDefined();
  });

  test('so does one that was upgraded since', () => {
    const old = foreign('com.adyen.checkout.dropin.ui.DropInActivity');
    const { app: merged } = projectOf(app(['com.adyen.checkout:drop-in:5.9.0'], [LAUNCHER], built(old)));
    const dropIns = merged.activities.filter(({ name }) => name.endsWith('DropInActivity'));
    expect(dropIns).toMatchObject([{ name: 'com.adyen.checkout.dropin.internal.ui.DropInActivity' }]);
  });

  test('a build that lacks a screen of the app no longer vouches for an SDK', () => {
    expect(projectOf(app([], [LAUNCHER], built(foreign(AUTH)))).sdks).toHaveLength(1);
    expect(projectOf(app([], [LAUNCHER, DETAIL], built(foreign(AUTH)))).sdks).toEqual([]);
  });

  test("a redeclared activity keeps its library's attributes, and the app's own class does not", () => {
    const names = ['org.sdk.Login', 'org.fork.Edit'];
    const project = projectOf(
      app([], [LAUNCHER, ...names.map((name) => foreign(name))], {
        ...built(...names.map((name) => foreign(name, 'android:launchMode="singleTask"'))),
        '/app/src/main/java/org/fork/Edit.java': '',
      }),
    );
    expect(names.map((name) => activityNamed(project, name).launchMode)).toEqual(['singleTask', 'standard']);
  });

  test('an attribute that was deleted from the launcher stays deleted', () => {
    const icon = (attributes) => activity('Main', attributes, ICON).replace('.Main', 'org.other.Main');
    const project = projectOf(app([], [icon('')], { [BUILT]: manifest(icon('android:taskAffinity=""')) }));
    expect(project.app.activities).toMatchObject([{ taskAffinity: 'com.example' }]);
  });
});
