import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { appOfModules } from '../support/modules.mjs';
import { CLI, ROOT } from '../support/root.mjs';
import { spawn } from '../support/run.mjs';
import { RELEASE, releasedCommand } from './checkouts.mjs';
import { medians, ms, row, scratch } from './measure.mjs';

const ROUNDS = 5;
const script = (name) => join(ROOT, 'scripts/bench', name);

export function benchRepositories(checkouts) {
  const released = releasedCommand();
  for (const [title, cwd] of checkouts) {
    // This run also warms the disk's cache for all three.
    const list = join(scratch(), 'reads');
    const env = { ...process.env, LIST_OF_READS: list };
    spawn(process.execPath, ['--require', script('list-reads.cjs'), CLI, 'lint'], { cwd, env });
    const files = [...new Set(readFileSync(list, 'utf8').trim().split('\n'))];
    writeFileSync(list, files.join('\n'));

    const calls = [
      [CLI, 'lint'],
      [released, 'lint'],
      [script('read-only.cjs'), list],
    ];
    const commands = calls.map((call) => [process.execPath, ...call]);
    const [ours, theirs, reading] = medians(commands, ROUNDS, { cwd });
    const floor = `${(ours / reading).toFixed(1)}× only reading its ${files.length.toLocaleString('en')} files`;
    row(`${title}: lint, against ${RELEASE}`, ours / theirs, 0.7, `${ms(ours)} / ${ms(theirs)}; ${floor}`);
  }
}

export function benchModules() {
  const commands = [30, 300].map((amount) => {
    const folder = scratch();
    for (const [path, text] of Object.entries(appOfModules(amount))) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    return [process.execPath, '--max-old-space-size=256', CLI, 'lint', folder];
  });
  const [few, many] = medians(commands, ROUNDS);
  row('300 modules against 30, in a 256 MB heap', many / few, 11, `${ms(many)} / ${ms(few)}`);
}
