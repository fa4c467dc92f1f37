import type { Refusal } from '../engine/turn';
import { NEWEST_API } from '../engine/versions';
import type { App } from '../manifest/app';
import type { Project } from '../project/project';
import type { Workspace } from '../project/workspace';
import { uniqueBy } from '../text/collections';
import { attempt, InputError } from '../text/input-error';
import { Lines } from '../text/lines';
import { child, resolve } from '../text/paths';
import { describe, describeActual } from './check';
import {
  isExpectation,
  mapRefs,
  ScenarioError,
  type Located,
  type Scenario,
  type Settings,
  type Statement,
} from './model';
import { Names } from './names';
import { locateError, parseScenarios } from './parse';
import { run } from './run';

/** A scenario whose apps are loaded and whose names are looked up. */
export interface Runnable {
  name: string;
  line: number;
  levels: number[];
  projects: Project[];
  names: Names;
  statements: Located<Statement>[];
}

export interface Suite {
  scenarios: Runnable[];
  errors: Located<string>[];
}

export interface Failure {
  line: number;
  api: number;
  expected: string;
  actual: string;
}

function loadProject(workspace: Workspace, folder: string, path: string, variant: string | null): Project {
  const given = resolve(folder, path);
  const file = workspace.files.kind(given) === 'folder' ? child(given, 'AndroidManifest.xml') : given;
  const project = attempt(() => workspace.project(file, variant));
  if (project instanceof InputError) {
    throw new ScenarioError(`${project.file === file ? path : (project.file ?? path)}: ${project.message}`, path);
  }
  const { text, errors } = project.opened.document;
  if (!errors[0]) return project;
  throw new ScenarioError(`${path}:${new Lines(text).position(errors[0].start).line + 1}: ${errors[0].message}`, path);
}

/** The apps that some settings install. Null, with `errors` added to, if any cannot be used. */
export function install(
  workspace: Workspace,
  folder: string,
  { manifests, variant }: Settings,
  report: (error: unknown, at: Located<unknown>) => void,
): { projects: Project[]; names: Names } | null {
  const projects: Project[] = [];
  for (const manifest of manifests) {
    try {
      const project = loadProject(workspace, folder, manifest.value, projects.length ? null : variant);
      const { applicationId } = project.app;
      if (projects.some(({ app }) => app.applicationId === applicationId)) {
        throw new ScenarioError(`Another installed app has the applicationId ${applicationId}.`);
      }
      projects.push(project);
    } catch (error) {
      report(error, manifest);
    }
  }
  const [first, ...others]: App[] = projects.map(({ app }) => app);
  return first && projects.length === manifests.length ? { projects, names: new Names([first, ...others]) } : null;
}

/** Reads a scenario file whose paths are relative to `folder`. */
export function loadSuite(workspace: Workspace, folder: string, text: string): Suite {
  const { scenarios, errors } = parseScenarios(text);
  const report = (error: unknown, at: Located<unknown>): void => void errors.push(locateError(error, at, text));

  const prepare = (scenario: Scenario): Runnable[] => {
    const [first] = scenario.statements;
    if (!scenario.manifests.length) {
      const at = first ?? { line: scenario.line, start: 0, end: 0, value: '' };
      report(
        new ScenarioError('No app is installed. Add a line such as: manifest app/src/main/AndroidManifest.xml'),
        at,
      );
    }
    const installed = install(workspace, folder, scenario, report);
    if (!installed) return [];
    const statements = scenario.statements.flatMap((at) => {
      try {
        return [{ ...at, value: mapRefs(at.value, installed.names.find) }];
      } catch (error) {
        report(error, at);
        return [];
      }
    });
    return [
      { name: scenario.name, line: scenario.line, levels: scenario.levels ?? [NEWEST_API], ...installed, statements },
    ];
  };

  const runnable = scenarios.flatMap(prepare);
  return { scenarios: runnable, errors: uniqueBy(errors, ({ line }) => line).sort((a, b) => a.line - b.line) };
}

export function describeRefusal(refusal: Refusal): string {
  const { text } = refusal.reason;
  if (refusal.kind === 'throws') return `${refusal.exception}: ${text}`;
  return refusal.kind === 'choice' ? `${text} Add choose=NAME.` : text;
}

/** Runs a scenario at each of its levels. One that checks nothing fails. */
export function failuresOf({ names, levels, statements, line }: Runnable): Failure[] {
  const script = statements.map(({ value }) => value);
  if (!script.some(isExpectation)) {
    return [
      { line, api: levels.at(-1) ?? NEWEST_API, expected: 'an expect line', actual: 'the scenario checks nothing' },
    ];
  }
  return levels.flatMap((api) => {
    const { outcomes, failed } = run(names.apps, api, script);
    return statements.flatMap(({ value, line }, index): Failure[] => {
      const outcome = outcomes[index];
      if (!outcome || !failed.includes(index)) return [];
      if (!isExpectation(value)) {
        return [
          { line, api, expected: names.print(value), actual: outcome.refusal ? describeRefusal(outcome.refusal) : '' },
        ];
      }
      const expected = `${value.expect} ${describe(value, names)}`;
      return [{ line, api, expected, actual: describeActual(value, outcome, names) }];
    });
  });
}
