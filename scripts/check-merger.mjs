// Compares the merging of test-fixtures/merge with Android's own merger, from Debian's libgradle-android-plugin-java.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { load } from './support/load.mjs';
import { ROOT } from './support/root.mjs';
import { spawn } from './support/run.mjs';

const JARS = [
  'com.android.tools.build.manifest-merger',
  'com.android.tools.common',
  'com.android.tools.sdklib',
  'com.android.tools.sdk-common',
  'guava',
  'gson',
].map((name) => `/usr/share/java/${name}.jar`);

if (!JARS.every(existsSync)) {
  console.error(
    "Android's merger is missing. On Debian: apt-get install libgradle-android-plugin-java default-jre-headless",
  );
  process.exit(2);
}
process.chdir(ROOT);
const { CASES, merged } = load('server/test/support/merge-cases.ts');
const folder = mkdtempSync(join(tmpdir(), 'backstack-merger-'));

/** Its output keeps its markers. A removal that has gained attributes was merged instead, as its selector asked. */
function withoutSpentMarkers(file) {
  const isMerged = (tag) => tag.includes('tools:selector') && tag.match(/android:\w+=/g).length > 1;
  const unmarked = (tag) => (isMerged(tag) ? tag.replace('tools:node="remove"', '') : tag);
  writeFileSync(file, readFileSync(file, 'utf8').replace(/<activity\b[^>]*>/g, unmarked));
  return file;
}

function byAndroid({ name, main, overlays, libraries }) {
  const out = join(folder, `${name}.xml`);
  const inputs = ['--main', main, '--libs', libraries.join(':'), ...overlays.flatMap((file) => ['--overlays', file])];
  const args = [
    '-cp',
    JARS.join(':'),
    'com.android.manifmerger.Merger',
    ...inputs,
    '--property',
    'PACKAGE=com.example',
    '--out',
    out,
  ];
  const { stdout, stderr } = spawn('java', args);
  // On a conflict it exits with 0, and writes no file.
  if (existsSync(out)) return merged({ main: withoutSpentMarkers(out) });
  return /is also present at|duplicated with|strict/i.test(stdout + stderr) ? 'conflict' : `failed: ${stdout}${stderr}`;
}

const sorted = (line) => line.split('; ').sort().join('; ');
const differing = CASES.filter((one) => {
  const [ours, theirs] = [merged(one), byAndroid(one)].map(sorted);
  console.log(
    ours === theirs ? `same       ${one.name}` : `DIFFERENT  ${one.name}\n  here:    ${ours}\n  Android: ${theirs}`,
  );
  return ours !== theirs;
});
rmSync(folder, { recursive: true });
console.log(`${CASES.length - differing.length} of ${CASES.length} agree.`);
process.exitCode = differing.length ? 1 : 0;
