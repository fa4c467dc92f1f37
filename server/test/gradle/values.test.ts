import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readBuild } from '../../src/gradle';
import { config, filesOf, GROOVY, KOTLIN, MANIFEST, read } from './support';

const placeholders = (build) => Object.fromEntries([...build.placeholders].map(([name, { value }]) => [name, value]));

const SHARED = {
  '/p/build.gradle': `buildscript { ext { rootMin = 24; versions = [min: 24] } }
    apply from: 'variables.gradle'
    ext.sdk = [:]
    sdk.min = 24`,
  '/p/variables.gradle': 'ext {\n  applied = 24\n}',
  '/p/gradle.properties': '# levels\nMIN = 24\napp.min:24\n',
  '/p/gradle/libs.versions.toml': '[versions]\nandroid-minSdk = "24" # lowest\n',
};

describe('minSdk is 24', () => {
  test.each([
    config('minSdkVersion 24'),
    config('minSdkVersion(24); targetSdk 30'),
    config('/* minSdk 1 */ minSdk = 24 // minSdk 2'),
    config('minSdk rootProject.ext.rootMin'),
    config('minSdk versions.min'),
    config("minSdk rootProject.ext.versions['min']"),
    config('minSdk sdk.min'),
    config('minSdk project.applied'),
    config('minSdk MIN as int'),
    config('minSdk Integer.parseInt("$MIN")'),
    config("minSdk((findProperty('app.min') ?: '21').toInteger())"),
    config('minSdk libs.versions.android.minSdk.get().toInteger()'),
    config('minSdk 21\nminSdk 24'),
    config("minSdk 24\nif (System.getenv('CI')) minSdk 24"),
    config('minSdk 24\nif (rootMin < 21) { minSdk 21 }'),
    'final int level = 20 + 4\nandroid.defaultConfig.minSdk = level',
    'android\n{\n  defaultConfig.with { setMinSdk(24) }\n}',
    `def pattern = ~/["{]/\n${config('minSdk 24')}`,
    `${config("minSdk safeExtGet('rootMin', 16)")}
    def safeExtGet(prop, fallback) { return rootProject.ext.has(prop) ? rootProject.ext.get(prop) : fallback }`,
    `${config('minSdk 24')}apply from: '../../node_modules/x/x.gradle'\ntasks.register('x') { minSdk = 1 }`,
  ])('in Groovy: %j', (script) => {
    expect(read({ ...SHARED, [GROOVY]: script }).minSdk.value).toBe(24);
  });

  test.each([
    config('minSdk = 24'),
    config('minSdk { version = release(24) }'),
    config('minSdk = rootProject.extra["rootMin"] as Int'),
    config('minSdk = providers.gradleProperty("app.min")\n.get().toInt()'),
    config('minSdk = libs.versions.android.minSdk.get().toInt()'),
    config('minSdk = Config.Sdk.MIN'),
    config('val quoted = """"$MIN""""; minSdk = 24'),
    `val rootMin: Int by rootProject.extra\n${config('minSdk = rootMin')}`,
    `val MIN: String by project\n${config('minSdk = MIN.toInt()')}`,
    `val level by extra(24)\n${config('minSdk = level')}`,
    `fun DefaultConfig.shared(level: Int) { minSdk = level }\n${config('minSdk = 21\nshared(24)')}`,
    'configure<com.android.build.api.dsl.ApplicationExtension> { defaultConfig { minSdk = 24 } }',
  ])('in Kotlin: %j', (script) => {
    const constants = {
      '/p/buildSrc/src/main/kotlin/Config.kt': 'object Config { object Sdk { const val MIN = 24 } }',
    };
    expect(read({ ...SHARED, ...constants, [KOTLIN]: script }).minSdk.value).toBe(24);
  });

  test("from the root's subprojects block", () => {
    const root = `subprojects {
      if (name == 'app') { ${config('minSdk 24')} } else { ${config('minSdk 16')} }
    }`;
    expect(read({ '/p/build.gradle': root, [GROOVY]: '' }).minSdk.value).toBe(24);
  });
});

