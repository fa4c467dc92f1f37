import { Location, Range, TestMessage, TestRunProfileKind, tests, workspace } from 'vscode';
import type { CancellationToken, Disposable, TestItem, TestRun, TestRunRequest, Uri } from 'vscode';
import type { TestResult } from '../../server/src/preview/protocol';
import { messageOf } from './failures';
import { NOT_SOURCE, SCENARIO_FILES } from './scenario-files';
import type { Server } from './server';

type Failure = TestResult['scenarios'][number]['failures'][number];

function atLine(uri: Uri, line: number, message: TestMessage): TestMessage {
  message.location = new Location(uri, new Range(line - 1, 0, line - 1, 0));
  return message;
}

/** One message for all the levels at which a line fails alike. */
function messagesOf(uri: Uri, failures: readonly Failure[]): TestMessage[] {
  const isAlike = (a: Failure, b: Failure): boolean => a.line === b.line && a.actual === b.actual;
  return failures
    .filter((failure) => failures.find((other) => isAlike(other, failure)) === failure)
    .map((failure) => {
      const { line, expected, actual } = failure;
      const levels = failures.filter((other) => isAlike(other, failure)).map(({ api }) => api);
      const text = `Expected ${expected}, but found ${actual} (API ${levels.join(', ')})`;
      return atLine(uri, line, TestMessage.diff(text, expected, actual));
    });
}

function childrenOf({ children }: { children: Iterable<[string, TestItem]> }): TestItem[] {
  return [...children].map(([, item]) => item);
}

/** Shows `.backstack` files in the Testing view. */
export class ScenarioTests implements Disposable {
  private readonly controller = tests.createTestController('backstack', 'Backstack');
  private readonly watcher = workspace.createFileSystemWatcher(SCENARIO_FILES);
  private readonly subscriptions: { dispose(): unknown }[];

  constructor(private readonly server: Server) {
    const { controller, watcher } = this;
    const update = (uri: Uri): unknown => uri.scheme === 'file' && uri.path.endsWith('.backstack') && this.load(uri);
    controller.createRunProfile('Run', TestRunProfileKind.Run, (request, token) => this.run(request, token), true);
    controller.refreshHandler = () => this.discover();
    this.subscriptions = [
      controller,
      watcher,
      watcher.onDidCreate(update),
      watcher.onDidChange(update),
      watcher.onDidDelete((uri) => controller.items.delete(uri.toString())),
      workspace.onDidOpenTextDocument(({ uri }) => update(uri)),
      workspace.onDidChangeTextDocument(({ document }) => update(document.uri)),
    ];
    for (const { uri } of workspace.textDocuments) update(uri);
    void this.discover();
  }

  dispose(): void {
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  private async discover(): Promise<void> {
    const files = await workspace.findFiles(SCENARIO_FILES, NOT_SOURCE);
    await Promise.all(files.map((uri) => this.load(uri)));
  }

  private async load(uri: Uri): Promise<void> {
    const { controller } = this;
    const id = uri.toString();
    const file = controller.items.get(id) ?? controller.createTestItem(id, workspace.asRelativePath(uri), uri);
    controller.items.add(file);
    try {
      const scenarios = await this.server.ask('backstack/scenarios', { uri: id });
      const items = scenarios.map(({ name, line }, index) => {
        const item = controller.createTestItem(`${id}#${index}`, name || `Line ${line}`, uri);
        item.range = new Range(line - 1, 0, line - 1, 0);
        return item;
      });
      file.children.replace(items);
      file.error = undefined;
    } catch (error) {
      file.error = messageOf(error);
    }
  }

  private async run(request: TestRunRequest, token: CancellationToken): Promise<void> {
    const run = this.controller.createTestRun(request);
    const isWanted = (item: TestItem): boolean => !request.exclude?.includes(item);
    const asked = (request.include ?? childrenOf({ children: this.controller.items })).filter(isWanted);
    for (const item of asked) {
      if (token.isCancellationRequested) break;
      const scenarios = item.parent ? [item] : childrenOf(item).filter(isWanted);
      await this.runFile(run, item.parent ?? item, scenarios);
    }
    run.end();
  }

  private async runFile(run: TestRun, file: TestItem, items: readonly TestItem[]): Promise<void> {
    const { uri } = file;
    if (!uri) return;
    const { errors, scenarios } = await this.server
      .ask('backstack/test', { uri: uri.toString() })
      .catch((error: unknown): TestResult => ({ errors: [{ line: 1, message: messageOf(error) }], scenarios: [] }));
    const problems = errors.map(({ line, message }) => atLine(uri, line, new TestMessage(message)));
    if (!items.length) run.errored(file, problems.length ? problems : new TestMessage('This file holds no scenario.'));
    for (const item of items) {
      const failures = scenarios.find(({ line }) => line - 1 === item.range?.start.line)?.failures;
      run.appendOutput(`${failures?.length === 0 ? 'ok  ' : 'FAIL'} ${file.label}: ${item.label}\r\n`);
      if (!failures) run.errored(item, problems);
      else if (failures.length) run.failed(item, messagesOf(uri, failures));
      else run.passed(item);
    }
  }
}
