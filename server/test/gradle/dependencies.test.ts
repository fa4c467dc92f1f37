import { expect, test } from 'vitest';
import { appsNear, packageDependencies, packageLibraries, readBuild } from '../../src/gradle';
import { Files } from '../../src/text/files';
import { memoryDisk } from '../support/memory-disk';
import { filesOf, GROOVY, KOTLIN, MANIFEST, namesOf, read, versionsOf } from './support';

const LIBRARY = "apply plugin: 'com.android.library'\n";
const CATALOG = {
  '/p/gradle/libs.versions.toml': `[versions]
    pay = "5.1.0"
    [libraries]
    pay = { group = "a", name = "pay", version.ref = "pay" }
    short = "a:short:2"
    rich = { module = "a:rich", version = { strictly = "3.0" } }
    bom = { module = "a:bom", version = "33" }
    managed = { module = "a:managed" }
    [bundles]
    two = ["pay", "short"]`,
};

test.each([
  [GROOVY, "implementation 'a:b:1.2.3@aar'", ['a:b 1.2.3']],
  [GROOVY, 'api "a:b:$unknown", "a:c:8.+", "a:d:1.$unknown"', ['a:b ?', 'a:c 8', 'a:d ?']],
  [GROOVY, "implementation group: 'a', name: 'b', version: '4'", ['a:b 4']],
  [GROOVY, "testImplementation 'a:b:1'; compileOnly 'a:c:1'; if (ci) implementation 'a:d:1'", []],
  [KOTLIN, 'implementation("a", "b", "4")', ['a:b 4']],
  [KOTLIN, 'implementation(libs.bundles.two); api(libs.rich)', ['a:pay 5.1.0', 'a:short 2', 'a:rich 3.0']],
  [KOTLIN, 'implementation(platform(libs.bom)); implementation(libs.managed)', ['a:bom 33', 'a:managed ?']],
  [KOTLIN, 'implementation(platform(project(":bom")))', []],
])('%s: %s', (file, line, expected) => {
  const build = read({ ...CATALOG, [file]: `dependencies { ${line} }` });
  expect([versionsOf(build), build.allLibrariesFound]).toEqual([expected, true]);
});

test("a library module's artifact counts, and the highest version wins", () => {
  const build = read({
    [GROOVY]: "dependencies { implementation 'a:b:9.0', project(':ui') }",
    '/p/ui/build.gradle': "dependencies { implementation 'a:b:10.0', 'a:c:1' }",
  });
  expect([versionsOf(build), build.dependencies[0].place.file]).toEqual([['a:b 10.0', 'a:c 1'], GROOVY]);
});

test("npm's and pub's packages have versions, and a lock file's win", () => {
  const files = filesOf({
    '/p/package.json': JSON.stringify({ dependencies: { a: '^1.2.3', b: 'github:x/y' }, devDependencies: { c: '1' } }),
    '/p/pubspec.yaml':
      "dependencies:\n  d: ^2.0.0\n  e: '>=3.0.0 <4.0.0'\n  f:\n    path: ../f\ndev_dependencies:\n  g: 1",
    '/p/pubspec.lock':
      'packages:\n  d:\n    dependency: "direct main"\n    version: "2.4.0"\n  h:\n    dependency: transitive\n    version: "7.0.0"',
  });
  const dependencies = packageDependencies(files, '/p');
  expect(versionsOf({ dependencies })).toEqual(['a 1.2.3', 'b ?', 'd 2.4.0', 'e 3.0.0', 'f ?', 'h 7.0.0']);
});

const expoProject = (expo, autolinking = {}) => ({
  '/e/package.json': JSON.stringify({ dependencies: { expo, wrapper: '1' }, expo: { autolinking } }),
  '/e/node_modules/expo/package.json': '{}',
  '/e/node_modules/wrapper/package.json': JSON.stringify({ dependencies: { inner: '1' } }),
  '/e/node_modules/inner/package.json': JSON.stringify({
    dependencies: { wrapper: '1' },
    peerDependencies: { pay: '*' },
  }),
  '/e/node_modules/pay/android/build.gradle': LIBRARY,
  '/e/modules/scan/expo-module.config.json': '{ "platforms": ["android"] }',
  '/e/modules/scan/android/build.gradle': LIBRARY,
  '/e/modules/apple/expo-module.config.json': '{ "platforms": ["apple"] }',
  '/e/modules/apple/android/build.gradle': LIBRARY,
});

test.each([
  ['~54.0.0', {}, ['scan', 'pay']],
  ['~52.0.0', {}, ['scan']],
  ['*', { nativeModulesDir: './none' }, ['pay']],
  ['*', { android: { exclude: ['scan', 'pay'] } }, []],
])('Expo %s with %j links %j', (version, options, expected) => {
  expect(namesOf(packageLibraries(filesOf(expoProject(version, options)), '/e').libraries)).toEqual(expected);
});

test('a local Expo module finds the app beside it', () => {
  const app = '/e/android/app/src/main/AndroidManifest.xml';
  const files = filesOf({
    ...expoProject('*'),
    '/e/android/settings.gradle': "include ':app'",
    '/e/android/app/build.gradle': "apply plugin: 'com.android.application'",
    [app]: '',
  });
  expect(appsNear(files, '/e/modules/scan/android/src/main/AndroidManifest.xml')).toEqual([app]);
});

test('the questions put to the files grow in step with the modules', () => {
  const questionsFor = (count) => {
    const names = Array.from({ length: count }, (_, index) => `m${index}`);
    const needs = (name) => `dependencies { api project(':${name}') }`;
    const files = new Files(
      memoryDisk({
        '/p/settings.gradle': ['app', ...names].map((name) => `include ':${name}'`).join('\n'),
        [GROOVY]: `apply plugin: 'com.android.application'\n${needs('m0')}`,
        [MANIFEST]: '',
        ...Object.fromEntries(
          names.map((name, index) => [`/p/${name}/build.gradle`, LIBRARY + needs(`m${(index + 1) % count}`)]),
        ),
      }),
    );
    let questions = 0;
    const kind = files.kind.bind(files);
    files.kind = (path) => (questions++, kind(path));
    for (const name of names) expect(appsNear(files, `/p/${name}/src/main/AndroidManifest.xml`)).toEqual([MANIFEST]);
    expect(readBuild(files, MANIFEST, null).libraries).toHaveLength(count);
    return questions;
  };
  expect(questionsFor(100)).toBeLessThan(11 * questionsFor(10));
});
