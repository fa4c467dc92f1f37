import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from './support/load.mjs';
import { ROOT } from './support/root.mjs';

for (const [file, text] of Object.entries(load('scripts/generated.ts').GENERATED))
  writeFileSync(join(ROOT, file), text);
