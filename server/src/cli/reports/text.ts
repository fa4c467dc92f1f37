import { describeLevels } from '../../engine/versions';
import { adviceFor } from '../../fixes/advice';
import { linesOf } from '../../lint/witness-text';
import { SEVERITIES, type Severity } from '../../project/config';
import { count, listOf } from '../../text/prose';
import type { Place } from '../../text/span';
import { plain, type Colour, type Terminal } from '../terminal';
import type { Reporter, Result } from './result';

const COLOURS: Record<Severity, Colour> = { error: 'red', warning: 'yellow', info: 'blue', hint: 'dim' };
const FRAME_WIDTH = 140;

function codeFrame(terminal: Terminal, place: Place, colour: Colour): string[] {
  const { start, end } = terminal.rangeOf(place);
  const content = terminal
    .linesOf(place.file)
    .content(start.line - 1)
    .replaceAll('\t', ' ');
  // A minified file is one long line.
  const from = content.length > FRAME_WIDTH ? Math.max(0, start.column - 21) : 0;
  const shown = content.slice(from, from + FRAME_WIDTH);
  const lead = start.column - 1 - from;
  const width = Math.min(end.line === start.line ? end.column - start.column : Infinity, shown.length - lead);
  const gutter = (label: string): string => terminal.paint('dim', `  ${label.padStart(String(start.line).length)} | `);
  return [
    gutter(String(start.line)) + plain(shown),
    gutter('') + ' '.repeat(lead) + terminal.paint(colour, '^'.repeat(Math.max(width, 1))),
  ];
}

function describe(terminal: Terminal, { context, finding, fixes }: Result): string[] {
  const { place, severity, rule, message, related = [], witnesses = [] } = finding;
  const colour = COLOURS[severity];
  return [
    `${terminal.paint('bold', terminal.where(place))}: ${terminal.paint(colour, severity)} ${terminal.paint('dim', rule)}`,
    plain(`  ${message}`),
    ...codeFrame(terminal, place, colour),
    ...related.map((one) => plain(`  See ${terminal.where(one.place)}: ${one.message}`)),
    ...witnesses.flatMap((witness) => [
      `  ${terminal.paint('cyan', witness.title)} ${terminal.paint('dim', `(${describeLevels(witness.levels)})`)}`,
      ...linesOf(context.project, witness).map((line) => plain(`    ${line}`)),
    ]),
    ...(fixes ?? []).map(({ title }) => `  ${terminal.paint('green', 'Fix:')} ${plain(title)}`),
    ...(fixes ? adviceFor(context, finding) : []).flatMap(({ title, snippets }) => [
      `  ${terminal.paint('green', 'By hand:')} ${plain(title)}`,
      ...snippets.map(({ text }) => plain(text.replace(/^(?=.)/gm, '    '))),
    ]),
    '',
  ];
}

export const textReport: Reporter = (terminal, { results, manifests, unseen }) => {
  if (!manifests && terminal.hasFailed) return;
  const totals = SEVERITIES.flatMap((severity) => {
    const amount = results.filter(({ finding }) => finding.severity === severity).length;
    return amount ? [count(amount, severity)] : [];
  });
  const summary = `${listOf(totals) || 'No findings'} in ${count(manifests, 'manifest')}.`;
  const hint = results[0] ? ` To learn more: backstack explain ${results[0].finding.rule}` : '';
  const gaps = unseen.map(({ place, message, advice }) => {
    const where = place ? ` (${terminal.where(place)})` : '';
    return terminal.paint('yellow', 'Not seen') + plain(`${where}: ${message} ${advice}`);
  });
  terminal.print([...results.flatMap((result) => describe(terminal, result)), ...gaps, summary + hint]);
};
