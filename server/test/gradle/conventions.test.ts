import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readBuild } from '../../src/gradle';
import { config, filesOf, GROOVY, KOTLIN, MANIFEST, namesOf, read, versionsOf } from './support';

const SOURCES = '/p/logic/convention/src/main';
const LOGIC = {
  '/p/settings.gradle': "pluginManagement { includeBuild('logic') }\ninclude ':app', ':ui'",
  '/p/gradle/libs.versions.toml': `[versions]
    min = "24"
    [libraries]
    pay = { module = "com.pay:sheet", version.ref = "min" }
    [plugins]
    own-app = { id = "own.app" }`,
  '/p/logic/settings.gradle.kts': `include(":convention")
    dependencyResolutionManagement { versionCatalogs { create("libs") { from(files("../gradle/libs.versions.toml")) } } }`,
  '/p/logic/convention/build.gradle.kts': `plugins { \`kotlin-dsl\` }
    gradlePlugin { plugins { register("app") {
      id = libs.plugins.own.app.get().pluginId
      implementationClass = "own.OwnPlugin"
    } } }`,
  [KOTLIN]: 'plugins { alias(libs.plugins.own.app) }',
};

const withPlugin = (body, helpers = '') => ({
  ...LOGIC,
  [`${SOURCES}/kotlin/OwnPlugin.kt`]: `package own
import org.gradle.api.Plugin
import own.Levels.MIN
@Suppress("unused")
class OwnPlugin : Plugin<Project> {
  override fun apply(target: Project) = with(target) {
    pluginManager.apply("com.android.application")
    ${body}
  }
  private val floor = 24
}`,
  [`${SOURCES}/kotlin/Helpers.kt`]: helpers,
});
const android = (body) => `extensions.configure<ApplicationExtension> { ${body} }`;

describe('a Kotlin class sets minSdk to 24', () => {
  test.each([
    [android('defaultConfig.minSdk = floor; lint.targetSdk = 1; testOptions.minSdk = 1')],
    ['extensions.getByType(ApplicationExtension::class.java).defaultConfig.apply { minSdk = 24 }'],
    [
      'extensions.findByType<LibraryExtension>()?.let { it.defaultConfig.minSdk = 1 }\n' +
        android('defaultConfig.minSdk = 24'),
    ],
    ['(extensions.getByName("android") as BaseExtension).defaultConfig { minSdkVersion(24) }'],
    ['plugins.withId("com.android.base") { configure<BaseExtension> { defaultConfig.minSdk = 24 } }'],
    [android('defaultConfig.minSdk = MIN'), 'object Levels { const val MIN = BASE + 4\n private const val BASE = 20 }'],
    [android('defaultConfig.minSdk = org.acme.Sdk.MIN'), 'class Sdk { companion object { const val MIN = 24 } }'],
    [android('defaultConfig.minSdk = LOWEST'), 'internal const val LOWEST: Int = 24'],
    [
      android('shared(this)'),
      `internal fun Project.shared(common: CommonExtension<*, *, *>, level: Int = 24) {
        common.apply { defaultConfig { minSdk = if (path == ":app") level else 1 } }
      }`,
    ],
    [
      android('defaultConfig.minSdk = catalog.level("min")'),
      `val Project.catalog\n  get(): VersionCatalog = extensions.getByType<VersionCatalogsExtension>().named("libs")
fun VersionCatalog.level(name: String): Int = findVersion(name).get().requiredVersion.toInt()`,
    ],
    [android('defaultConfig.minSdk = the<LibrariesForLibs>().versions.min.map(String::toInt).get()')],
    [
      'onAndroid<ApplicationExtension> { defaultConfig.minSdk = 24 }',
      'inline fun <reified T : CommonExtension> Project.onAndroid(block: T.() -> Unit) = configure<T> { block() }',
    ],
    [
      android('levels(target = 35, min = 24)'),
      `fun LibraryExtension.levels(min: Int, target: Int) { defaultConfig.minSdk = 1 }
fun ApplicationExtension.levels(min: Int, target: Int) { defaultConfig.minSdk = min }`,
    ],
    [android('defaultConfig.minSdk = when (this) {\n is LibraryExtension -> 1\n is AppExtension -> 24\n else -> 2 }')],
    [
      'apply<Second>()',
      `abstract class First(val level: Int) : Plugin<Project> {
        override fun apply(target: Project) { target.${android('defaultConfig.minSdk = level + extra()')} }
        open fun extra() = 0
      }
class Second : First(20) { override fun apply(target: Project) { super.apply(target) }\n override fun extra() = 4 }`,
    ],
    [android('defaultConfig.minSdk = 24; lock()'), 'fun Any.lock() { other.lock(); another.lock() }'],
  ])('%j', (body, helpers = '') => {
    expect(read(withPlugin(body, helpers))).toMatchObject({ kind: 'application', minSdk: { value: 24 }, problems: [] });
  });
});