describe('minSdk is unknown', () => {
  test.each([
    config('minSdk flutter.minSdkVersion'),
    config('minSdk {{minSdk}}'),
    config('minSdk <%= minSdk %>'),
    config('minSdk = @MIN@'),
    config('minSdk 24 * 2'),
    config('minSdk 24 << shift'),
    config("minSdk project.hasProperty('dev') ? 26 : 21"),
    config("minSdk findProperty('min') ?: 21"),
    config("minSdk 21\nif (System.getenv('CI')) { minSdk 26 }"),
    config('minSdk 21\nswitch (mode) { case 1: minSdk 26; break }'),
    config("minSdk 21\nminSdkPreview 'Tiramisu'"),
    `def level = 21\nfor (x in xs) level++\n${config('minSdk level')}`,
    `def level = 21\nxs.each { level = 26 }\n${config('minSdk level')}`,
    `def level = 21\n(level, other) = levels()\n${config('minSdk level')}`,
    `def level() { if (ci) return 26\n return 21 }\n${config('minSdk level()')}`,
    `def level() { def low = 21; low; tasks.size() }\n${config('minSdk level()')}`,
    `def level(a) { 21 }\ndef level(a, b) { 26 }\n${config('minSdk level(1)')}`,
    `def levels = [min: 21]\nlevels.putAll(other)\n${config('minSdk levels.min')}`,
    `ext.level = 21\nprops.each { key, value -> ext[key] = value }\n${config('minSdk level')}`,
    `${config('minSdk 21')}androidComponents { beforeVariants(selector().all()) { it.minSdk = 26 } }`,
    `${config('minSdk 21')}afterEvaluate { android.defaultConfig.minSdk = 26 }`,
    `${config('minSdk 21')}apply from: 'https://example.com/levels.gradle'`,
    "plugins { id 'acme.android.application' }",
    "apply from: 'missing.gradle'",
    'android { defaultConfig {',
  ])('%j', (script) => {
    expect(read({ [GROOVY]: script }).minSdk).toMatchObject({ value: null, note: expect.stringMatching(/\w/) });
  });
});

test('a value that nothing can set is undefined', () => {
  const build = read({ [GROOVY]: "plugins { id 'com.android.application'; id 'acme.x' version '1' apply false }" });
  expect(build).toMatchObject({ kind: 'application', minSdk: undefined, namespace: undefined });
  expect(build.applicationIdSuffix).toBe('');
});

test('a namespace kept from old Android plugins is read', () => {
  const script = "android { if (project.android.hasProperty('namespace')) { namespace 'a.b' } }";
  expect(read({ [GROOVY]: script }).namespace.value).toBe('a.b');
});

test.each(['\n', '\r\n', '\r'])('a value points at its literal, with %j line ends', (lineEnd) => {
  const script = config(
    'minSdk applied // note\ntargetSdk MIN\napplicationId "a.v${libs.versions.android.minSdk.get()}"',
  );
  const contents = Object.fromEntries(
    Object.entries({ ...SHARED, [GROOVY]: script }).map(([file, text]) => [file, text.replaceAll('\n', lineEnd)]),
  );
  const { minSdk, targetSdk, applicationId } = read(contents);
  const quote = ({ place }) => `${place.file} ${contents[place.file].slice(place.start, place.end)}`;
  expect([minSdk, targetSdk].map(quote)).toEqual(['/p/variables.gradle 24', '/p/gradle.properties 24']);
  expect(applicationId.value).toBe('a.v24');
});

test.each(['{{package}}', '__PACKAGE__', 'com.__NAME__.app'])('the template token %s is no id', (id) => {
  expect(read({ [GROOVY]: config(`applicationId "${id}"`) }).applicationId.value).toBeNull();
});

describe('placeholders', () => {
  test.each([
    [GROOVY, "manifestPlaceholders = [a: 'x', 'b': true]"],
    [GROOVY, "manifestPlaceholders a: 'x'\nmanifestPlaceholders += [\n b: true,\n]"],
    [GROOVY, "manifestPlaceholders.a = 'x'\naddManifestPlaceholders([b: 'true'])"],
    [GROOVY, "manifestPlaceholders = [c: 1]\nmanifestPlaceholders = [a: 'x']\nmanifestPlaceholders << [b: true]"],

    [KOTLIN, 'manifestPlaceholders["a"] = "x"\nmanifestPlaceholders.put("b", true)'],
    [KOTLIN, 'manifestPlaceholders += mapOf<String, Any>("a" to "x")\nmanifestPlaceholders += "b" to true'],
    [KOTLIN, 'manifestPlaceholders.putAll(mutableMapOf("a" to "x", "b" to "true"))'],
    [KOTLIN, 'manifestPlaceholders.apply { put("a", "x"); this["b"] = true }'],
  ])('%s: %j', (file, body) => {
    expect(placeholders(read({ [file]: config(body) }))).toEqual({ a: 'x', b: 'true' });
  });

  test('an unknown map hides what it may replace', () => {
    const body = "manifestPlaceholders = [a: 'x']\nmanifestPlaceholders += secrets\nmanifestPlaceholders.b = 'y'";
    expect(placeholders(read({ [GROOVY]: config(body) }))).toEqual({ a: null, b: 'y' });
  });

  test('the variant API hides what it sets', () => {
    const script = `${config("manifestPlaceholders = [a: 'x', b: 'y']")}
      android.applicationVariants.all { variant -> variant.mergedFlavor.manifestPlaceholders.a = 'z' }`;
    expect(placeholders(read({ [GROOVY]: script }))).toEqual({ a: null, b: 'y' });
  });
});

