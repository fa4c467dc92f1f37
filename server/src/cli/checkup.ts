import { writeFileSync } from 'node:fs';
import { causeOf } from '../host/disk';
import { examine, isGrave, printJourneys, type Checkup } from '../preview/checkup';
import { appsAmong } from '../preview/installed';
import { diagnose, SYMPTOMS } from '../preview/symptoms';
import { InputError, orNull } from '../text/input-error';
import { dirname } from '../text/paths';
import { listOf } from '../text/prose';
import { checkupAsJson, checkupAsText, diagnosisAsJson, diagnosisAsText } from './checkup-report';
import { misuse, onlyPath, TEXT_OR_JSON, VARIANT, type Call, type Command } from './command';
import { manifestsUnder } from './inputs';
import { runLinter } from './lint-run';
import type { Terminal } from './terminal';

/** Each app's main manifest, and any manifest that cannot be used, so that its fault is reported. */
function manifestsToCheck(terminal: Terminal, files: readonly string[]): string[] {
  const projects = files.map((file) => orNull(() => terminal.workspace.project(file)));
  const apps = appsAmong(projects.filter((project) => project !== null)).map(({ main }) => main.file);
  return apps.length ? [...apps, ...files.filter((_, index) => !projects[index])] : [...files];
}

function save(terminal: Terminal, checkups: readonly Checkup[], path: string): void {
  const [only, second] = checkups;
  if (!only) return;
  const manifests = checkups.map(({ project }) => terminal.shown(project.main.file));
  if (second)
    throw misuse(`--save takes one app, and there are several here. Name one: ${listOf(manifests, 'or', 12)}.`);
  if (!path.endsWith('.backstack'))
    throw misuse('The file for --save must end in .backstack, or backstack test will not find it.');
  const file = terminal.absolute(path);
  const text = printJourneys(only, dirname(file));
  try {
    writeFileSync(file, text, { flag: 'wx' });
  } catch (error) {
    const exists = (error as NodeJS.ErrnoException).code === 'EEXIST';
    throw new InputError(
      file,
      exists ? 'It exists already. Delete it, or name another file.' : `It cannot be written: ${causeOf(error)}.`,
    );
  }
  terminal.note(`Saved the journeys that hold. To run them: backstack test ${terminal.shown(file)}`);
}

function report(terminal: Terminal, { options }: Call, checkups: readonly Checkup[]): void {
  const symptom = SYMPTOMS.find(({ id }) => id === options.get('--symptom'));
  if (options.get('--format') === 'json') {
    const apps = checkups.map((checkup) => ({
      ...checkupAsJson(terminal, checkup),
      ...(symptom && { diagnosis: diagnosisAsJson(terminal, checkup, symptom, diagnose(checkup, symptom)) }),
    }));
    return terminal.printJson({ version: 1, apps });
  }
  const pages = checkups.map((checkup) =>
    symptom
      ? diagnosisAsText(terminal, checkup, symptom, diagnose(checkup, symptom))
      : checkupAsText(terminal, checkup),
  );
  terminal.print(pages.flatMap((page, index) => (index ? ['', ...page] : page)));
}

export const checkupCommand: Command = {
  name: 'checkup',
  operands: '[PATH]',
  summary: 'Walks each way into the app, and says which journeys hold. Default: this folder.',
  options: {
    ...TEXT_OR_JSON,
    ...VARIANT,
    '--no-source': { help: 'Do not read Kotlin and Java' },
    '--save': { takes: 'FILE', help: 'Write the journeys that hold to a new .backstack file, for backstack test' },
    '--symptom': { takes: 'ID', help: `Only what bears on one symptom: ${SYMPTOMS.map(({ id }) => id).join(', ')}` },
  },
  async run(terminal, call) {
    const [id, path] = [call.options.get('--symptom'), call.options.get('--save')];
    const ids = SYMPTOMS.map((one) => one.id);
    if (id !== undefined && !ids.includes(id)) throw misuse(`--symptom must be ${listOf(ids, 'or')}.`);
    const files = manifestsUnder(terminal, call.paths.length ? [onlyPath(this, call)] : []);
    const { linter } = await runLinter(terminal, call, manifestsToCheck(terminal, files));
    // Unlike lint, which tells it once, each app needs a finding that it shares with another.
    const checkups = linter.apps.map((run) => examine(linter.resultOf(run)));
    if (path !== undefined && !terminal.hasFailed) save(terminal, checkups, path);
    report(terminal, call, checkups);
    return terminal.exitCode(checkups.some(({ findings }) => findings.some(isGrave)));
  },
};
