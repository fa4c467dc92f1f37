// Real VS Code without a desktop: code-server is the same workbench and extension host, served to a browser.
import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { run } from '../../../scripts/support/run.mjs';
import { findBrowser, findCodeServer } from './install.mjs';

const QUIET = {
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'workbench.colorTheme': 'Default Dark Modern',
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'editor.minimap.enabled': false,
  'editor.stickyScroll.enabled': false,
  'files.autoSave': 'off',
  'git.enabled': false,
  'extensions.ignoreRecommendations': true,
  'security.workspace.trust.startupPrompt': 'never',
  'chat.commandCenter.enabled': false,
  'chat.disableAIFeatures': true,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
};

function listening(server) {
  return new Promise((resolve, reject) => {
    let output = '';
    const read = (chunk) => {
      const url = /listening on (http:\S+?)\/?\s/.exec((output += chunk))?.[1];
      if (url) resolve(url);
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    server.on('exit', () => reject(new Error(`code-server stopped: ${output}`)));
  });
}

/** Starts a clean profile. Unless `trusted`, every workspace opens in Restricted Mode. */
export async function startCodeServer({ vsix, trusted = true, settings = {} } = {}) {
  const [node, entry] = findCodeServer();
  const profile = mkdtempSync(join(tmpdir(), 'backstack-profile-'));
  mkdirSync(join(profile, 'data/User'), { recursive: true });
  writeFileSync(join(profile, 'data/User/settings.json'), JSON.stringify({ ...QUIET, ...settings }));
  writeFileSync(join(profile, 'config.yaml'), 'auth: none\n');
  const env = { ...process.env, HOME: profile, EXTENSIONS_GALLERY: '{}', VSCODE_OPTIONS: 'enable-smoke-test-driver' };
  const args = [
    entry,
    '--config',
    join(profile, 'config.yaml'),
    '--user-data-dir',
    join(profile, 'data'),
    '--extensions-dir',
    join(profile, 'extensions'),
    '--disable-telemetry',
    '--disable-update-check',
  ];
  if (vsix) run(node, [...args, '--install-extension', vsix], { env });
  const serving = ['--bind-addr', '127.0.0.1:0', '--disable-proxy', ...(trusted ? ['--disable-workspace-trust'] : [])];
  const server = spawn(node, [...args, ...serving], { env, detached: true });
  const kill = () => server.exitCode === null && server.signalCode === null && process.kill(-server.pid, 'SIGKILL');
  process.once('exit', kill);
  const url = await listening(server);
  const browser = await chromium.launch({
    executablePath: findBrowser(),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });

  const remote = (path) => `vscode-remote://${new URL(url).host}${encodeURI(path)}`;
  return {
    /** The process ids of Backstack's servers in this code-server's own process group. */
    languageServers: () =>
      run('ps', ['-A', '-ww', '-o', 'pid=,pgid=,args='])
        .split('\n')
        .map((line) => line.trim().split(/\s+/))
        .filter(([, group, ...words]) => group === `${server.pid}` && words.some((w) => w.endsWith('dist/server.js')))
        .map(([id]) => Number(id)),
    /** `payload` maps keys such as openFile to paths. `prepare` gets the page before it loads. */
    async open({ folder, payload = {}, viewport = { width: 1440, height: 900 }, prepare }) {
      const context = await browser.newContext({
        locale: 'en-US',
        viewport,
        permissions: ['clipboard-read', 'clipboard-write'],
      });
      const page = await context.newPage();
      page.setDefaultTimeout(45_000);
      await prepare?.(page);
      const pairs = Object.entries(payload).map(([key, path]) => [key, remote(path)]);
      const query = new URLSearchParams({ ...(folder ? { folder } : { ew: 'true' }), payload: JSON.stringify(pairs) });
      await page.goto(`${url}/?${query}`);
      return page;
    },
    async stop() {
      await browser.close();
      process.off('exit', kill);
      kill();
      rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
