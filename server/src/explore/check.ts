import type { DoorKind } from '../behaviour/model';
import type { Fault } from './blame';
import type { Expected } from './story';
import type { Witness } from './witness';

export type { DoorKind };

/** One way in, set against one expectation. */
export interface Check {
  kind: DoorKind;
  /** In users' words: "Link shop://item". Checks with the same door make a row. */
  door: string;
  expectation: Expected;
  /** "Tap a link while the app is open". */
  question: string;
  result: 'holds' | 'fails' | 'not-seen';
  /** The journey, be it one that holds or one that fails. Null for `not-seen`. */
  witness: Witness | null;
  /** For `fails`. Its finding lists it. */
  fault?: Fault;
  /** What is out of view, for `not-seen`. */
  unseen: string | null;
}
