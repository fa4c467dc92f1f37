import type { AttributeName, LaunchMode } from '../manifest/attributes';
import type { Place } from '../text/span';
import type { Merged } from './merge';

/** Something that may change the result, and that could not be read. No warning rests on it. */
export interface Unseen {
  kind:
    | 'config-script'
    | 'config-plugin'
    | 'rewritten-manifest'
    | 'sdk-level'
    | 'missing-library'
    | 'stale-build'
    | 'unknown-value'
    | 'navigation-graph'
    | 'unexplored';
  place: Place | null;
  /** What is out of view, as a sentence. */
  message: string;
  /** What to do about it, as a sentence. */
  advice: string;
}

export type Rewritten = AttributeName | 'applicationId' | 'minSdk' | 'targetSdk';

/** What a build that is not Gradle's alone does to the manifest before Android sees it. */
export interface Rewrite {
  unseen: Unseen[];
  /** These are unknown, whatever the manifest says. */
  values: readonly Rewritten[];
  /** Whether this is an activity whose attributes it sets. */
  isSubject(activity: Merged): boolean;
  /** What it most likely sets, for the simulator to run on. */
  launchMode?: LaunchMode;
}
