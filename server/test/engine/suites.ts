import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { disk } from '../../src/host/disk';
import { CONFIG_SCHEMA } from '../../src/lint/catalog';
import { Files } from '../../src/text/files';
import { Workspace } from '../../src/project/workspace';
import { loadSuite } from '../../src/scenario/suite';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

const workspace = new Workspace(new Files(disk), CONFIG_SCHEMA);

/** Reads scenario text as if it lay in `folder`, which is relative to the repository. */
export function suiteOf(folder, text) {
  return loadSuite(workspace, join(ROOT, folder), text);
}

export function suitesUnder(folder) {
  return readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith('.backstack'))
    .sort()
    .map((name) => join(folder, name))
    .map((file) => ({ file, ...suiteOf(dirname(file), readFileSync(join(ROOT, file), 'utf8')) }));
}
