// Compiles every function of the commands, for the launcher to load ready-made.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import { DIST } from './root.mjs';

const filename = join(DIST, 'commands.js');
setFlagsFromString('--no-lazy');
const script = new Script(readFileSync(filename, 'latin1'), { filename: 'commands.js' });
setFlagsFromString('--lazy');
writeFileSync(join(DIST, 'commands.cache'), script.createCachedData());
