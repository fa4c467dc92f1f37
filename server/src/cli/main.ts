import { VERSION } from '../host/assets';
import { InputError, messageOf } from '../text/input-error';
import { quote } from '../text/prose';
import { didYouMean } from '../text/suggest';
import { checkupCommand } from './checkup';
import { columns, helpFor, misuse, parseCall } from './command';
import { deviceCommands } from './device';
import { explainCommand } from './explain';
import { inspectCommand } from './inspect';
import { lintCommand } from './lint';
import { simulateCommand } from './simulate';
import { EXIT, Terminal } from './terminal';
import { testCommand } from './test';

const COMMANDS = [
  checkupCommand,
  lintCommand,
  testCommand,
  simulateCommand,
  inspectCommand,
  explainCommand,
  ...deviceCommands,
];

function overview(): string[] {
  return [
    'Backstack shows what an Android manifest does to tasks and the Back button.',
    '',
    'Usage: backstack COMMAND [OPTION…]',
    '',
    ...columns(COMMANDS.map(({ name, operands, summary }) => [`${name} ${operands}`, summary])),
    '',
    ...columns([
      ['--help', 'This text; after a command, its options.'],
      ['--version', 'The version.'],
    ]),
    '',
    'Exit codes: 0 clean; 1 an error, a warning or a failed expectation; 2 the call or a file could not be used.',
  ];
}

async function dispatch(terminal: Terminal, words: readonly string[]): Promise<number> {
  const asks = (...flags: string[]): boolean => words.some((word) => flags.includes(word));
  const [first] = words;
  const named = words.slice(first === 'help' ? 1 : 0);
  const command = COMMANDS.find(({ name }) => name.split(' ').every((word, index) => word === named[index]));
  const rest = named.slice(command?.name.split(' ').length);
  if (asks('--version', '-v', '-V')) terminal.print([VERSION]);
  else if (asks('--help', '-h') || first === 'help') terminal.print(command ? helpFor(command) : overview());
  else if (command) return command.run(terminal, parseCall(command, rest));
  else if (first === 'device') throw misuse('Write: backstack device import, script or compare. See backstack --help.');
  else if (first === undefined) throw misuse(`A command is missing.\n\n${overview().join('\n')}`);
  else
    throw misuse(
      `Unknown command ${quote(first)}.${didYouMean(
        first,
        COMMANDS.map(({ name }) => name),
      )} See backstack --help.`,
    );
  return EXIT.clean;
}

const terminal = new Terminal();
dispatch(terminal, process.argv.slice(2)).then(
  (code) => (process.exitCode = code),
  (error: unknown) => {
    const trace = error instanceof Error ? (error.stack ?? error.message) : messageOf(error);
    terminal.note(error instanceof InputError ? error : `This is a bug in Backstack. ${trace}`);
    process.exitCode = EXIT.unusable;
  },
);
