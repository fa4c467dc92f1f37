import type { Finding } from '../../lint/finding';
import type { Fix } from '../../lint/fixes';
import type { Linted } from '../../lint/lint';
import type { Unseen } from '../../project/unseen';
import type { Context } from '../../rules/rule';
import type { Terminal } from '../terminal';

export interface Result {
  context: Context;
  finding: Finding;
  /** Set where they were asked for. */
  fixes?: Fix[];
}

export interface Run {
  results: Result[];
  /** How many were linted. */
  manifests: number;
  unseen: Unseen[];
}

export type Reporter = (terminal: Terminal, run: Run) => void;

export function resultsOf(results: readonly Linted[]): Result[] {
  return results.flatMap(({ context, findings }) => findings.map((finding) => ({ context, finding })));
}
