import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { LEFT_OUT_FILE } from '../../../scripts/support/left-out.mjs';
import { spawn } from '../../../scripts/support/run.mjs';
import { folderWith } from '../../../server/test/support/folder';

const ASK = `import { lacksCodeServer } from './client/test/support/hosts.mjs';
console.log(lacksCodeServer('the browser tests'));`;

function withoutBrowser(CI) {
  const folder = folderWith({ 'left-out.txt': '' });
  const file = join(folder, 'left-out.txt');
  const env = { CI, CHROMIUM_PATH: join(folder, 'no-browser'), [LEFT_OUT_FILE]: file };
  return {
    ...spawn(process.execPath, ['--input-type=module', '--eval', ASK], { env }),
    said: readFileSync(file, 'utf8'),
  };
}

test('without a browser, the editor tests are left out, and npm test is told what to install', () => {
  expect(withoutBrowser('')).toMatchObject({
    status: 0,
    stdout: 'true\n',
    said: expect.stringMatching(/^the browser tests.*apt-get install chromium/),
  });
});

test('under CI that is a failure', () => {
  expect(withoutBrowser('true')).toMatchObject({ status: 1, stderr: expect.stringContaining('may not be skipped') });
});
