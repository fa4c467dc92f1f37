import { rulePage, VERSION } from '../../host/assets';
import { CATALOG, RULE_IDS } from '../../lint/catalog';
import { scenarioOf } from '../../lint/witness-text';
import type { Severity } from '../../project/config';
import type { Place } from '../../text/span';
import type { Reporter } from './result';

const LEVELS: Record<Severity | 'off', string> = {
  error: 'error',
  warning: 'warning',
  info: 'note',
  hint: 'note',
  off: 'none',
};

/** In SARIF, brackets make a link. */
function literal(text: string): { text: string } {
  return { text: text.replace(/[[\]]/g, '\\$&') };
}

export const sarifReport: Reporter = (terminal, { results, unseen }) => {
  const location = (place: Place): object => {
    const { start, end } = terminal.rangeOf(place);
    const uri = terminal.shown(place.file).split('/').map(encodeURIComponent).join('/');
    const region = { startLine: start.line, startColumn: start.column, endLine: end.line, endColumn: end.column };
    return { physicalLocation: { artifactLocation: { uri }, region } };
  };
  const rules = CATALOG.map(({ id, summary, severity }) => ({
    id,
    shortDescription: { text: summary },
    help: { text: summary, markdown: terminal.workspace.files.text(rulePage(id)) ?? summary },
    defaultConfiguration: { enabled: severity !== 'off', level: LEVELS[severity] },
  }));
  const reported = results.map(
    ({ context, finding: { rule, severity, message, place, related = [], witnesses = [] } }) => ({
      ruleId: rule,
      ruleIndex: RULE_IDS.indexOf(rule),
      level: LEVELS[severity],
      message: literal(message),
      locations: [location(place)],
      relatedLocations: related.map((one, id) => ({ id, message: literal(one.message), ...location(one.place) })),
      properties: { witnesses: witnesses.map((witness) => scenarioOf(context.project, witness, terminal.cwd)) },
    }),
  );
  const notifications = unseen.map(({ message, advice, place }) => ({
    level: 'note',
    message: literal(`${message} ${advice}`),
    locations: place ? [location(place)] : [],
  }));
  terminal.printJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'Backstack', version: VERSION, rules } },
        columnKind: 'utf16CodeUnits',
        results: reported,
        invocations: [{ executionSuccessful: !terminal.hasFailed, toolExecutionNotifications: notifications }],
      },
    ],
  });
};
