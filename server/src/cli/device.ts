import { readCapture, HOW_TO_DUMP, type Capture } from '../device/capture';
import { agrees, compare, describeComparison } from '../device/compare';
import { isTaskOf, allTasks } from '../device/dump';
import { describeImport, importCapture, projectIn } from '../device/import';
import { importAsJson } from '../device/import-json';
import { scriptFor } from '../device/script';
import { SHELLS } from '../device/shells';
import { installedId } from '../device/subject';
import { levelLabel, NEWEST_API } from '../engine/versions';
import { findManifests } from '../project/discover';
import type { Project } from '../project/project';
import { run } from '../scenario/run';
import { describeRefusal, type Runnable } from '../scenario/suite';
import { InputError, orNull } from '../text/input-error';
import { listOf, quote } from '../text/prose';
import { didYouMean } from '../text/suggest';
import { misuse, onlyPath, TEXT_OR_JSON, VARIANT, type Call, type Command, type Option } from './command';
import { manifestsUnder, openApps, openSuite } from './inputs';
import { apiOption, levelIn } from './level-option';
import { lintManifests } from './lint-run';
import { EXIT, plain, STANDARD_INPUT, type Terminal } from './terminal';

const PACKAGE: Record<string, Option> = {
  '--package': { takes: 'ID', help: "The app's applicationId on the phone, where it is not the manifest's" },
};
const SCENARIO: Record<string, Option> = {
  '--scenario': { takes: 'NAME', help: 'Which scenario, by its name or its number from 1, where the file has several' },
};

function fileAt(terminal: Terminal, path: string): string {
  return path === '-' ? STANDARD_INPUT : terminal.absolute(path);
}

function openCapture(terminal: Terminal, path: string): Capture {
  const file = fileAt(terminal, path);
  const text = path === '-' ? terminal.readInput() : terminal.workspace.files.text(file);
  if (text === null) throw new InputError(file, 'There is no such file.');
  return readCapture(file, text);
}

/** Undefined, with the cause reported, if the file cannot be used. */
function openScenario(terminal: Terminal, path: string, { options }: Call): Runnable | undefined {
  const file = fileAt(terminal, path);
  const scenarios = openSuite(terminal, file)?.scenarios;
  if (!scenarios) return undefined;
  const wanted = options.get('--scenario');
  const names = scenarios.map(({ name }) => name);
  if (wanted === undefined && scenarios.length === 1) return scenarios[0];
  const scenario = scenarios.find(({ name }) => name === wanted) ?? scenarios[Number(wanted) - 1];
  if (scenario) return scenario;
  const problem = wanted
    ? `It has no scenario ${quote(wanted)}.${didYouMean(wanted, names)}`
    : 'It holds several scenarios.';
  const choices = names.map((name, index) => `${index + 1} ${quote(name)}`);
  throw new InputError(file, `${problem} Choose with --scenario: ${listOf(choices, 'or', 8)}.`);
}

/** Those under --app. Else those of this folder that can be read, since a capture is of use without any. */
function candidateApps(terminal: Terminal, { options }: Call): Project[] {
  const { workspace, cwd } = terminal;
  const [given, variant = null] = [options.get('--app'), options.get('--variant')];
  const apps = given
    ? manifestsUnder(terminal, [given]).flatMap((file) => openApps(terminal, file, variant))
    : findManifests(workspace.files, cwd).files.flatMap((file) => orNull(() => workspace.apps(file, variant)) ?? []);
  return [...new Set(apps)];
}

const importCommand: Command = {
  name: 'device import',
  operands: 'FILE|-',
  summary: "Draws a phone's dump as tasks, and turns its log into a scenario.",
  options: {
    '--app': { takes: 'PATH', help: "The app's manifest or folder. Default: this folder" },
    ...PACKAGE,
    '--all': { help: "Keep other apps' tasks and starts" },
    ...apiOption('the newest that prints such text'),
    ...VARIANT,
    '--no-source': { help: 'Match findings without reading Kotlin and Java' },
    ...TEXT_OR_JSON,
  },
  async run(terminal, call) {
    const { options } = call;
    const api = levelIn(call);
    const capture = openCapture(terminal, onlyPath(this, call));
    const applicationId = options.get('--package');
    const project = projectIn(capture, candidateApps(terminal, call), applicationId);
    const hasLog = capture.log.length > 0;
    const results = project && hasLog ? await lintManifests(terminal, call, [project.opened.file]) : [];
    const linted = results.find(({ context }) => context.project.app === project?.app);
    const unlinted = project && { context: { project, navigation: null }, findings: [] };
    const imported = importCapture(capture, linted ?? unlinted, {
      applicationId,
      api,
      showsAll: options.has('--all'),
    });

    if (!project && options.has('--app')) {
      terminal.fail(
        misuse('No app under --app is in this text. If it ran under another applicationId, add --package ID.'),
      );
    } else if (hasLog && !imported.explained) {
      terminal.note(
        project
          ? 'No start in this log could be replayed.'
          : "To replay these starts, give the app's manifest with --app PATH.",
      );
    }
    if (options.get('--format') === 'json') terminal.printJson(importAsJson(imported, terminal.cwd));
    else terminal.print(describeImport(imported, terminal.cwd, 'Add --all to see them.').map(plain));
    return terminal.exitCode(false);
  },
};