const FLAVORED = {
  [GROOVY]: `android {
    namespace 'com.acme'
    defaultConfig { applicationId 'com.acme.app'; minSdk 21; manifestPlaceholders = [host: 'main', kept: 'main'] }
    flavorDimensions 'store', 'tier'
    productFlavors {
      paid { dimension 'tier'; applicationIdSuffix 'paid'; minSdk 23; ndk { abiFilters 'x86' } }
      foss { dimension 'store'; applicationIdSuffix '.foss'; minSdk 26; manifestPlaceholders.host = 'foss' }
    }
    buildTypes {
      debug { applicationIdSuffix '.debug'; manifestPlaceholders.host = "debug" }
      staging.initWith(debug)
    }
  }`,
  [KOTLIN]: `android {
    namespace = "com.acme"
    defaultConfig {
      applicationId = "$namespace.app"
      minSdk = 21
      manifestPlaceholders += mapOf("host" to "main", "kept" to "main")
    }
    flavorDimensions += listOf("store")
    flavorDimensions.add("tier")
    productFlavors {
      create("paid") { dimension = "tier"; applicationIdSuffix = name; minSdk = 23 }
      val foss by creating { dimension = "store"; applicationIdSuffix = ".foss"; minSdk = 26 }
    }
    buildTypes {
      getByName("debug") { applicationIdSuffix = ".debug"; manifestPlaceholders["host"] = "debug" }
      register("staging") { initWith(getByName("debug")) }
    }
  }`,
};

describe.each(Object.entries(FLAVORED))('variants in %s', (file, script) => {
  const contents = { [file]: script };

  test('are listed, and none is chosen for an unknown name', () => {
    const build = read(contents, 'nope');
    expect(build.variants.map(({ name }) => name)).toEqual(['fossPaidDebug', 'fossPaidRelease', 'fossPaidStaging']);
    expect([build.variant, build.applicationId.value, build.minSdk.value]).toEqual([null, 'com.acme.app', 21]);
  });

  test('layer their values', () => {
    const build = read(contents, 'fossPaidStaging');
    expect([build.applicationId.value, build.minSdk.value]).toEqual(['com.acme.app.foss.paid.debug', 26]);
    expect(placeholders(build)).toEqual({ host: 'debug', kept: 'main' });
    expect(build.sourceSets.map(({ name }) => name).join(' ')).toBe('fossPaidStaging staging fossPaid foss paid main');
  });

  test("a manifest implies its source set's values", () => {
    const build = read(contents, null, '/p/app/src/debug/AndroidManifest.xml');
    expect(build.sourceSets.map(({ name }) => name).join(' ')).toBe('fossPaidDebug debug fossPaid foss paid main');
    expect([build.variant, build.applicationId.value]).toEqual([null, 'com.acme.app.debug']);
  });
});

test('what is set on all flavors is unknown for each, and leaves main alone', () => {
  const script = `${config('applicationId "a.b"')}android.productFlavors { foss {}; all { applicationIdSuffix ".$name" } }`;
  expect(read({ [GROOVY]: script }, 'fossDebug').applicationId.value).toBeNull();
  expect(read({ [GROOVY]: script }).applicationId.value).toBe('a.b');
});

test('source sets can be moved', () => {
  const script = `android.sourceSets {
    main.manifest.srcFile 'AndroidManifest.xml'
    main { java.srcDirs = ['code']; res.srcDirs += "$rootDir/res"; java { resources { srcDirs = ['x'] } } }
  }`;
  expect(read({ [GROOVY]: script }, null, '/p/app/AndroidManifest.xml').sourceSets).toEqual([
    {
      name: 'main',
      manifest: '/p/app/AndroidManifest.xml',
      resources: ['/p/app/src/main/res', '/p/res'],
      code: ['/p/app/code', '/p/app/src/main/kotlin'],
    },
  ]);
});

