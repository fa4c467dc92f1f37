import { describe, expect, test } from 'vitest';
import { config, GROOVY, KOTLIN, MANIFEST, namesOf, read, versionsOf } from './support';

const manifestOf = (name) => `/p/app/src/${name}/AndroidManifest.xml`;
const manifests = (...names) => Object.fromEntries(names.map((name) => [manifestOf(name), '']));
const APP = "apply plugin: 'com.android.application'\n";
const flavored = (flavors) => ({
  [GROOVY]: `${APP}${config("applicationId 'a.b'")}android.productFlavors { ${flavors} }`,
});

describe('with no variant chosen', () => {
  test.each([
    ['the first', 'foss {}; play {}', ['foss', 'play'], 'foss'],
    ['one without a manifest', 'foss {}; play {}', ['foss'], 'play'],
    ['one that keeps the id', "foss { applicationIdSuffix '.f' }; play {}", [], 'play'],
    ['one that is not for developers', 'dev {}; live {}', ['live'], 'live'],
  ])('%s stands in for the flavors', (_, flavors, present, chosen) => {
    const build = read({ ...flavored(flavors), ...manifests(...present) });
    expect([build.variant, namesOf(build.sourceSets), build.applicationId.value]).toEqual([
      null,
      [chosen, 'main'],
      'a.b',
    ]);
  });

  test('a stand-in renames the app only if it has a manifest', () => {
    const contents = flavored("foss { applicationId 'a.foss' }");
    expect(read(contents).applicationId.value).toBe('a.b');
    expect(read({ ...contents, ...manifests('foss') }).applicationId.value).toBe('a.foss');
  });

  test('a build type stands in only if each has a manifest', () => {
    expect(namesOf(read({ [GROOVY]: APP, ...manifests('debug') }).sourceSets)).toEqual(['main']);
    expect(namesOf(read({ [GROOVY]: APP, ...manifests('debug', 'release') }).sourceSets)).toEqual(['release', 'main']);
  });

  test("a source set's manifest keeps the flavors that it is named for", () => {
    const script = `android { flavorDimensions 'a', 'b'; productFlavors {
      foss { dimension 'a' }; play { dimension 'a' }; free { dimension 'b' }; paid { dimension 'b' } } }`;
    const setsFor = (name) => namesOf(read({ [GROOVY]: script }, null, manifestOf(name)).sourceSets).join(' ');
    expect(['paid', 'playPaid'].map(setsFor)).toEqual(['fossPaid foss paid main', 'playPaid play paid main']);
  });

  test("one build type's unknown suffix leaves the id known", () => {
    const script = `${config('applicationId = "a.b"')}android.buildTypes {
      release { System.getenv("C")?.let { applicationIdSuffix = it } }
      debug { other.run { applicationIdSuffix = ".d" } } }`;
    const ids = [null, 'release', 'debug'].map((variant) => read({ [KOTLIN]: script }, variant).applicationId.value);
    expect(ids).toEqual(['a.b', null, null]);
  });
});

test.each(['androidTest', 'test', 'testFixtures', 'androidTestFoss', 'androidInstrumentedTest'])(
  '%s stands alone',
  (name) => {
    const build = read(flavored('foss {}'), null, manifestOf(name));
    expect(build).toMatchObject({
      kind: 'library',
      isForTests: true,
      applicationId: undefined,
      sourceSets: [{ name }],
    });
  },
);

test('a flavor may be named like a test source set, and a module may be all tests', () => {
  expect(read(flavored('testNet {}'), null, manifestOf('testNet'))).toMatchObject({
    kind: 'application',
    isForTests: false,
  });
  expect(read({ [GROOVY]: "plugins { id 'com.android.test' }" })).toMatchObject({ kind: 'library', isForTests: true });
});

describe('Kotlin Multiplatform', () => {
  const contents = {
    [KOTLIN]: `plugins { kotlin("multiplatform"); id("com.android.application") }
      kotlin { sourceSets {
        val mobileMain by creating { dependencies { implementation("a:mobile:1") } }
        androidMain { dependsOn(mobileMain) }
        commonMain.dependencies { implementation("a:common:1") }
        androidDebug.dependencies { implementation("a:debug:1") }
        iosMain.dependencies { implementation("a:ios:1") }
      } }`,
    ...manifests('androidMain', 'androidDebug'),
  };

  test("Android's source sets are named as the Android plugin names them", () => {
    const [debug, main] = read(contents, null, manifestOf('androidDebug')).sourceSets;
    expect([debug.name, main.name, main.manifest]).toEqual(['debug', 'main', manifestOf('androidMain')]);
    expect(main.resources).toContain('/p/app/src/androidMain/res');
    for (const name of ['androidMain', 'mobileMain', 'commonMain'])
      expect(main.code).toContain(`/p/app/src/${name}/kotlin`);
  });

  test("other targets' dependencies are left out", () => {
    expect(versionsOf(read(contents, 'debug', manifestOf('androidMain')))).toEqual([
      'a:debug 1',
      'a:mobile 1',
      'a:common 1',
    ]);
  });
});

test.each([
  [GROOVY, "dynamicFeatures = [':pay']"],
  [KOTLIN, 'dynamicFeatures += setOf(":pay")'],
  [KOTLIN, 'dynamicFeatures.add(projects.pay.path)'],
])('a dynamic feature is part of its app: %s %j', (file, line) => {
  const contents = {
    [file]: `android { ${line} }`,
    '/p/pay/build.gradle':
      "plugins { id 'com.android.dynamic-feature' }\ndependencies { implementation project(':app') }",
  };
  expect(read(contents, null, MANIFEST)).toMatchObject({ libraries: [{ name: ':pay' }], allLibrariesFound: true });
  expect(read(contents, null, '/p/pay/src/main/AndroidManifest.xml').kind).toBe('library');
});
