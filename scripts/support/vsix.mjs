import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createVSIX } from '@vscode/vsce';
import { forExtensionPage } from './readme.mjs';
import { ROOT } from './root.mjs';

const README = 'dist/extension-page.md';

/** Packs what is built. `home` is the repository's web address, if there is one. */
export async function writeVsix(packagePath, home) {
  writeFileSync(join(ROOT, README), forExtensionPage(readFileSync(join(ROOT, 'README.md'), 'utf8'), home));
  try {
    await createVSIX({ cwd: ROOT, packagePath, readmePath: README, dependencies: false, allowMissingRepository: true });
  } finally {
    rmSync(join(ROOT, README));
  }
}