test('a manifest in no source set has no build', () => {
  expect(read({ [GROOVY]: '' }, null, '/p/app/samples/AndroidManifest.xml')).toBeNull();
  expect(read({}, null, '/elsewhere/AndroidManifest.xml')).toBeNull();
});

test('Windows paths work', () => {
  const files = filesOf({
    'c:/my app/build.gradle': 'ext.level = 24',
    'c:/my app/common.gradle': config('minSdk level'),
    'c:/my app/app/build.gradle': 'apply from: new File(rootDir, "common.gradle")',
  });
  expect(readBuild(files, 'c:/my app/app/src/main/AndroidManifest.xml', null).minSdk.value).toBe(24);
});

test('an edit to any input shows', () => {
  const files = filesOf({ ...SHARED, [GROOVY]: config('minSdk applied') });
  expect(readBuild(files, MANIFEST, null).minSdk.value).toBe(24);
  files.setUnsaved('/p/variables.gradle', 'ext.applied = 26');
  expect(readBuild(files, MANIFEST, null).minSdk.value).toBe(26);
});

test("a built manifest is the variant's own", () => {
  const debug = '/p/app/build/intermediates/merged_manifest/debug/processDebugMainManifest/AndroidManifest.xml';
  const release = '/p/app/build/intermediates/merged_manifests/release/AndroidManifest.xml';
  const contents = { [GROOVY]: 'android.buildTypes { beta {} }', [debug]: '', [release]: '' };
  expect(['debug', null, 'beta'].map((name) => read(contents, name).builtManifest)).toEqual([debug, release, null]);
});

describe('limits', () => {
  test.each([
    ['nesting', 'a {'.repeat(5000), /100 levels/],
    ['size', 'a = 1\n'.repeat(200_000), /1 MB/],
    ['recursion', 'def f() { f() }\nf()', /400 levels/],
    ['a long sum', `x = 1${' + 1'.repeat(20_000)}`, /400 levels/],
    ['endless hooks', 'def f() { afterEvaluate { f() } }\nf()', /100000 steps/],
  ])('%s is reported, and leaves values unknown', (_, script, message) => {
    const build = read({ [GROOVY]: `${config('minSdk 21')}${script}` });
    expect(build.problems).toMatchObject([{ file: GROOVY, message: expect.stringMatching(message) }]);
    expect(build.minSdk.value).toBeNull();
  });

  test.each(['!', 'if (a) ', 'a ? b : ', 'a.', 'a = ', 'return ', 'do ', 'val a = if (b) ', 'a b ', '"${'])(
    '%j repeated does not exhaust the stack',
    (piece) => {
      expect(read({ [GROOVY]: piece.repeat(20_000) }).folder).toBe('/p/app');
    },
  );

  test('scripts that apply each other end', () => {
    const contents = {
      [GROOVY]: "apply from: 'a.gradle'",
      '/p/app/a.gradle': `apply from: 'a.gradle'\n${config('minSdk 24')}`,
    };
    expect(read(contents).minSdk.value).toBe(24);
  });

  test('cut and mutated files never throw, and ranges stay inside them', () => {
    const pieces = fc.constantFrom(
      ...'{ } ( ) [ ] " \' $ ${ \\ / /* . , : = ? < -> @ ` if def by as \n'.split(' '),
      '',
    );
    const edits = fc.array(fc.tuple(fc.nat(700), fc.nat(30), pieces), { maxLength: 5 });
    const originals = fc.constantFrom(...Object.entries({ ...FLAVORED, ...SHARED }));
    fc.assert(
      fc.property(originals, edits, fc.nat(1500), ([file, original], changes, length) => {
        const text = changes
          .reduce((result, [at, cut, piece]) => result.slice(0, at) + piece + result.slice(at + cut), original)
          .slice(0, length);
        const contents = { ...SHARED, [KOTLIN]: config('minSdk = MIN'), [file]: text };
        const build = read(contents, 'fossPaidDebug');
        for (const value of [build.applicationId, build.minSdk, ...build.placeholders.values()])
          if (value?.place) expect(value.place.end).toBeLessThanOrEqual(contents[value.place.file].length);
      }),
      { seed: 4, numRuns: 500 },
    );
  });
});
