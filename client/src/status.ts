import { StatusBarAlignment, Uri, window, type Disposable } from 'vscode';
import type { Summary, Verdict } from '../../server/src/preview/protocol';
import type { Server } from './server';

const ICONS: Record<Verdict, string> = {
  fails: 'warning',
  'may-fail': 'info',
  accepted: 'pass',
  holds: 'pass',
  'not-seen': 'layers',
};

/** The check-up's result for the app that is being edited. A click opens it. */
export class Status implements Disposable {
  private readonly item = window.createStatusBarItem('backstack.checkup', StatusBarAlignment.Left);
  private readonly subscriptions: Disposable[];
  private uri: string | null = null;
  private manifest: string | undefined;
  private isAsking = false;
  private isStale = false;

  constructor(private readonly server: Server) {
    this.item.name = 'Backstack check-up';
    this.item.text = '$(loading~spin) Backstack';
    this.item.show();
    this.subscriptions = [
      server.onChanged(() => this.refresh()),
      window.onDidChangeActiveTextEditor((editor) => editor && this.refresh()),
    ];
  }

  dispose(): void {
    this.item.dispose();
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  /** One question at a time, however fast the changes come. */
  private refresh(): void {
    const uri = window.activeTextEditor?.document.uri;
    if (uri?.scheme === 'file') this.uri = uri.toString();
    this.isStale = this.isAsking;
    if (this.isAsking || !this.server.isRunning) return;
    this.isAsking = true;
    void this.server
      .ask('backstack/summary', { uri: this.uri })
      .catch(() => null)
      .then((summary) => {
        this.draw(summary);
        this.isAsking = false;
        if (this.isStale) this.refresh();
      });
  }

  private draw(summary: Summary | null): void {
    const { item } = this;
    if (!summary) return item.hide();
    const { manifest, name, verdict, headline, counts } = summary;
    item.text = `$(${ICONS[verdict]}) Backstack: ${headline}`;
    item.tooltip = `${name}: ${counts || headline}. Click for the check-up.`;
    // Setting a command anew withdraws the old one, and a click that is on its way would be lost.
    if (manifest !== this.manifest)
      item.command = { title: 'Check Up', command: 'backstack.checkup', arguments: [Uri.parse(manifest)] };
    this.manifest = manifest;
    item.show();
  }
}
