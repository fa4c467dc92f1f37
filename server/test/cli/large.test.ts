import { expect, test } from 'vitest';
import { appOfModules } from '../../../scripts/support/modules.mjs';
import { Progress } from '../../src/cli/progress';
import { backstack } from '../support/cli';
import { folderWith } from '../support/folder';

test('an app of 300 modules is linted in a 256 MB heap, with nothing but the report', () => {
  const cwd = folderWith(appOfModules(300));
  const { json, stderr } = backstack(['lint', '--format', 'json'], { cwd, node: ['--max-old-space-size=256'] });
  expect([json.manifests, json.findings, stderr]).toMatchObject([301, [{ rule: 'invalid-value' }], '']);
});

test.each([
  [true, ['\r\x1b[Kat 1000', '\r\x1b[Kat 1200', '\r\x1b[K']],
  [false, []],
])('progress shows after a second, and is wiped, on a terminal only (%s)', (isTerminal, expected) => {
  const written = [];
  let now;
  const progress = new Progress(
    () => now,
    () => isTerminal,
    (text) => written.push(text),
  );
  for (now of [0, 999, 1000, 1050, 1200]) progress.show(() => `at ${now}`);
  progress.clear();
  progress.clear();
  expect(written).toEqual(expected);
});
