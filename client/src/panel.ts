import { commands, env, Range, Uri, ViewColumn, window, workspace } from 'vscode';
import type { WebviewPanel, WebviewPanelSerializer } from 'vscode';
import type { Location, Session } from '../../server/src/preview/protocol';
import { messageOf, reportFailure } from './failures';
import type { FixDiff } from './fix-diff';
import type { FromPage, Showing, ToPage } from './messages';
import { pageFor } from './page';
import { pickScenario, saveJourneys, saveScenario } from './scenario-files';
import type { Server } from './server';
import { askSymptom } from './symptoms';

export const VIEW_TYPE = 'backstack.preview';
const PASTE_FROM_DEVICE = 'backstack.pasteFromDevice';

/** An edit at the end of a long line would scroll the editor sideways. */
function lineOf({ uri, range }: Location): Location {
  const start = { line: range.start.line, character: 0 };
  return { uri, range: { start, end: start } };
}

/** The one preview panel. It only carries messages: the page keeps the steps, so they outlive a restart of the server. */
export class Panel implements WebviewPanelSerializer {
  private panel: WebviewPanel | undefined;
  private isReady = false;
  private pending: ToPage | undefined;
  private asked: Session | undefined;

  constructor(
    private readonly server: Server,
    private readonly fixDiff: FixDiff,
    private readonly extensionUri: Uri,
  ) {
    server.onChanged(() => this.post({ kind: 'changed' }));
  }

  show(session: Session): void {
    this.open({ kind: 'show', session });
  }

  /** The app on show, with its variant. */
  get session(): Session | undefined {
    return this.panel && this.asked;
  }

  open(message: Showing): void {
    if (this.panel) this.panel.reveal();
    else this.adopt(window.createWebviewPanel(VIEW_TYPE, 'Back Stack', ViewColumn.Beside));
    if (this.isReady) this.post(message);
    else this.pending = message;
  }

  deserializeWebviewPanel(panel: WebviewPanel): Promise<void> {
    if (this.panel) panel.dispose();
    else this.adopt(panel);
    return Promise.resolve();
  }

  private adopt(panel: WebviewPanel): void {
    const dist = Uri.joinPath(this.extensionUri, 'dist');
    this.panel = panel;
    panel.iconPath = Uri.joinPath(this.extensionUri, 'client/media/icon.png');
    panel.webview.options = { enableScripts: true, localResourceRoots: [dist] };
    panel.webview.html = pageFor(panel.webview, dist);
    panel.webview.onDidReceiveMessage((message: FromPage) => this.receive(message).catch(reportFailure));
    // A hidden page is unloaded, and says when it is back.
    panel.onDidChangeViewState(() => (this.isReady &&= panel.visible));
    panel.onDidDispose(() => ([this.panel, this.isReady] = [undefined, false]));
  }

  private post(message: ToPage): void {
    void this.panel?.webview.postMessage(message);
  }

  private async receive(message: FromPage): Promise<void> {
    switch (message.kind) {
      case 'ready':
        this.isReady = true;
        if (this.pending) this.post(this.pending);
        this.pending = undefined;
        return;
      case 'ask':
        if (message.method === 'backstack/app') this.asked = message.params as Session;
        return this.server.ask(message.method, message.params).then(
          (result) => this.post({ kind: 'answer', id: message.id, result }),
          (error: unknown) => this.post({ kind: 'failure', id: message.id, message: messageOf(error) }),
        );
      case 'reveal':
        return this.reveal(message.location);
      case 'save':
        return saveScenario(this.server, message.session, this.otherColumn());
      case 'save-journeys':
        return saveJourneys(this.server, message.session, this.otherColumn());
      case 'ask-symptom': {
        const answer = await askSymptom(this.server, message.session);
        return answer && this.open(answer);
      }
      case 'diff':
        return this.showDiff(message.session);
      case 'apply':
        return this.apply(message.session);
      case 'paste':
        return commands.executeCommand(PASTE_FROM_DEVICE);
      case 'open': {
        const session = await pickScenario(this.server);
        return session && this.show(session);
      }
      case 'copy':
        await env.clipboard.writeText(message.text);
        window.setStatusBarMessage('Backstack: copied', 4000);
    }
  }

  /** Beside the panel, which keeps the focus for Apply. */
  private async showDiff(compared: Session): Promise<void> {
    const { edit, first } = await this.server.ask('backstack/fix', compared);
    await this.fixDiff.close();
    if (first) await this.reveal(lineOf(first), false);
    await this.fixDiff.show(await this.server.asEdit(edit));
    this.panel?.reveal();
  }

  /** The edit is left unsaved and in view, like a quick fix's, so that Undo takes it back. */
  private async apply(compared: Session): Promise<void> {
    const { edit, first, session } = await this.server.ask('backstack/fix', compared);
    if (!(await workspace.applyEdit(await this.server.asEdit(edit)))) throw new Error('The fix could not be applied.');
    this.show(session);
    await this.fixDiff.close();
    if (first) await this.reveal(lineOf(first));
  }

  private otherColumn(): ViewColumn {
    return this.panel?.viewColumn === ViewColumn.One ? ViewColumn.Beside : ViewColumn.One;
  }

  private async reveal({ uri, range: { start, end } }: Location, preserveFocus = true): Promise<void> {
    const selection = new Range(start.line, start.character, end.line, end.character);
    await window.showTextDocument(Uri.parse(uri), { selection, viewColumn: this.otherColumn(), preserveFocus });
  }
}
