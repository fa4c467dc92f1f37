import { mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT } from './root.mjs';

/** Bundles a TypeScript file of this project into .cache, and gives the bundle's path. */
export function bundle(entry, options = {}) {
  const outfile = join(ROOT, '.cache', `${basename(entry).replace(/\.\w+$/, '')}.cjs`);
  mkdirSync(join(ROOT, '.cache'), { recursive: true });
  buildSync({
    absWorkingDir: ROOT,
    entryPoints: [entry],
    outfile,
    bundle: true,
    platform: 'node',
    mainFields: ['module', 'main'],
    ...options,
  });
  return outfile;
}

export function load(entry) {
  return createRequire(import.meta.url)(bundle(entry));
}