const scriptCommand: Command = {
  name: 'device script',
  operands: 'FILE|-',
  summary: 'Prints a scenario as adb commands, for you to run.',
  options: {
    ...SCENARIO,
    '--shell': { takes: SHELLS, help: 'Your shell. Default: powershell on Windows, else sh' },
    ...PACKAGE,
    ...apiOption('the newest that the scenario names'),
  },
  run(terminal, call) {
    const { options } = call;
    const api = levelIn(call);
    const scenario = openScenario(terminal, onlyPath(this, call), call);
    if (!scenario) return EXIT.unusable;
    const shell =
      SHELLS.find((name) => name === options.get('--shell')) ?? (process.platform === 'win32' ? 'powershell' : 'sh');
    const { name: title, names, levels, statements } = scenario;
    const steps = statements.map(({ value }) => value);
    terminal.print(
      scriptFor(names, steps, {
        title,
        shell,
        api: api ?? levels.at(-1) ?? NEWEST_API,
        applicationId: options.get('--package'),
      }),
    );
    return terminal.exitCode(false);
  },
};

/** The newest of the scenario's levels that the phone may be on, or else the phone's. */
function levelFor({ levels: { first, last } }: Capture, { levels }: Runnable): number {
  return levels.findLast((api) => first <= api && api <= last) ?? last;
}

const compareCommand: Command = {
  name: 'device compare',
  operands: 'SCENARIO DUMP|-',
  summary: "Says whether a phone's dump shows what a scenario ends with.",
  options: { ...SCENARIO, ...PACKAGE, ...apiOption("the dump's"), ...TEXT_OR_JSON },
  run(terminal, call) {
    const [scenarioPath, dumpPath, extra] = call.paths;
    if (!scenarioPath || !dumpPath || extra || (scenarioPath === '-' && dumpPath === '-')) {
      throw misuse(`Write: backstack ${this.name} ${this.operands}`);
    }
    const scenario = openScenario(terminal, scenarioPath, call);
    if (!scenario) return EXIT.unusable;
    const capture = openCapture(terminal, dumpPath);
    const dump = capture.dumps.at(-1);
    if (!dump) throw new InputError(fileAt(terminal, dumpPath), `It is a log, and holds no tasks. Run: ${HOW_TO_DUMP}`);

    const { names, statements } = scenario;
    const api = levelIn(call) ?? levelFor(capture, scenario);
    const { outcomes, failed } = run(
      names.apps,
      api,
      statements.map(({ value }) => value),
    );
    const last = outcomes.at(-1);
    if (!last || (last.refusal && failed.includes(outcomes.length - 1))) {
      const problem = last?.refusal
        ? `On ${levelLabel(api)} it stops here. ${describeRefusal(last.refusal)}`
        : 'The scenario has no step.';
      throw new InputError(fileAt(terminal, scenarioPath), problem, statements[outcomes.length - 1]?.line);
    }
    const applicationId =
      call.options.get('--package') ?? installedId(capture, names.apps[0]) ?? names.apps[0].applicationId;
    if (!allTasks(dump).some((task) => isTaskOf(applicationId, task))) {
      terminal.note(
        `The dump has no task of ${applicationId}. If the app ran under another applicationId, add --package ID.`,
      );
    }
    const compared = compare(last.device, names, dump, applicationId);
    if (!compared.length)
      throw new InputError(fileAt(terminal, dumpPath), `It says too little to compare. Run: ${HOW_TO_DUMP}`);
    if (call.options.get('--format') === 'json')
      terminal.printJson({ version: 1, api, agrees: agrees(compared), compared });
    else
      terminal.print(
        [`${scenario.name || 'Scenario'}, on ${levelLabel(api)}`, ...describeComparison(compared)].map(plain),
      );
    return terminal.exitCode(!agrees(compared));
  },
};

export const deviceCommands = [importCommand, scriptCommand, compareCommand];
