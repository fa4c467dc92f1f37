import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ROOT } from './root.mjs';

const IS_WINDOWS = process.platform === 'win32';

export function onPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const files = names.flatMap((name) => (IS_WINDOWS ? [`${name}.cmd`, `${name}.exe`] : [name]));
  return files.flatMap((file) => folders.map((folder) => join(folder, file))).find(existsSync);
}

/** Runs a program to its end. On Windows, npm and code are batch files, which need a shell. */
export function spawn(command, args, options = {}) {
  const shell = IS_WINDOWS && command !== process.execPath;
  const quote = (word) => (shell && /\s/.test(word) ? `"${word}"` : word);
  return spawnSync(quote(command), args.map(quote), {
    cwd: ROOT,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    shell,
    ...options,
  });
}

/** The same, but gives the output, and throws on failure. */
export function run(command, args, options = {}) {
  const { status, error, stdout, stderr } = spawn(command, args, options);
  if (status !== 0)
    throw new Error(`${command} ${args.join(' ')} failed: ${error ?? `${stdout ?? ''}${stderr ?? ''}`}`);
  return stdout;
}
