import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

const LOAD = `new vm.Script(fs.readFileSync('dist/commands.js', 'latin1'), {
  cachedData: fs.readFileSync('dist/commands.cache'),
}).cachedDataRejected`;

test('a plain Node accepts the compiled code that the build leaves', () => {
  expect(
    spawnSync(process.execPath, ['-p', LOAD], {
      encoding: 'utf8',
      env: { ...process.env, NODE_OPTIONS: '' },
    }).stdout.trim(),
  ).toBe('false');
});
