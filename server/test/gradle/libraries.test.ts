import { expect, test } from 'vitest';
import { Files } from '../../src/text/files';
import { appsNear, readBuild } from '../../src/gradle';
import { memoryDisk } from '../support/memory-disk';

const MANIFEST = '/p/android/app/src/main/AndroidManifest.xml';
const app = (body = '') => `apply plugin: 'com.android.application'\n${body}`;
const library = (namespace, dependencies = '') =>
  `apply plugin: 'com.android.library'\nandroid { namespace '${namespace}' }\ndependencies { ${dependencies} }`;
const filesOf = (contents) =>
  new Files(
    memoryDisk({
      '/p/android/settings.gradle': "include ':app'",
      '/p/android/app/build.gradle': app(),
      [MANIFEST]: '',
      ...contents,
    }),
  );
const read = (contents, variant = null) => readBuild(filesOf(contents), MANIFEST, variant);
const names = (build) => build.libraries.map(({ name }) => name);

const MODULES = {
  '/p/android/settings.gradle': `include ':app', ':core', ':feature:sign-in', ':tools', ':fakes'
    project(':core').projectDir = new File(rootDir, '../shared')`,
  '/p/android/app/build.gradle': app(`dependencies {
    implementation project(path: ':core')
    implementation(projects.feature.signIn) { exclude group: 'x' }
    implementation 'androidx.browser:browser:1.8.0'
    debugImplementation project(':tools')
    testImplementation project(':fakes')
    compileOnly project(':fakes')
  }`),
  '/p/shared/build.gradle': library('a.core'),
  '/p/android/feature/sign-in/build.gradle': library('a.signin', "api project(':core')"),
  '/p/android/tools/build.gradle': library('a.tools'),
  '/p/android/fakes/build.gradle': library('a.fakes'),
};

test('local modules come before those that they depend on', () => {
  const build = read(MODULES);
  expect(build.libraries).toMatchObject([
    { name: ':feature:sign-in', namespace: 'a.signin', external: false },
    { name: ':core', sourceSets: [{ manifest: '/p/shared/src/main/AndroidManifest.xml' }] },
  ]);
  expect(build.allLibrariesFound).toBe(true);
});

test("a variant adds its own dependencies, and its libraries' source sets", () => {
  const build = read(MODULES, 'debug');
  expect(names(build)).toEqual([':tools', ':feature:sign-in', ':core']);
  expect(build.libraries[0].sourceSets.map(({ name }) => name)).toEqual(['debug', 'main']);
});

test('modules in a cycle appear once', () => {
  const cycle = library('a.core', "api project(':feature:sign-in'); api project(':app')");
  expect(names(read({ ...MODULES, '/p/shared/build.gradle': cycle }))).toEqual([':core', ':feature:sign-in']);
});

test.each(["implementation project(':gone')", "if (ci) implementation project(':gone')", 'api project(someName)'])(
  '%s leaves the list incomplete',
  (line) => {
    const build = read({ ...MODULES, '/p/android/app/build.gradle': app(`dependencies { ${line} }`) });
    expect([names(build), build.allLibrariesFound]).toEqual([[], false]);
  },
);

test.each([
  ['no screens', "if (ci) api project(':tools')", []],
  ['screens', "if (ci) api project(':core')", [':core']],
  ['screens further down', "if (ci) api project(':feature:sign-in')", [':core']],
  ['screens that the app has anyway', "if (ci) api project(':core')\napi project(':feature:sign-in')", []],
])('a module under an unsettled condition is found, and is a gap only by its screens: %s', (_name, lines, gaps) => {
  const build = read({
    ...MODULES,
    '/p/shared/src/main/AndroidManifest.xml': '<manifest><application><activity /></application></manifest>',
    '/p/android/app/build.gradle': app(`dependencies { ${lines} }`),
  });
  expect(build).toMatchObject({ allLibrariesFound: true, conditionalLibraries: gaps });
  expect(names(build).includes(':core')).toBe(lines.includes('\n'));
});

