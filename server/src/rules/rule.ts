import type { Remedy } from '../behaviour/remedy';
import type { Fault } from '../explore/blame';
import type { Candidate } from '../fixes/candidate';
import type { Activity } from '../manifest/app';
import type { Severity } from '../project/config';
import type { Project } from '../project/project';
import type { Navigation } from '../source/start';
import type { Place } from '../text/span';
import type { Witness } from '../explore/witness';

export interface Context {
  project: Project;
  /** Null while the app's code has not been read. */
  navigation: Navigation | null;
  textOf: (file: string) => string | null;
}

export interface Related {
  place: Place;
  message: string;
}

export interface Report {
  place: Place;
  activity: Activity | null;
  message: string;
  /** It depends on something that is not in view, and so is an info. */
  isDoubtful?: boolean;
  witnesses?: Witness[];
  related?: Related[];
  fixes?: () => Candidate[];
  /** Sets of changes that may each end the failure, the likeliest first. */
  cures?: () => Remedy[][];
  /** The failed journeys that it stands for. */
  faults?: readonly Fault[];
}

export interface Rule {
  id: string;
  summary: string;
  severity: Severity | 'off';
  /** How the title of a fix names this pitfall when the fix brings it: "…, but PRICE". */
  price: string;
  /** It needs the search of the app's journeys, which an editor may let finish after the other rules. */
  isExplored?: true;
  check(context: Context): Report[];
}
