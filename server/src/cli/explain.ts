import { rulePage } from '../host/assets';
import { CATALOG, RULE_IDS } from '../lint/catalog';
import { InputError } from '../text/input-error';
import { quote } from '../text/prose';
import { didYouMean } from '../text/suggest';
import { columns, misuse, onlyPath, type Command } from './command';
import { EXIT } from './terminal';

export const explainCommand: Command = {
  name: 'explain',
  operands: '[RULE]',
  summary: "Prints a rule's page. Without a rule, lists them all.",
  options: {},
  run(terminal, call) {
    if (!call.paths.length) {
      terminal.print(columns(CATALOG.map(({ id, severity, summary }) => [id, `${severity.padEnd(9)}${summary}`])));
      return EXIT.clean;
    }
    const id = onlyPath(this, call);
    if (!RULE_IDS.includes(id))
      throw misuse(`Unknown rule ${quote(id)}.${didYouMean(id, RULE_IDS)} List them with backstack explain.`);
    const page = terminal.workspace.files.text(rulePage(id));
    if (page === null) throw new InputError(rulePage(id), 'This page is missing from the installation.');
    terminal.print([page.trimEnd()]);
    return EXIT.clean;
  },
};
