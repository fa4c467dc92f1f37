import type { Project } from '../project/project';
import type { Navigation } from '../source/start';
import type { Edit } from '../text/span';

/** The app that a fix is written for. */
export interface Subject {
  project: Project;
  navigation: Navigation | null;
  textOf: (file: string) => string | null;
}

/** Edits that may mend a finding. They are offered only once the changed app is rid of it. */
export interface Candidate {
  title: string;
  /** One to a file that does not exist creates it. */
  edits: Edit[];
  /**
   * `cure` must stop every witness. `tidy` only removes what has no effect here, so its witnesses still hold.
   * `safe` changes no behaviour at all, and may be applied unasked.
   */
  kind: 'cure' | 'tidy' | 'safe';
  /** What it may cost that no rule can see, worded as a rule's price is. */
  prices?: string[];
}
