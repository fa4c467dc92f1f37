import type { Edit } from '../text/span';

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
