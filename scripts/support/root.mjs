import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const DIST = join(ROOT, 'dist');
export const CLI = join(DIST, 'cli.js');
export const VSIX = join(ROOT, 'android-backstack.vsix');
export const SAMPLE = join(ROOT, 'test-fixtures/sample');
/** Other people's data, which the project reads but holds no copy of. */
export const SHARED = join(ROOT, '../shared');
