import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { normalize } from '../../src/text/paths';

/** Other people's manifests, which the project holds no copy of. */
export const CORPUS = normalize(resolve('../shared/corpus'));

/** For `skipIf`: says loudly what is left out. */
export function lacks(isThere, what) {
  if (!isThere) console.warn(`SKIPPED: ${what}`);
  return !isThere;
}

export const lacksCorpus = () => lacks(existsSync(CORPUS), 'the tests on real manifests, which need ../shared/corpus');
