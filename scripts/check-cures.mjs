// Compiles the Kotlin and Java that cures write against Android's API.
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { bundle } from './support/load.mjs';
import { ROOT } from './support/root.mjs';
import { onPath, spawn } from './support/run.mjs';

const JAR = process.env.ANDROID_JAR ?? '/usr/share/java/com.android.android-23.jar';
const [javac, kotlinc] = [onPath('javac'), onPath('kotlinc')];

if (!existsSync(JAR) || !javac) {
  console.error(
    "It needs javac, and Android's API: Debian 11's libandroid-23-java, or an SDK's android.jar in ANDROID_JAR.",
  );
  process.exit(2);
}
process.chdir(ROOT);
const built = bundle('server/test/fixes/cured-sources.ts', { external: ['web-tree-sitter'] });
const { curedSources } = createRequire(import.meta.url)(built);
const folder = mkdtempSync(join(tmpdir(), 'backstack-cures-'));

/** Each sample gets a package of its own, so that one run of a compiler takes them all. */
const samples = (await curedSources()).map(({ name, sources }, index) => {
  const own = join(folder, `sample${index}`);
  mkdirSync(own);
  const files = Object.entries(sources).map(([file, text]) => {
    writeFileSync(join(own, basename(file)), text.replaceAll('com.example', `sample${index}`));
    return join(own, basename(file));
  });
  return { name, own, files };
});

function compiles(language, ending, compiler) {
  const wanted = samples.filter(({ files }) => files.some((file) => file.endsWith(ending)));
  const files = wanted.flatMap((sample) => sample.files);
  const { status, stdout, stderr } = spawn(compiler, ['-nowarn', '-cp', JAR, '-d', join(folder, 'out'), ...files]);
  const output = `${stdout ?? ''}${stderr ?? ''}`;
  const failed = wanted.filter(({ own }) => new RegExp(`${basename(own)}[\\\\/]`).test(output));
  if (status === 0) console.log(`${language}: all ${wanted.length} samples compile.`);
  else console.log([output, ...failed.map(({ name }) => `FAILED  ${name}`)].join('\n'));
  return status === 0;
}

const results = [compiles('Java', '.java', javac)];
if (kotlinc) results.push(compiles('Kotlin', '.kt', kotlinc));
else
  console.log(
    "Kotlin: NOT CHECKED, since kotlinc is not on the PATH. Activate an environment with conda-forge's `kotlin`.",
  );
rmSync(folder, { recursive: true });
process.exitCode = results.every(Boolean) ? 0 : 1;
