import type { Place } from '../../text/span';
import type { KnownFunction } from '../link/functions';
import type { FinishScope } from '../screen';
import type { Sent, Start } from '../start';

// What a run reports.

export type Finish = NonNullable<Start['finish']>;

/** Something that a `finish()` may follow. */
export interface Followed {
  finish: Finish | null;
  /** Some path has left it without one. */
  isOutlived: boolean;
}

export interface Sending extends Followed {
  start: Omit<Start, 'finish' | 'isDispatched'>;
  /** The call by which a screen's own code left for the helper that makes it. */
  entrance: Place | undefined;
  /** What its PendingIntent has been handed to. */
  uses: Set<Start['use']>;
  /** It is the template of a widget's list, which each row fills in. */
  isTemplate: boolean;
}

/** An activity's class, named in code. */
export interface Naming extends Followed {
  activity: string;
  place: Place;
  isStarted: boolean;
  /** The functions that were running, outermost first. */
  frames: readonly KnownFunction[];
}

export type NoteKind =
  | 'reads-intent'
  | 'reads-new-intent'
  | 'keeps-new-intent'
  | 'listens-for-intent'
  | 'checks-action'
  | 'checks-history'
  | 'consults-task-root'
  | 'finishes-unless-root'
  | 'finishes'
  | 'recreates'
  | 'shows-content'
  | 'enters-pip'
  | 'shows-when-locked'
  | 'searches'
  | 'sets-result';

/** Something that a screen does with its intent or its window. */
export interface Note {
  kind: NoteKind;
  place: Place;
  when: Start['when'];
  /** The callback that the run began with; empty for an initializer. */
  entry: string;
  key?: string | undefined;
  scope?: FinishScope;
  /** The own intent has one of these on that path. Empty for any. */
  actions?: readonly string[];
}

export interface Events {
  sendings: Sending[];
  namings: Naming[];
  notes: Note[];
  /** The actions that it compares its own intent's with. */
  actions: string[];
  /** What the rows of a widget's list add to its template. */
  fillIns: Sent[];
  /** Whether every ordinary path through the callback finishes. */
  alwaysFinishes: boolean;
}
