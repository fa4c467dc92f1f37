import { join } from 'node:path';
import { runTests } from '@vscode/test-electron';
import { expect, onTestFailed, onTestFinished, test } from 'vitest';
import { bundle } from '../../../scripts/support/load.mjs';
import { ROOT, SAMPLE } from '../../../scripts/support/root.mjs';
import { startCodeServer } from '../support/code-server.mjs';
import { findDesktop, lacksCodeServer } from '../support/hosts.mjs';
import { copyOf } from '../support/workbench.mjs';

const desktop = await findDesktop();

async function runInCodeServer(folder, payload) {
  const server = await startCodeServer();
  onTestFinished(() => server.stop());
  const log = [];
  onTestFailed(() => console.log(log.join('\n')));
  return new Promise((resolve, reject) => {
    const prepare = async (page) => {
      await page.exposeFunction('codeAutomationLog', (_type, args) => log.push(args.join(' ')));
      await page.exposeFunction('codeAutomationExit', resolve);
    };
    server.open({ folder, payload, prepare }).catch(reject);
  });
}

test.skipIf(!desktop && lacksCodeServer('the extension-host tests in VS Code'))(
  'the suite passes in the extension host',
  async () => {
    const folder = copyOf(SAMPLE);
    const suite = bundle('client/test/host/suite.ts', { packages: 'external' });
    const paths = { extensionDevelopmentPath: ROOT, extensionTestsPath: suite };
    const launchArgs = [folder, '--disable-extensions', `--user-data-dir=${join(folder, '../profile')}`];
    const code = await (desktop
      ? runTests({ ...paths, vscodeExecutablePath: desktop, launchArgs })
      : runInCodeServer(folder, paths));
    expect(code).toBe(0);
  },
  600_000,
);
