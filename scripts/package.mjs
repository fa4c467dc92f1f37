// Builds, and writes the .vsix. The publisher and the repository are set in package.json, and nowhere else.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { homeOf } from './support/readme.mjs';
import { ROOT, VSIX } from './support/root.mjs';
import { writeVsix } from './support/vsix.mjs';

await import('./build.mjs');
await writeVsix(VSIX, homeOf(JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))));
