import type { Connection, Diagnostic } from 'vscode-languageserver';
import { CHANGED } from '../preview/protocol';
import { groupBy, uniqueBy } from '../text/collections';
import { diagnosticsFrom } from './diagnostics';
import type { Model } from './model';
import { logFailure } from './log';

/** How long the other files wait after an edit. The edited file waits for nothing. */
const OTHERS_DELAY_MS = 150;

export interface Listener {
  /** The typing has paused. */
  onPause(): void;
  /** Every file has been checked since. */
  onChecked(): void;
}

/** Keeps the editor's diagnostics current. Each check reads the newest text, so none can overtake another. */
export class Publisher {
  /** By the file that was checked, then by the file that they are in. */
  private readonly results = new Map<string, Map<string, Diagnostic[]>>();
  private readonly sent = new Map<string, string>();
  private readonly edited = new Set<string>();
  private waiting: string[] = [];
  private isScheduled = false;
  private delay: NodeJS.Timeout | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly model: Model,
    private readonly listener: Listener,
  ) {}

  /** Checks `edited` at once, and everything else once the typing pauses. */
  refresh(edited?: string): void {
    if (edited !== undefined) this.edited.add(edited);
    this.waiting = [];
    clearTimeout(this.delay);
    this.delay = setTimeout(() => this.checkAll(), OTHERS_DELAY_MS);
    this.schedule();
  }

  private checkAll(): void {
    const current = new Set([...this.model.open.keys(), ...this.model.manifests()]);
    for (const file of this.results.keys()) if (!current.has(file)) this.record(file, new Map());
    this.waiting = [...current];
    this.schedule();
    void this.connection.sendNotification(CHANGED);
    this.listener.onPause();
  }

  /** One file a turn of the event loop, so that requests and newer edits get in between. */
  private schedule(): void {
    if (this.isScheduled || (!this.edited.size && !this.waiting.length)) return;
    this.isScheduled = true;
    setImmediate(() => {
      this.isScheduled = false;
      const [edited] = this.edited;
      const file = edited ?? this.waiting.shift();
      if (file !== undefined) this.check(file, this.edited.delete(file));
      if (edited === undefined && file !== undefined && !this.waiting.length) this.listener.onChecked();
      this.schedule();
    });
  }

  private check(file: string, isEdited: boolean): void {
    try {
      const groups = groupBy(diagnosticsFrom(this.model, file), ([target]) => target);
      const found = new Map(
        [...groups].map(([target, placed]) => [target, placed.map(([, diagnostic]) => diagnostic)]),
      );
      if (isEdited) this.sent.set(file, '');
      this.record(file, found);
    } catch (error) {
      logFailure(this.connection, `Checking ${file}`, error);
    }
  }

  private record(file: string, found: Map<string, Diagnostic[]>): void {
    const touched = new Set([file, ...(this.results.get(file)?.keys() ?? []), ...found.keys()]);
    if (found.size) this.results.set(file, found);
    else this.results.delete(file);
    for (const target of touched) this.publish(target);
  }

  private publish(file: string): void {
    const all = [...this.results.values()].flatMap((found) => found.get(file) ?? []);
    const diagnostics = uniqueBy(all, ({ range, code, message }) => JSON.stringify([range, code, message]));
    const signature = JSON.stringify(diagnostics);
    if (signature === (this.sent.get(file) ?? '[]')) return;
    if (diagnostics.length) this.sent.set(file, signature);
    else this.sent.delete(file);
    const version = this.model.open.get(file)?.version;
    void this.connection.sendDiagnostics({ uri: this.model.uriOf(file), version, diagnostics });
  }
}
