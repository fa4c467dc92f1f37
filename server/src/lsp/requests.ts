import type { Connection } from 'vscode-languageserver';
import { isFileOf } from '../lint/app-files';
import { isIcon } from '../manifest/app';
import { appViewOf } from '../preview/app-view';
import { examine, printJourneys, type Checkup } from '../preview/checkup';
import { checkupViewOf, diagnosisViewOf, summaryOf, symptomView } from '../preview/checkup-view';
import { appsAmong, projectsOf } from '../preview/installed';
import { journeyOf } from '../preview/journey';
import { fixesOf, mendedBy } from '../preview/mending';
import { movesOf } from '../preview/moves';
import type { Requests, Session } from '../preview/protocol';
import { scenarioSession } from '../preview/sessions';
import { SYMPTOMS } from '../preview/symptoms';
import { printSession, traceOf } from '../preview/trace';
import type { Project } from '../project/project';
import { parseScenarios } from '../scenario/parse';
import { failuresOf, loadSuite, type Suite } from '../scenario/suite';
import { InputError, orNull } from '../text/input-error';
import { dirname } from '../text/paths';
import { importFromDevice, scriptForDevice } from './device-requests';
import type { Model } from './model';
import { workspaceEditOf } from './workspace-edit';

type Handlers = {
  [Method in keyof Requests]: (params: Requests[Method][0]) => Requests[Method][1] | Promise<Requests[Method][1]>;
};

async function fixOf(model: Model, session: Session): Promise<Requests['backstack/fix'][1]> {
  const linted = await model.explored(projectsOf(model, session)[0]);
  const { check } = model;
  const journey = journeyOf(linted, session);
  const mended = mendedBy(await fixesOf(model, linted, journey), linted, journey, session);
  if (!mended || model.check !== check) throw new InputError(null, 'The app has changed since. Pick the fix again.');
  const { fix, lines } = mended;
  const edit = workspaceEditOf(model, fix);
  if (!edit) throw new InputError(null, 'This fix adds a file, which this editor cannot do.');
  const edited = fix.edits.find(({ file }) => !fix.creates.includes(file))?.file;
  // An import may be added above the change that matters.
  const [first] = fix.edits.filter(({ file }) => file === edited).sort((a, b) => b.start - a.start);
  return {
    edit,
    first: first ? model.locate({ ...first, end: first.start }) : null,
    session: { ...session, lines, compare: null },
  };
}

/** The requests behind the preview and the Testing view. */
export function serveRequests(connection: Connection, model: Model): void {
  const textAt = (uri: string): string => {
    const file = model.fileOf(uri);
    // A file that was saved a moment ago may not have been announced yet.
    model.changedOnDisk([file]);
    const text = model.workspace.files.text(file);
    if (text === null) throw new InputError(file, 'There is no such file.');
    return text;
  };
  const suiteAt = (uri: string, text = textAt(uri)): Suite =>
    loadSuite(model.workspace, dirname(model.fileOf(uri)), text);
  const lacksIcon = ({ app }: Project): number => Number(!app.activities.some(isIcon));
  const checkupOf = async (project: Project): Promise<Checkup> => examine(await model.explored(project));
  const usable = (session: Session): Project | undefined => orNull(() => projectsOf(model, session))?.[0];

  const handlers: Handlers = {
    'backstack/checkup': async (session) => {
      const project = usable(session);
      return project ? checkupViewOf(model, await checkupOf(project)) : null;
    },
    'backstack/summary': async ({ uri }) => {
      const apps = appsAmong(model.projects());
      const project = apps.find((one) => uri !== null && isFileOf(one, model.fileOf(uri))) ?? apps[0];
      return project ? summaryOf(model, await checkupOf(project)) : null;
    },
    'backstack/printJourneys': async ({ session, folder }) =>
      printJourneys(await checkupOf(projectsOf(model, session)[0]), model.fileOf(folder)),
    'backstack/symptoms': () => SYMPTOMS.map(symptomView),
    'backstack/diagnose': async ({ session, symptom: id }) => {
      const [project, symptom] = [usable(session), SYMPTOMS.find((one) => one.id === id)];
      return project && symptom ? diagnosisViewOf(model, await checkupOf(project), symptom) : null;
    },
    'backstack/moves': (session) => movesOf(model, session),
    'backstack/fix': (session) => fixOf(model, session),
    'backstack/apps': () => appsAmong(model.projects()).map(({ main }) => model.uriOf(main.file)),
    'backstack/app': (session) => appViewOf(model, session),
    'backstack/trace': (session) => traceOf(model, session),
    'backstack/print': ({ session, folder }) => printSession(model, session, model.fileOf(folder)),
    'backstack/scenarios': ({ uri }) => {
      const text = textAt(uri);
      const { scenarios } = suiteAt(uri, text);
      return parseScenarios(text).scenarios.map(({ name, line }) => {
        const runnable = scenarios.find((one) => one.line === line);
        return { name, line, session: runnable ? scenarioSession(model, runnable) : null };
      });
    },
    'backstack/test': ({ uri }) => {
      const { scenarios, errors } = suiteAt(uri);
      return {
        errors: errors.map(({ line, value }) => ({ line, message: value })),
        scenarios: errors.length ? [] : scenarios.map((one) => ({ line: one.line, failures: failuresOf(one) })),
      };
    },
    'backstack/deviceImport': (params) => importFromDevice(model, params),
    'backstack/deviceScript': (params) => scriptForDevice(model, params),
    'backstack/manifests': () =>
      model
        .projects()
        .filter(({ opened, main }) => opened === main)
        .sort((a, b) => lacksIcon(a) - lacksIcon(b))
        .map(({ main }) => model.uriOf(main.file)),
  };
  for (const [method, handler] of Object.entries(handlers))
    connection.onRequest(method, handler as (params: unknown) => unknown);
}