test('settings that include whatever they find are matched by folder name', () => {
  const build = read({
    '/p/android/settings.gradle': 'rootDir.eachDir { include ":$it.name" }',
    '/p/android/app/build.gradle': app("dependencies { implementation project(':login-impl') }"),
    '/p/android/login/login-impl/build.gradle': library('a.login'),
  });
  expect(build.libraries).toMatchObject([{ name: ':login-impl', namespace: 'a.login' }]);
});

test('a library finds the apps of its build', () => {
  expect(appsNear(filesOf(MODULES), '/p/android/tools/src/main/AndroidManifest.xml')).toEqual([MANIFEST]);
});

test("React Native links the app's packages, and Expo its modules' too", () => {
  const dependencies = { 'react-native': '1', '@acme/auth': '1', expo: '1', lodash: '1', 'ios-only': '1' };
  const contents = {
    '/p/package.json': JSON.stringify({ dependencies }),
    '/p/react-native.config.js': "module.exports = { dependencies: { 'ios-only': { platforms: { android: null } } } }",
    '/node_modules/@acme/auth/android/build.gradle': library('a.auth'),
    '/p/node_modules/lodash/package.json': '{}',
    '/p/node_modules/ios-only/android/build.gradle': library('a.off'),
    '/p/node_modules/unused/android/build.gradle': library('a.unused'),
    '/p/node_modules/expo/package.json': JSON.stringify({ dependencies: { 'expo-asset': '1', unused: '1' } }),
    '/p/node_modules/expo/expo-module.config.json': '{}',
    '/p/node_modules/expo-asset/expo-module.config.json': '{}',
    '/p/node_modules/expo-asset/android/build.gradle': library('a.asset'),
  };
  expect(read(contents)).toMatchObject({
    libraries: [
      { name: '@acme/auth', namespace: 'a.auth', external: true },
      { name: 'expo-asset', namespace: 'a.asset', external: true },
    ],
    allLibrariesFound: true,
  });
  expect(read({ '/p/package.json': contents['/p/package.json'] }).allLibrariesFound).toBe(false);
});

test("Capacitor's generated scripts are followed", () => {
  const build = read({
    '/p/android/settings.gradle': "include ':app'\napply from: 'capacitor.settings.gradle'",
    '/p/android/capacitor.settings.gradle': `include ':capacitor-browser'
      project(':capacitor-browser').projectDir = new File('../node_modules/@capacitor/browser/android')`,
    '/p/android/app/build.gradle': app("apply from: 'capacitor.build.gradle'"),
    '/p/android/app/capacitor.build.gradle': "dependencies { implementation project(':capacitor-browser') }",
    '/p/node_modules/@capacitor/browser/android/build.gradle': library('a.browser'),
  });
  expect(build.libraries).toMatchObject([{ name: ':capacitor-browser', namespace: 'a.browser', external: true }]);
});

test('Flutter plugins come from the list that pub leaves, and the build from above the Android folder', () => {
  const flutterApp = { '/p/android/app/build.gradle': app("apply plugin: 'dev.flutter.flutter-gradle-plugin'") };
  const android = [
    { name: 'login', path: '/home/.pub-cache/hosted/pub.dev/login-1.0.0/' },
    { name: 'inspector', path: '/p/inspector/', dev_dependency: true },
  ];
  const built = '/p/build/app/intermediates/merged_manifests/release/processReleaseManifest/AndroidManifest.xml';
  const contents = {
    ...flutterApp,
    '/p/.flutter-plugins-dependencies': JSON.stringify({ plugins: { android } }),
    '/home/.pub-cache/hosted/pub.dev/login-1.0.0/android/build.gradle': library('a.login'),
    '/p/inspector/android/build.gradle': library('a.inspector'),
    [built]: '',
  };
  expect(read(contents, 'release')).toMatchObject({
    libraries: [{ name: 'login', namespace: 'a.login', external: true }],
    allLibrariesFound: true,
    builtManifest: built,
  });
  expect(names(read(contents, 'profile'))).toEqual(['login', 'inspector']);
  expect(read(flutterApp).allLibrariesFound).toBe(false);
});
