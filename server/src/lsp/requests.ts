import type { Connection } from 'vscode-languageserver';
import { isIcon } from '../manifest/app';
import { appViewOf } from '../preview/app-view';
import type { Requests } from '../preview/protocol';
import { scenarioSession } from '../preview/sessions';
import { printSession, traceOf } from '../preview/trace';
import type { Project } from '../project/project';
import { parseScenarios } from '../scenario/parse';
import { failuresOf, loadSuite, type Suite } from '../scenario/suite';
import { InputError } from '../text/input-error';
import { dirname } from '../text/paths';
import { importFromDevice, scriptForDevice } from './device-requests';
import type { Model } from './model';

type Handlers = {
  [Method in keyof Requests]: (params: Requests[Method][0]) => Requests[Method][1] | Promise<Requests[Method][1]>;
};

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

  const handlers: Handlers = {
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
