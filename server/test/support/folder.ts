import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

export function write(folder, contents) {
  for (const [path, content] of Object.entries(contents)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** A folder on disk that lasts for one test. Its name has a space and a non-ASCII letter, as users' do. */
export function folderWith(contents) {
  const folder = mkdtempSync(join(realpathSync(tmpdir()), 'back stäck-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  write(folder, contents);
  return folder;
}
