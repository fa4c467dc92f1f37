// Measures side by side, and prints ratios. docs/speed.md has the method.
// Usage: npm run bench -- [FOLDER_OF_CHECKOUTS] [--only PART,…] [--write]
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { checkoutsIn } from './bench/checkouts.mjs';
import { benchCommand } from './bench/command.mjs';
import { benchIndexing, benchScale } from './bench/in-process.mjs';
import { benchLargeServer } from './bench/large-server.mjs';
import { table } from './bench/measure.mjs';
import { benchModules, benchRepositories } from './bench/repositories.mjs';
import { benchServer } from './bench/server.mjs';
import { ROOT, SHARED } from './support/root.mjs';

const PAGE = join(ROOT, 'docs/speed.md');
const MAIN = 'src/main/AndroidManifest.xml';
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { manifest: { type: 'string' }, only: { type: 'string' }, write: { type: 'boolean' } },
});
const checkouts = positionals[0] ? checkoutsIn(resolve(positionals[0])) : new Map();
const inCheckout = (name, path) => checkouts.has(name) && join(checkouts.get(name), path);
const manifest = values.manifest
  ? resolve(values.manifest)
  : [inCheckout('Wikipedia', `app/${MAIN}`), join(SHARED, 'corpus/wikimedia__apps-android-wikipedia/app', MAIN)].find(
      (file) => file && existsSync(file),
    );

/** Each with what it measures, which may be missing. */
const PARTS = {
  repositories: [benchRepositories, checkouts.size && checkouts],
  modules: [benchModules, true],
  'large-server': [benchLargeServer, checkouts.get('DuckDuckGo')],
  command: [benchCommand, manifest],
  server: [benchServer, manifest],
  activities: [benchScale, true],
  indexing: [benchIndexing, inCheckout('Thunderbird', `app-thunderbird/${MAIN}`)],
};
const chosen = values.only?.split(',') ?? Object.keys(PARTS);
if (chosen.some((name) => !(name in PARTS))) throw new Error(`The parts are: ${Object.keys(PARTS).join(', ')}.`);
if (values.write && values.only) throw new Error('--write replaces every figure, so it does not go with --only.');

// It makes every start of Node slower, the baseline's too, which would flatter the ratios.
delete process.env.NODE_EXTRA_CA_CERTS;
const machine = `Node ${process.version} on ${cpus().length} cores of: ${cpus()[0]?.model.trim()}.`;
console.log(`${machine}\n`);
for (const name of chosen) {
  const [measure, subject] = PARTS[name];
  if (subject) await measure(subject);
  else console.log(`SKIPPED: ${name}. Name a folder that holds the checkouts.`);
}
if (values.write) {
  const figures = /(?<=<!-- figures -->\n)[^]*(?=<!-- end of figures -->)/;
  writeFileSync(
    PAGE,
    readFileSync(PAGE, 'utf8').replace(figures, () => `${machine}\n\n${table()}\n`),
  );
}