test.each([
  android('defaultConfig.minSdk = System.getenv("MIN").toInt()'),
  android('defaultConfig.minSdk = 21; if (System.getenv("CI") != null) defaultConfig.minSdk = 24'),
  android('defaultConfig.minSdk = when (mode) { "a" -> 21\n else -> 24 }'),
  `val own = extensions.create<OwnExtension>("own")\n${android('defaultConfig.minSdk = own.min.get()')}`,
  `${android('defaultConfig.minSdk = 21')}
    extensions.configure<ApplicationAndroidComponentsExtension> { finalizeDsl { it.defaultConfig.minSdk = 24 } }`,
  android('for (level in listOf(21, 24)) { defaultConfig.minSdk = level; break }'),
  'somethingOutOfView()',
])('what a plugin does not settle is unknown: %j', (body) => {
  expect(read(withPlugin(body)).minSdk.value).toBeNull();
});

test.each([
  [
    'groovy/Own.groovy',
    `class Own implements Plugin<Project> {
      static final int MIN = 24
      @Override
      void apply(Project project) {
        project.apply plugin: 'com.android.application'
        project.android { defaultConfig { minSdkVersion MIN } }
      }
    }`,
  ],
  [
    'java/Own.java',
    `public final class Own implements Plugin<Project> {
      private static final int MIN = 24;
      @Override public void apply(@NotNull Project project) {
        project.getPluginManager().apply(AppPlugin.class);
        project.getExtensions().configure(ApplicationExtension.class, android -> {
          android.defaultConfig(config -> config.setMinSdk(Own.MIN));
        });
      }
    }`,
  ],
])('a class in %s is found through its descriptor', (file, text) => {
  const build = read({
    [`/p/buildSrc/src/main/${file}`]: text,
    '/p/buildSrc/src/main/resources/META-INF/gradle-plugins/own.properties': 'implementation-class=acme.Own',
    [GROOVY]: "apply plugin: 'own'",
  });
  expect([build.kind, build.minSdk.value]).toEqual(['application', 24]);
});

test('precompiled scripts apply each other, and the build file has the last word', () => {
  const build = read({
    ...LOGIC,
    [`${SOURCES}/groovy/base.gradle`]: `plugins { id 'com.android.application' }\n${config('minSdk 24; targetSdk 30')}`,
    [`${SOURCES}/kotlin/Ids.kt`]: 'object Ids { const val APP = "acme.phone" }',
    [`${SOURCES}/kotlin/acme/phone.gradle.kts`]: 'package acme\nplugins { id("base"); id("acme.phone") }',
    [KOTLIN]: `plugins { id(Ids.APP) }\n${config('targetSdk = 36')}`,
  });
  expect([build.kind, build.minSdk.value, build.targetSdk.value]).toEqual(['application', 24, 36]);
  expect(build.minSdk.place.file).toBe(`${SOURCES}/groovy/base.gradle`);
});

test.each(['"base"', 'Ids.BASE', 'Second::class'])('a class that only applies %s is followed', (plugin) => {
  const build = read({
    ...LOGIC,
    [`${SOURCES}/kotlin/OwnPlugin.kt`]: `class OwnPlugin { fun apply(p: Project) { p.plugins.apply(${plugin}) } }`,
    [`${SOURCES}/kotlin/Second.kt`]: 'class Second { fun apply(p: Project) { p.apply(plugin = "base") } }',
    [`${SOURCES}/kotlin/Ids.kt`]: 'object Ids { const val BASE = "base" }',
    [`${SOURCES}/kotlin/base.gradle.kts`]: config('minSdk = 24'),
  });
  expect(build.minSdk.value).toBe(24);
});

