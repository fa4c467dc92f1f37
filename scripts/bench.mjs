// Measures side by side, and prints ratios. Usage: npm run bench [-- --manifest FILE] [--app MANIFEST_IN_A_CHECKOUT]
import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { benchCommand } from './bench/command.mjs';
import { benchIndexing, benchScale } from './bench/in-process.mjs';
import { benchServer } from './bench/server.mjs';
import { SHARED } from './support/root.mjs';

const WIKIPEDIA = join(SHARED, 'corpus/wikimedia__apps-android-wikipedia/app/src/main/AndroidManifest.xml');
const { values } = parseArgs({
  options: { manifest: { type: 'string', default: WIKIPEDIA }, app: { type: 'string' } },
});
const manifest = resolve(values.manifest);

// It makes every start of Node slower, the baseline's too, which would flatter the ratios.
delete process.env.NODE_EXTRA_CA_CERTS;
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n`);
if (existsSync(manifest)) {
  benchCommand(manifest);
  await benchServer(manifest);
} else console.log(`SKIPPED: the command and the server. There is no ${manifest}; name another with --manifest.`);
benchScale();
if (values.app) benchIndexing(resolve(values.app));
else console.log('SKIPPED: indexing. Name the manifest of a whole checkout with --app.');
