import { expect, test } from 'vitest';
import { config, GROOVY, KOTLIN, namesOf, read, versionsOf } from './support';

const catalog = (body) => `dependencyResolutionManagement { versionCatalogs { libs { ${body} } } }`;

test.each([
  ['gradle.ext.low = 24', config('minSdk gradle.ext.low')],
  ['gradle.ext { levels = [min: 24] }', config('minSdk project.gradle.levels.min')],
  ["ext.low = 20\ngradle.ext.set('low', low + 4)", config("minSdk gradle.ext.get('low')")],
  ['gradle.ext.low = MIN', config('minSdk gradle.low.toInteger()')],
  ['gradle.beforeProject { it.ext.low = 24 }', config('minSdk low')],
  ['gradle.rootProject { ext.low = 24 }', config('minSdk rootProject.low')],
  ["plugins { id 'com.android.settings' }\nandroid { minSdk 24 }", ''],
  ['android { minSdk 21 }', config('minSdk 24')],
  [catalog("version('min-sdk', '24')"), config('minSdk libs.versions.min.sdk.get().toInteger()')],
])('the settings %j give minSdk 24', (settings, script) => {
  const contents = { '/p/settings.gradle': settings, '/p/gradle.properties': 'MIN=24', [GROOVY]: script };
  expect(read(contents).minSdk.value).toBe(24);
});

test("Kotlin's settings hand values on too", () => {
  const build = read({
    '/p/settings.gradle': "apply from: 'levels.gradle.kts'",
    '/p/levels.gradle.kts': '(gradle as ExtensionAware).extra["low"] = 24\nval high by gradle.extra(36)',
    [KOTLIN]: `val high: Int by gradle.extra\n${config('minSdk = gradle.extra["low"] as Int\ntargetSdk = high')}`,
  });
  expect([build.minSdk.value, build.targetSdk.value]).toEqual([24, 36]);
});

test('a value that the settings set under a condition is unknown', () => {
  const settings = "gradle.ext.low = 21\nif (System.getenv('CI')) gradle.ext.low = 24";
  expect(read({ '/p/settings.gradle': settings, [GROOVY]: config('minSdk gradle.low') }).minSdk.value).toBeNull();
});

test('a catalog can be declared in code', () => {
  const build = read({
    '/p/settings.gradle': catalog(`version('v', '2.1'); library('one', 'a', 'one').versionRef('v')
      library('two', 'a:two:3'); bundle('both', ['one', 'two'])`),
    [GROOVY]: 'dependencies { implementation libs.bundles.both }',
  });
  expect(versionsOf(build)).toEqual(['a:one 2.1', 'a:two 3']);
});

test('settings that list their folders by recursion end, and their modules are found', () => {
  const build = read({
    '/p/settings.gradle': `def scan(dir, prefix) {
      dir.eachDir { if (new File(it, 'build.gradle').exists()) include "$prefix:$it.name" else scan(it, "$prefix:$it.name") }
    }
    scan(rootDir, '')`,
    [GROOVY]: 'dependencies { implementation projects.features.signIn.api }',
    '/p/features/sign-in/api/build.gradle': "android { namespace 'a.signin' }",
    '/p/features/pay/api/build.gradle': "android { namespace 'a.pay' }",
  });
  expect(build).toMatchObject({ problems: [], libraries: [{ namespace: 'a.signin' }] });
  expect(namesOf(build.libraries)).toEqual([':features:signIn:api']);
});
