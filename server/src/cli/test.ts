import { printLevels } from '../scenario/print';
import { failuresOf, type Failure } from '../scenario/suite';
import { groupBy } from '../text/collections';
import { InputError } from '../text/input-error';
import { TEXT_OR_JSON, type Command } from './command';
import { filesUnder, openSuite } from './inputs';
import { plain, type Terminal } from './terminal';

interface Tested {
  file: string;
  name: string;
  line: number;
  ok: boolean;
  failures: Failure[];
}

/** One entry for all the levels at which a line fails alike. */
function describeFailures({ file, failures }: Tested): string[] {
  const alike = groupBy(failures, ({ line, expected, actual }) => JSON.stringify([line, expected, actual]));
  return [...alike.values()].flatMap((group) => {
    const { line, expected, actual } = group[0] ?? {};
    const levels = printLevels(group.map(({ api }) => api));
    return [
      `  ${file}:${line ?? ''}, API ${levels.join(', ')}`,
      `    expected: ${expected ?? ''}`,
      `    actual:   ${actual ?? ''}`,
    ];
  });
}

function describe(terminal: Terminal, tested: Tested): string[] {
  const mark = tested.ok ? terminal.paint('green', 'ok  ') : terminal.paint('red', 'FAIL');
  const title = `${tested.file}: ${tested.name || `line ${tested.line}`}`;
  return [`${mark} ${plain(title)}`, ...describeFailures(tested).map(plain)];
}

export const testCommand: Command = {
  name: 'test',
  operands: '[PATH…|-]',
  summary: 'Checks the expect lines of scenario files. Default: this folder. - is standard input.',
  options: TEXT_OR_JSON,
  run(terminal, { paths, options }) {
    const files = filesUnder(terminal, paths, (name) => name.endsWith('.backstack'));
    if (!files.length)
      throw new InputError(null, `There is no .backstack file under ${paths.join(', ') || 'this folder'}.`);
    const scenarios = files.flatMap((file) =>
      (openSuite(terminal, file)?.scenarios ?? []).map((scenario): Tested => {
        const failures = failuresOf(scenario);
        return { file: terminal.shown(file), name: scenario.name, line: scenario.line, ok: !failures.length, failures };
      }),
    );
    const passed = scenarios.filter(({ ok }) => ok).length;
    const failed = scenarios.length - passed;
    if (options.get('--format') === 'json') terminal.printJson({ version: 1, passed, failed, scenarios });
    else if (scenarios.length) {
      terminal.print([...scenarios.flatMap((one) => describe(terminal, one)), `${passed} passed, ${failed} failed`]);
    }
    return terminal.exitCode(failed > 0);
  },
};
