import type { Finding } from '../../lint/finding';
import type { Context } from '../../rules/support/rule';
import type { Terminal } from '../terminal';

export interface Result {
  context: Context;
  finding: Finding;
}

export interface Run {
  results: Result[];
  /** How many were linted. */
  manifests: number;
  showsFixes: boolean;
}

export type Reporter = (terminal: Terminal, run: Run) => void;
