import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { leaveOut } from '../../../scripts/support/left-out.mjs';
import { normalize } from '../../src/text/paths';

/** Other people's manifests, which the project holds no copy of. */
export const CORPUS = normalize(resolve('../shared/corpus'));

/** For `skipIf`: `npm test` ends by saying what is left out. */
export function lacks(isThere, what) {
  if (!isThere) leaveOut(what);
  return !isThere;
}

export const lacksCorpus = () => lacks(existsSync(CORPUS), 'the tests on real manifests, which need ../shared/corpus');
