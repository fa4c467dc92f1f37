import { EventEmitter, workspace, type Disposable, type ExtensionContext, type WorkspaceEdit } from 'vscode';
import { LanguageClient, State, TransportKind, type WorkspaceEdit as ProtocolEdit } from 'vscode-languageclient/node';
import { CHANGED, SHOW_SESSION, type Requests } from '../../server/src/preview/protocol';

/** What Expo and Cordova make a manifest from. */
export const GENERATOR_FILES = '**/{app.json,app.config.js,app.config.ts,app.config.json,config.xml}';

/** Manifests keep the language `xml`, so files are chosen by name. All but the first three are only inputs. */
const PATTERNS = [
  '**/AndroidManifest.xml',
  '**/*.backstack',
  GENERATOR_FILES,
  '**/.backstack*.json',
  '**/*.{kt,java,gradle,gradle.kts,versions.toml}',
  '**/gradle.properties',
  '**/res/{values*,navigation,xml}/*.xml',
];

/** V8 would otherwise let the heap grow to four times what is in use. */
const SMALL_HEAP = ['--heap-growing-percent=15', '--max-semi-space-size=8'];

function settings(): unknown {
  return workspace.getConfiguration().get('backstack');
}

/** The language server, which starts when it is first needed. */
export class Server implements Disposable {
  private readonly changes = new EventEmitter<void>();
  /** Fires when earlier answers may be out of date, as after an edit or a restart. */
  readonly onChanged = this.changes.event;
  private readonly client: LanguageClient;
  private readonly watcher = workspace.onDidChangeConfiguration((event) => {
    if (!event.affectsConfiguration('backstack') || !this.client.isRunning()) return;
    void this.client.sendNotification('workspace/didChangeConfiguration', { settings: { backstack: settings() } });
  });

  constructor(context: ExtensionContext) {
    this.client = new LanguageClient(
      'backstack',
      'Backstack',
      {
        module: context.asAbsolutePath('dist/server.js'),
        transport: TransportKind.ipc,
        options: { execArgv: SMALL_HEAP },
      },
      {
        documentSelector: PATTERNS.map((pattern) => ({ scheme: 'file', pattern })),
        initializationOptions: settings,
        markdown: { isTrusted: { enabledCommands: [SHOW_SESSION] } },
      },
    );
    this.client.onNotification(CHANGED, () => this.changes.fire());
    this.client.onDidChangeState(({ newState }) => newState === State.Running && this.changes.fire());
  }

  start(): Promise<void> {
    return this.client.start();
  }

  async ask<Method extends keyof Requests>(method: Method, params: Requests[Method][0]): Promise<Requests[Method][1]> {
    await this.start();
    return this.client.sendRequest(method, params);
  }

  get isRunning(): boolean {
    return this.client.isRunning();
  }

  /** For the panel, which has shown the diff itself, so that VS Code does not ask again. */
  asEdit(edit: unknown): Promise<WorkspaceEdit> {
    return this.client.protocol2CodeConverter.asWorkspaceEdit({
      ...(edit as ProtocolEdit),
      changeAnnotations: undefined,
    });
  }

  async restart(): Promise<void> {
    await this.stop();
    await this.start();
  }

  async stop(): Promise<void> {
    if (this.client.isRunning()) await this.client.stop();
  }

  showLog(): void {
    this.client.outputChannel.show();
  }

  dispose(): void {
    this.watcher.dispose();
    this.changes.dispose();
  }
}
