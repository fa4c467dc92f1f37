import { ALL_LEVELS, EVERY_LEVEL, levelSet, type LevelSet } from '../engine/versions';
import type { Step } from './journey';

/** The levels on which a step's call can be reached, past its tests of SDK_INT. */
export function levelsFor(step: Step): LevelSet {
  const { minApi = null, maxApi = null } = ('hop' in step && step.hop.call?.guard) || {};
  if (minApi === null && maxApi === null) return EVERY_LEVEL;
  return levelSet(ALL_LEVELS.filter((api) => api >= (minApi ?? api) && api <= (maxApi ?? api)));
}
