import type { Project } from '../project/project';
import type { Navigation } from '../source/start';
import type { Edit } from '../text/span';

/** The app that a fix is written for. */
export interface Subject {
  project: Project;
  navigation: Navigation | null;
  textOf: (file: string) => string | null;
}

/** What a change may cost that the rules do not always see. */
export interface Price {
  /** Worded as a rule's price is. */
  text: string;
  /** The rule that says the same where it does see it. */
  rule?: string;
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
  prices?: Price[];
}
