// Keeps what a release answers, for server/test/promises.test.ts. Usage: node scripts/record-promises.mjs RELEASE/dist
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { commandLineOf, PROMISES, serverOf, SHOP } from './support/promises.mjs';
import { run } from './support/run.mjs';

if (!process.argv[2]) throw new Error('Name the dist folder of a built checkout of the release.');
const dist = resolve(process.argv[2]);
const { contributes } = JSON.parse(readFileSync(join(dist, '../package.json'), 'utf8'));

rmSync(join(SHOP, 'accepted.json'), { force: true });
run(process.execPath, [join(dist, 'cli.js'), 'lint', '--write-baseline', '--baseline', 'accepted.json'], { cwd: SHOP });
const answers = {
  settings: Object.keys(contributes.configuration.properties),
  commands: contributes.commands.map(({ command }) => command),
  commandLine: commandLineOf(dist),
  server: await serverOf(dist),
};
writeFileSync(join(PROMISES, 'release.json'), `${JSON.stringify(answers, null, 2)}\n`);
