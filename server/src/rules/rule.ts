import type { Activity } from '../manifest/app';
import type { Severity } from '../project/config';
import type { Project } from '../project/project';
import type { Navigation } from '../source/start';
import type { Edit, Place } from '../text/span';
import type { Witness } from './support/witness';

export interface Context {
  project: Project;
  /** Null while the app's code has not been read. */
  navigation: Navigation | null;
  textOf: (file: string) => string | null;
}

/** An edit that may mend a finding. It is offered only once a replay shows that it does. */
export interface Candidate {
  title: string;
  edits: Edit[];
  /**
   * `cure` must stop every witness. `tidy` only removes what has no effect here, so its witnesses still hold.
   * `safe` changes no behaviour at all, and may be applied unasked.
   */
  kind: 'cure' | 'tidy' | 'safe';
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
}

export interface Rule {
  id: string;
  summary: string;
  severity: Severity | 'off';
  /** How the title of a fix names this pitfall when the fix brings it: "…, but PRICE". */
  price: string;
  check(context: Context): Report[];
}
