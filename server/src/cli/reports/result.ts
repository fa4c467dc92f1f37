import type { Finding } from '../../lint/finding';
import type { Linted } from '../../lint/lint';
import type { Context } from '../../rules/rule';
import { uniqueBy } from '../../text/collections';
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

export function resultsOf(results: readonly Linted[]): Result[] {
  const all = results.flatMap(({ context, findings }) => findings.map((finding) => ({ context, finding })));
  // Two apps may share a library's code.
  return uniqueBy(all, ({ finding: { rule, place, cause, activity } }) =>
    JSON.stringify([rule, place, cause, activity?.name]),
  );
}
