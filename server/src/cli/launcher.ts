// The entry of dist/cli.js. Compiling the commands takes longer than linting a manifest, so the build leaves V8's
// compiled code beside them. Another version of Node rejects that cache, and compiles as usual.
import { readFileSync } from 'node:fs';
// eslint-disable-next-line @typescript-eslint/no-restricted-imports -- it runs our own bundle, nothing of the user's
import { Script } from 'node:vm';

const BUNDLE = `${__dirname}/commands.js`;
const CACHE = `${__dirname}/commands.cache`;

function readCache(): Buffer | undefined {
  try {
    return readFileSync(CACHE);
  } catch {
    return undefined;
  }
}

// The build writes it as one function expression, in ASCII.
const script = new Script(readFileSync(BUNDLE, 'latin1'), { filename: BUNDLE, cachedData: readCache() });
(script.runInThisContext() as (load: NodeJS.Require, folder: string) => void)(require, __dirname);
