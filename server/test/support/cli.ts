import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

/** Runs the bundled command. */
export function backstack(args, { cwd, input = '', env = {}, node = [] } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [...node, resolve('dist/cli.js'), ...args], {
    cwd,
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    env: { PATH: process.env.PATH, ...env },
  });
  return {
    status,
    stdout,
    stderr,
    get json() {
      return JSON.parse(stdout);
    },
  };
}

export function rulesFound(cwd, ...args) {
  return backstack(['lint', '--format', 'json', ...args], { cwd }).json.findings.map(({ rule }) => rule);
}
