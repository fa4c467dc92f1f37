// Gets what the editor tests need into .cache: code-server, which is VS Code's workbench served to a browser.
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '../../../scripts/support/root.mjs';
import { onPath, run } from '../../../scripts/support/run.mjs';

/** The message says what is missing, and how to get it. */
export class Unavailable extends Error {}

const BROWSERS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

export function findBrowser() {
  const found = process.env.CHROMIUM_PATH ?? onPath(...BROWSERS) ?? MAC_CHROME;
  if (existsSync(found)) return found;
  throw new Unavailable(
    'They need Chromium or Chrome. On Debian: sudo apt-get install chromium. Elsewhere, name one in CHROMIUM_PATH.',
  );
}

/** Ready-made, with a Node of its own. */
const FROM_CONDA_FORGE = {
  name: 'conda-forge',
  version: '4.114.0',
  lacks: () => (onPath('micromamba') ? [] : ['micromamba']),
  command: (home) => [join(home, 'bin/node'), join(home, 'share/code-server/out/node/entry.js')],
  install(home) {
    const channel = ['--override-channels', '--channel', 'conda-forge'];
    run('micromamba', ['create', '--yes', '--quiet', '--prefix', home, ...channel, `code-server=${this.version}`]);
  },
};

/** Its makers' package, whose native parts are compiled here. This version runs on Node 20. */
const FROM_NPM = {
  name: 'npm',
  version: '4.100.3',
  lacks: () => ['rg', 'c++', 'make', 'python3'].filter((program) => !onPath(program)),
  command: (home) => [process.execPath, join(home, 'node_modules/code-server/out/node/entry.js')],
  install(home) {
    const workbench = join(home, 'node_modules/code-server/lib/vscode');
    const npm = (cwd, ...args) =>
      run('npm', args, { cwd, env: { ...process.env, npm_config_build_from_source: 'true' } });
    mkdirSync(home, { recursive: true });
    writeFileSync(join(home, 'package.json'), '{ "private": true }');
    npm(home, 'install', '--save-exact', '--ignore-scripts', `code-server@${this.version}`);
    npm(home, 'rebuild', 'argon2');
    for (const folder of [workbench, join(workbench, 'extensions')])
      npm(folder, 'install', '--omit=dev', '--ignore-scripts');
    npm(workbench, 'rebuild', '@vscode/spdlog', 'native-watchdog');
    for (const [target, link] of [
      ['node_modules', 'node_modules.asar'],
      [onPath('rg'), 'node_modules/@vscode/ripgrep/bin/rg'],
    ]) {
      mkdirSync(dirname(join(workbench, link)), { recursive: true });
      rmSync(join(workbench, link), { force: true });
      symlinkSync(target, join(workbench, link));
    }
  },
};

const SOURCES = [FROM_CONDA_FORGE, FROM_NPM];
const homeOf = ({ name, version }) => join(ROOT, `.cache/code-server-${name}-${version}`);
const receiptOf = (source) => join(homeOf(source), 'installed');

/** Gives the reason if it cannot. */
function tryToInstall(source) {
  const missing = source.lacks();
  if (missing.length) return `it needs ${missing.join(', ')}`;
  console.log(`Installing code-server ${source.version} from ${source.name} into .cache, once.`);
  try {
    rmSync(homeOf(source), { recursive: true, force: true });
    source.install(homeOf(source));
    writeFileSync(receiptOf(source), '');
  } catch (error) {
    console.warn(error.message);
    return 'the installation failed, as printed above';
  }
}

/** The program and script that start code-server, which is installed if need be. Throws Unavailable. */
export function findCodeServer() {
  const installed = SOURCES.find((source) => existsSync(receiptOf(source)));
  if (installed) return installed.command(homeOf(installed));
  if (process.platform === 'win32') throw new Unavailable('They need code-server, which on Windows runs only in WSL.');
  const reasons = [];
  for (const source of SOURCES) {
    const reason = tryToInstall(source);
    if (!reason) return source.command(homeOf(source));
    reasons.push(`from ${source.name}, ${reason}`);
  }
  throw new Unavailable(
    `They need code-server: ${reasons.join('; ')}. On Debian: sudo apt-get install ripgrep g++ make python3.`,
  );
}
