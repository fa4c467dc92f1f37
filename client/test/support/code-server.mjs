// Real VS Code without a desktop: code-server is the same workbench and extension host, served to a browser.
import { spawn } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { chromium } from 'playwright-core';
import { ROOT } from '../../../scripts/support/root.mjs';
import { onPath, run } from '../../../scripts/support/run.mjs';

const VERSION = '4.100.3';
const HOME = join(ROOT, '.cache/code-server');
const ENTRY = join(HOME, 'node_modules/code-server/out/node/entry.js');
const INSTALLED = join(HOME, `installed-${VERSION}`);
const CHROMIUM = onPath('chromium', 'chromium-browser', 'google-chrome');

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
};

/** Installs it once, which takes about 80 s and 320 MB. Throws if it cannot be had. */
export function installCodeServer() {
  const ripgrep = onPath('rg');
  if (!CHROMIUM || !ripgrep) throw new Error('chromium and rg (ripgrep) must be on PATH');
  if (existsSync(INSTALLED)) return;
  console.log(`Installing code-server ${VERSION} into .cache, once.`);
  const workbench = join(HOME, 'node_modules/code-server/lib/vscode');
  const npm = (cwd, ...args) =>
    run('npm', args, { cwd, env: { ...process.env, npm_config_build_from_source: 'true' } });
  mkdirSync(HOME, { recursive: true });
  writeFileSync(join(HOME, 'package.json'), '{ "private": true }');
  npm(HOME, 'install', '--save-exact', '--ignore-scripts', `code-server@${VERSION}`);
  npm(HOME, 'rebuild', 'argon2');
  for (const folder of [workbench, join(workbench, 'extensions')])
    npm(folder, 'install', '--omit=dev', '--ignore-scripts');
  npm(workbench, 'rebuild', '@vscode/spdlog', 'native-watchdog');
  for (const [target, link] of [
    ['node_modules', 'node_modules.asar'],
    [ripgrep, 'node_modules/@vscode/ripgrep/bin/rg'],
  ]) {
    mkdirSync(dirname(join(workbench, link)), { recursive: true });
    rmSync(join(workbench, link), { force: true });
    symlinkSync(target, join(workbench, link));
  }
  writeFileSync(INSTALLED, '');
}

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
  const profile = mkdtempSync(join(tmpdir(), 'backstack-profile-'));
  mkdirSync(join(profile, 'data/User'), { recursive: true });
  writeFileSync(join(profile, 'data/User/settings.json'), JSON.stringify({ ...QUIET, ...settings }));
  writeFileSync(join(profile, 'config.yaml'), 'auth: none\n');
  const env = { ...process.env, HOME: profile, EXTENSIONS_GALLERY: '{}' };
  const args = [
    ENTRY,
    '--config',
    join(profile, 'config.yaml'),
    '--user-data-dir',
    join(profile, 'data'),
    '--extensions-dir',
    join(profile, 'extensions'),
    '--disable-telemetry',
    '--disable-update-check',
  ];
  if (vsix) run(process.execPath, [...args, '--install-extension', vsix], { env });
  const serving = ['--bind-addr', '127.0.0.1:0', '--disable-proxy', ...(trusted ? ['--disable-workspace-trust'] : [])];
  const server = spawn(process.execPath, [...args, ...serving], { env, detached: true });
  const kill = () => server.exitCode === null && server.signalCode === null && process.kill(-server.pid, 'SIGKILL');
  process.once('exit', kill);
  const url = await listening(server);
  const browser = await chromium.launch({
    executablePath: CHROMIUM,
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
    profile,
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
