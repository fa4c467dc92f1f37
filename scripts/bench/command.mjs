import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from '../support/load.mjs';
import { CLI } from '../support/root.mjs';
import { copyAlone, medians, ms, row, scratch } from './measure.mjs';

const ROUNDS = 41;
const TOOLS = [
  'lint.lint',
  'lint.lint-api',
  'lint.lint-checks',
  'common',
  'sdklib',
  'sdk-common',
  'repository',
  'annotations',
  'layoutlib.layoutlib-api',
  'build.builder-model',
  'build.manifest-merger',
];
const JARS = [
  'intellij-core',
  'guava',
  'gson',
  'lombok-ast',
  'asm-all',
  'kxml2',
  'eclipse-jdt-core',
  'jaxb-api',
  ...TOOLS.map((name) => `com.android.tools.${name}`),
].map((name) => `/usr/share/java/${name}.jar`);

export function benchCommand(original) {
  const manifest = copyAlone(original);
  const folder = scratch();
  // Android's Lint needs a package.
  const text = readFileSync(manifest, 'utf8');
  writeFileSync(
    join(folder, 'AndroidManifest.xml'),
    /\spackage=/.test(text) ? text : text.replace('<manifest', '<manifest package="org.example"'),
  );
  const java = ['java', `-Duser.home=${folder}`, `-Dcom.android.tools.lint.bindir=${folder}`, '-cp', JARS.join(':')];
  const hasLint = JARS.every(existsSync);
  const [empty, parsing, ours, theirs] = medians(
    [
      [process.execPath, '-e', '0'],
      [process.execPath, bundle('scripts/bench/parse-only.mjs', { minify: true }), manifest],
      [process.execPath, CLI, 'lint', manifest],
      ...(hasLint ? [[...java, 'com.android.tools.lint.Main', '--disable', 'LintError', folder]] : []),
    ],
    ROUNDS,
  );
  row('One manifest: lint, against node -e 0', ours / empty, 1.8, `${ms(ours)} / ${ms(empty)}`);
  row('One manifest: only parsing it, against the same', parsing / empty, null, ms(parsing));
  if (hasLint)
    row(
      "One manifest: lint, against Debian's Android Lint",
      ours / theirs,
      0.33,
      `${ms(theirs)}; that Lint is old, and checks other things`,
    );
  else console.log("SKIPPED: Debian's Android Lint, which is not installed.");
}
