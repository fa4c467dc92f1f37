import { linesOf } from '../../lint/witness-text';
import type { Severity } from '../../project/config';
import type { Place } from '../../text/span';
import { plain, type Terminal } from '../terminal';
import type { Reporter } from './result';

const COMMANDS: Record<Severity, string> = { error: 'error', warning: 'warning', info: 'notice', hint: 'notice' };

function escape(text: string, special: RegExp): string {
  return plain(text.replace(special, encodeURIComponent));
}

function annotation(
  terminal: Terminal,
  severity: Severity,
  place: Place | null,
  title: string,
  lines: string[],
): string {
  const where = (at: Place): Record<string, string | number | undefined> => {
    const { start, end } = terminal.rangeOf(at);
    // GitHub takes columns only within one line.
    const columns = start.line === end.line ? { col: start.column, endColumn: end.column } : {};
    return { file: terminal.shown(at.file), line: start.line, endLine: end.line, ...columns };
  };
  const properties = Object.entries<string | number | undefined>({ ...(place && where(place)), title });
  const head = properties.map(([key, value]) => `${key}=${escape(String(value), /[%\r\n:,]/g)}`);
  return `::${COMMANDS[severity]} ${head.join(',')}::${escape(lines.join('\n'), /[%\r\n]/g)}`;
}

export const githubReport: Reporter = (terminal, { results, unseen }) => {
  const findings = results.map(({ context, finding: { place, severity, rule, message, witnesses = [] } }) => {
    const steps = witnesses.map((witness) => `${witness.title}: ${linesOf(context.project, witness).join('; ')}`);
    return annotation(terminal, severity, place, rule, [message, ...steps]);
  });
  const gaps = unseen.map(({ place, message, advice }) =>
    annotation(terminal, 'info', place, 'Not seen', [message, advice]),
  );
  terminal.print([...findings, ...gaps]);
};