const FLAVORED = withPlugin(
  `${android('addFlavors(this) { manifestPlaceholders["tier"] = it.name }')}
  dependencies { "implementation"(project(":ui")); add("demoImplementation", libs.findLibrary("pay").get()) }`,
  `enum class Axis { content }
enum class Tier(val axis: Axis, val suffix: String? = null) { demo(Axis.content, suffix = ".demo"), prod(Axis.content); }
fun addFlavors(common: CommonExtension, more: ProductFlavor.(Tier) -> Unit = {}) = common.apply {
  for (axis in Axis.values()) { flavorDimensions += axis.name }
  productFlavors { Tier.entries.forEach { tier ->
    register(tier.name) {
      dimension = tier.axis.name
      more(this, tier)
      if (this is ApplicationProductFlavor && tier.suffix != null) applicationIdSuffix = tier.suffix
    }
  } }
}`,
);

test("a plugin's flavors and dependencies count", () => {
  const contents = {
    ...FLAVORED,
    [KOTLIN]: `${LOGIC[KOTLIN]}\n${config('applicationId = "a.b"')}`,
    '/p/ui/build.gradle': '',
  };
  const [demo, prod] = ['demoDebug', 'prodDebug'].map((variant) => read(contents, variant));
  expect(namesOf(demo.variants)).toEqual(['demoDebug', 'demoRelease', 'prodDebug', 'prodRelease']);
  expect([demo.applicationId.value, prod.applicationId.value]).toEqual(['a.b.demo', 'a.b']);
  expect(demo.placeholders.get('tier').value).toBe('demo');
  expect([namesOf(demo.libraries), versionsOf(demo), versionsOf(prod)]).toEqual([[':ui'], ['com.pay:sheet 24'], []]);
});

test('a plugin may add a suffix while its build is out of view', () => {
  const contents = { [GROOVY]: `plugins { id 'own' }\n${config("applicationId 'a.b'")}` };
  const settings = { '/p/settings.gradle': "includeBuild '../gone'" };
  expect(read({ ...contents, ...settings }, 'debug').applicationId.value).toBeNull();
  expect(read(contents, 'debug').applicationId.value).toBe('a.b');
});

test('a block waits for its plugin', () => {
  const root = `subprojects {
    plugins.withType(AppPlugin) { ${config('minSdk 24')} }
    pluginManager.withPlugin('com.android.library') { ${config('minSdk 16')} }
  }`;
  const levelWith = (id) => read({ '/p/build.gradle': root, [GROOVY]: `plugins { id '${id}' }` }).minSdk?.value;
  expect(['com.android.application', 'android-library', 'acme.android', 'java'].map(levelWith)).toEqual([
    24,
    16,
    null,
    undefined,
  ]);
});

test("an edit to a plugin's source shows", () => {
  const files = filesOf(withPlugin(android('defaultConfig.minSdk = LOWEST'), 'val LOWEST = 24'));
  expect(readBuild(files, MANIFEST, null).minSdk.value).toBe(24);
  files.setUnsaved(`${SOURCES}/kotlin/Helpers.kt`, 'val LOWEST = 26');
  expect(readBuild(files, MANIFEST, null).minSdk.value).toBe(26);
});

test.each([
  'class A : B()\nclass B : A()\nval LOWEST = A().x',
  'val LOWEST = OTHER\nval OTHER = LOWEST',
  'val LOWEST get() = LOWEST + 1',
  'enum class E(val x: Int) { A(B.x), B(A.x) }\nval LOWEST = E.A.x',
  'class A(val next: A = A())\nval LOWEST = A().x',
  'fun f(x: Int = f()) = x\nval LOWEST = f()',
])('declarations that lead round end: %j', (helpers) => {
  expect(read(withPlugin(android('defaultConfig.minSdk = LOWEST'), helpers)).minSdk.value).toBeNull();
});

test('cut and mutated plugins never throw', () => {
  const pieces = fc.constantFrom(
    ...'{ } ( ) < > . , : ; = -> :: @ class object enum when is for this get fun'.split(' '),
    '',
  );
  const edits = fc.array(fc.tuple(fc.nat(600), fc.nat(20), pieces), { maxLength: 5 });
  fc.assert(
    fc.property(fc.constantFrom(...Object.entries(FLAVORED)), edits, ([file, original], changes) => {
      const text = changes.reduce(
        (result, [at, cut, piece]) => `${result.slice(0, at)} ${piece} ${result.slice(at + cut)}`,
        original,
      );
      expect(read({ ...FLAVORED, [file]: text }, 'demoDebug').folder).toBe('/p/app');
    }),
    { seed: 7, numRuns: 400 },
  );
});
