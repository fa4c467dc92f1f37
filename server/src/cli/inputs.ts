import type { Config } from '../project/config';
import { discover, findManifests, type Found } from '../project/discover';
import { MANIFEST_FILE } from '../project/module';
import type { Project } from '../project/project';
import { loadSuite, type Suite } from '../scenario/suite';
import { attempt, InputError } from '../text/input-error';
import { dirname } from '../text/paths';
import { STANDARD_INPUT, type Terminal } from './terminal';

/** The files that some paths mean: a file as it is, and those that `find` gives for a folder. */
function filesFound(terminal: Terminal, paths: readonly string[], find: (folder: string) => Found): string[] {
  const { disk } = terminal.workspace.files;
  const files = (paths.length ? paths : ['.']).flatMap((given) => {
    if (given === '-') return [STANDARD_INPUT];
    const path = terminal.absolute(given);
    if (disk.kind(path) !== 'folder') return [path];
    const { files: found, problems, notices } = find(path);
    for (const problem of problems) terminal.fail(problem);
    for (const notice of notices) terminal.note(notice);
    return found;
  });
  return [...new Set(files)];
}

export function filesUnder(terminal: Terminal, paths: readonly string[], wanted: (name: string) => boolean): string[] {
  return filesFound(terminal, paths, (folder) => discover(terminal.workspace.files.disk, folder, wanted));
}

export function manifestsUnder(terminal: Terminal, paths: readonly string[]): string[] {
  if (paths.includes('-')) throw new InputError(null, 'A manifest cannot come from standard input. Give its path.');
  const files = filesFound(terminal, paths, (folder) => findManifests(terminal.workspace.files, folder));
  if (!files.length)
    throw new InputError(null, `There is no ${MANIFEST_FILE} under ${paths.join(', ') || 'this folder'}.`);
  return files;
}

/** The apps that a manifest is part of. None, with the cause reported, if it or its configuration cannot be used. */
export function openApps(terminal: Terminal, file: string, variant: string | null): Project[] {
  const isConfigured = ({ file: configFile, errors }: Config): boolean => {
    for (const { message, ...span } of errors) {
      const line = configFile ? terminal.rangeOf({ file: configFile, ...span }).start.line : undefined;
      terminal.fail(new InputError(configFile, message, line));
    }
    return !errors.length;
  };
  const { workspace } = terminal;
  const apps = isConfigured(workspace.configFor(file)) ? attempt(() => workspace.apps(file, variant)) : [];
  if (apps instanceof InputError) {
    terminal.fail(apps);
    return [];
  }
  for (const problem of apps.flatMap(({ problems }) => problems)) terminal.fail(problem);
  return apps.filter(({ config }) => isConfigured(config));
}

/** The same for the first of them, as seen from that manifest. */
export function openProject(terminal: Terminal, file: string, variant: string | null): Project | undefined {
  return openApps(terminal, file, variant).length ? terminal.workspace.project(file, variant) : undefined;
}

/** Undefined, with the cause reported, if the scenario file cannot be used. */
export function openSuite(terminal: Terminal, file: string): Suite | undefined {
  const { workspace, cwd } = terminal;
  const isInput = file === STANDARD_INPUT;
  const text = attempt(() => (isInput ? terminal.readInput() : workspace.files.text(file)));
  if (typeof text !== 'string') return terminal.fail(text ?? new InputError(file, 'There is no such file.'));
  const suite = loadSuite(workspace, isInput ? cwd : dirname(file), text);
  for (const { value, line } of suite.errors) terminal.fail(new InputError(file, value, line));
  if (suite.errors.length) return undefined;
  return suite.scenarios.length ? suite : terminal.fail(new InputError(file, 'It holds no scenario.'));
}
