import { existsSync, mkdirSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/root.mjs';
import { run } from '../support/run.mjs';

export const RELEASE = '0935c3f';

/** A folder is named as `git clone` names it, perhaps after its owner. */
const REPOSITORIES = {
  Tusky: /tusky$/i,
  Wikipedia: /apps-android-wikipedia$/i,
  Thunderbird: /thunderbird-android$/i,
  'Pocket Casts': /pocket-casts-android$/i,
  DuckDuckGo: /^(duckduckgo[\W_]+)?android$|^duckduckgo$/i,
};

export function checkoutsIn(folder) {
  const names = readdirSync(folder);
  const found = new Map();
  for (const [title, pattern] of Object.entries(REPOSITORIES)) {
    const name = names.find((one) => pattern.test(one));
    if (name) found.set(title, join(folder, name));
    else console.log(`SKIPPED: ${title}, which is not in ${folder}.`);
  }
  return found;
}

/** The release's command, built once from this repository's history. */
export function releasedCommand() {
  const folder = join(ROOT, '.cache', RELEASE);
  if (!existsSync(join(folder, 'dist/commands.cache'))) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    run('git', ['archive', '--output', join(folder, 'source.tar'), RELEASE]);
    run('tar', ['-xf', 'source.tar'], { cwd: folder });
    symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
    run(process.execPath, ['scripts/build.mjs'], { cwd: folder });
  }
  return join(folder, 'dist/cli.js');
}
