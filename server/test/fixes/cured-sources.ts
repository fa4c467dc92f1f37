import { onNewIntent, plainDialect } from '../../src/fixes/code/snippets';
import { isCodeFile } from '../../src/source/filter';
import { appOf, CODE_CASES } from './code-cases';
import { cure } from './curing';
import { JAVA_MAIN, KOTLIN_MAIN, launcherApp, launching, SOURCES } from './launcher-cases';

/** The advice on onNewIntent, pasted into a class. */
function advised(file) {
  const method = onNewIntent(plainDialect(file.endsWith('.kt'))).join('\n');
  const imported = SOURCES[file].replace(/^import .*?(;?)$/m, '$&\nimport android.content.Intent$1');
  const text = imported.replace(/\(\)\n$/, '() {}\n').replace(/}\n$/, `\n${method}\n}\n`);
  return { name: `advice for ${file}`, sources: { [file]: text } };
}

/** Every sample app's Kotlin or Java after its cure, for scripts/check-cures.mjs. */
export async function curedSources() {
  const apps = [
    ...Object.entries(CODE_CASES).map(([name, one]) => [name, appOf(one), one.choose]),
    ...[KOTLIN_MAIN, JAVA_MAIN].map((file) => [`a launcher beside ${file}`, launcherApp({}, file), launching]),
  ];
  const samples = [KOTLIN_MAIN, JAVA_MAIN].map(advised);
  for (const [name, contents, choose] of apps) {
    const { changed } = await cure(contents, choose);
    const sources = Object.entries({ ...contents, ...changed }).filter(([file]) => isCodeFile(file));
    samples.push({ name, sources: Object.fromEntries(sources) });
  }
  return samples;
}
