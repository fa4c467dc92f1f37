import { expect, test } from 'vitest';
import { activity, ICON, LAUNCHER, LINK, lintFiles, MAIN, manifest, workspaceOf } from '../support/app';

const UNITY = '/Assets/Plugins/Android/AndroidManifest.xml';
const PLAYER = activity(
  'Game',
  '',
  `${ICON}${LINK}<meta-data android:name="unityplayer.UnityActivity" android:value="true" />`,
);
const APP = "apply plugin: 'com.android.application'\n";
const lone = (path, more = {}) => ({ [path]: manifest(LAUNCHER), ...more });

test.each([
  ['a whole app', lone(MAIN), []],
  ['no SDK levels', { [MAIN]: manifest(LAUNCHER, { sdk: null }) }, ['sdk-level']],
  [
    "a library's levels are its app's",
    { [MAIN]: manifest(LAUNCHER, { sdk: null }), '/app/build.gradle': "apply plugin: 'com.android.library'" },
    [],
  ],
  ['a module', lone(MAIN, { '/app/build.gradle': `${APP}dependencies { api project(':gone') }` }), ['missing-library']],
  [
    'a module with screens, under a condition',
    lone(MAIN, {
      '/settings.gradle': "include ':app', ':pay'",
      '/app/build.gradle': `${APP}dependencies { if (ci) api project(':pay') }`,
      '/pay/src/main/AndroidManifest.xml': manifest(activity('Pay')),
    }),
    ['missing-library'],
  ],
  ['a placeholder', { [MAIN]: manifest(activity('A', 'android:launchMode="${mode}"')) }, ['unknown-value']],
  ['an invalid value has its finding', { [MAIN]: manifest(activity('A', 'android:launchMode="x"')) }, []],
  [
    'a graph',
    { [MAIN]: manifest(activity('A', '', '<nav-graph android:value="@navigation/x" />')) },
    ['navigation-graph'],
  ],
  ['MAUI', lone('/Platforms/Android/AndroidManifest.xml'), ['rewritten-manifest']],
  ['Xamarin', lone('/Properties/AndroidManifest.xml', { '/Droid.csproj': '' }), ['rewritten-manifest']],
  ['NativeScript', lone('/App_Resources/Android/src/main/AndroidManifest.xml'), ['rewritten-manifest']],
  ['Godot', lone('/android/build/AndroidManifest.xml', { '/project.godot': '' }), ['rewritten-manifest']],
  ['Unity', { [UNITY]: manifest(PLAYER) }, ['rewritten-manifest']],
  ["Unity's export", { [MAIN]: manifest(PLAYER), '/app/build.gradle': APP }, []],
])('unseen: %s', (_name, contents, kinds) => {
  const { unseen } = workspaceOf(contents).project(Object.keys(contents)[0]);
  expect(unseen.map(({ kind }) => kind)).toEqual(kinds);
  for (const { message, advice } of unseen) expect(`${message} ${advice}`).toMatch(/\. [A-Z].*\.$/);
});

test('no warning rests on what Unity rewrites', async () => {
  const { project, findings } = await lintFiles({ [UNITY]: manifest([PLAYER, activity('Own')]) }, { file: UNITY });
  const [player, own] = project.app.activities;
  expect(project.identity.applicationId.value).toBeNull();
  expect([player.unknown.includes('launchMode'), own.unknown]).toEqual([true, []]);
  expect(findings.filter(({ severity }) => severity !== 'info')).toEqual([]);
});

test('the configuration settles a rewritten value', () => {
  const contents = { [UNITY]: manifest(PLAYER), '/.backstack.json': '{ "overrides": { "applicationId": "a.b" } }' };
  expect(workspaceOf(contents).project(UNITY).app.applicationId).toBe('a.b');
});
