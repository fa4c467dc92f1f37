import { linesOf } from '../../lint/witness-text';
import type { Severity } from '../../project/config';
import { plain } from '../terminal';
import type { Reporter } from './result';

const COMMANDS: Record<Severity, string> = { error: 'error', warning: 'warning', info: 'notice', hint: 'notice' };

function escape(text: string, special: RegExp): string {
  return plain(text.replace(special, encodeURIComponent));
}

export const githubReport: Reporter = (terminal, { results }) => {
  const annotations = results.map(({ context, finding: { place, severity, rule, message, witnesses = [] } }) => {
    const { start, end } = terminal.rangeOf(place);
    // GitHub takes columns only within one line.
    const columns = start.line === end.line ? { col: start.column, endColumn: end.column } : {};
    const properties = {
      file: terminal.shown(place.file),
      line: start.line,
      endLine: end.line,
      ...columns,
      title: rule,
    };
    const head = Object.entries(properties).map(([key, value]) => `${key}=${escape(String(value), /[%\r\n:,]/g)}`);
    const steps = witnesses.map((witness) => `${witness.title}: ${linesOf(context.project, witness).join('; ')}`);
    return `::${COMMANDS[severity]} ${head.join(',')}::${escape([message, ...steps].join('\n'), /[%\r\n]/g)}`;
  });
  terminal.print(annotations);
};
