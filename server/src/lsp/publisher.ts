import type { Connection, Diagnostic } from 'vscode-languageserver';
import type { AppRun } from '../lint/app-run';
import { diagnosticsOf } from './diagnostics';
import { kindOf } from './file-kinds';
import { logFailure } from './log';
import type { Model } from './model';
import { nextTurn, slice } from './slices';

/** How long the other files wait after an edit. The edited file waits for nothing. */
const PAUSE_MS = 150;
/** How long findings from before a change may stand while their successors are sought. */
const PATIENCE_MS = 200;
/** An app of so few screens is searched with the edit, even while the code is still cold. */
const FEW_ACTIVITIES = 12;
/** With more screens, and their code, the search's first step alone would outlast a frame. */
const MANY_ACTIVITIES = 50;
const COLD_MS = 1000;
/** An edit that arrives during such a slice needs the rest of the frame for itself. */
const BACKGROUND_MS = 3;

function isSmall({ project }: AppRun): boolean {
  return project.app.activities.length <= FEW_ACTIVITIES;
}

function fitsInFrame({ isLinked, project, context }: AppRun): boolean {
  return isLinked && (!context.navigation || project.app.activities.length <= MANY_ACTIVITIES);
}

/** Keeps the editor's diagnostics current. All that it sends is about the newest text. */
export class Publisher {
  private readonly sent = new Map<string, string>();
  private readonly edited = new Set<string>();
  private pause: NodeJS.Timeout | undefined;
  /** Counts the changes, so that work on an older state can tell that it is outdated. */
  private state = 0;

  constructor(
    private readonly connection: Connection,
    private readonly model: Model,
    private readonly onPublished: () => void,
  ) {}

  /** Checks `edited` at once, and everything else once the typing pauses. */
  refresh(edited?: string): void {
    const state = ++this.state;
    clearTimeout(this.pause);
    this.pause = setTimeout(() => {
      this.checkAll(state).catch((error: unknown) => logFailure(this.connection, 'Checking the workspace', error));
    }, PAUSE_MS);
    if (edited === undefined || this.edited.has(edited)) return;
    this.edited.add(edited);
    // Edits that are already waiting come first.
    setImmediate(() => this.guarded(`Checking ${edited}`, () => this.checkEdited(edited)));
  }

  private checkEdited(file: string): void {
    this.edited.delete(file);
    if (kindOf(file) === 'manifest' || (kindOf(file) === 'declaration' && this.model.manifests().includes(file))) {
      const { check } = this.model;
      const isTimeUp = slice();
      const runs = check.include(file);
      if (runs.every(isSmall)) for (const run of runs) run.advance(slice(COLD_MS));
      else for (const run of runs) if (fitsInFrame(run)) run.advance(isTimeUp);
      if (this.model.manifests().length === 1) check.includeAll();
    }
    this.send(file, diagnosticsOf(this.model, file).get(file) ?? [], true);
  }

  private async checkAll(state: number): Promise<void> {
    const { check } = this.model;
    const patience = setTimeout(() => state === this.state && this.publishAll(), PATIENCE_MS);
    try {
      while (state === this.state) {
        if (!check.advance(slice(BACKGROUND_MS))) await nextTurn();
        else if (check.linter.apps.every(({ isDone }) => isDone)) return this.publishAll();
        else await this.model.read(check.unread);
      }
    } finally {
      clearTimeout(patience);
    }
  }

  private publishAll(): void {
    this.guarded('Publishing', () => {
      const all = diagnosticsOf(this.model);
      for (const file of new Set([...this.sent.keys(), ...all.keys()])) this.send(file, all.get(file) ?? []);
      this.onPublished();
    });
  }

  private send(file: string, diagnostics: Diagnostic[], isAwaited = false): void {
    const version = this.model.open.get(file)?.version;
    // An editor moves the ranges as the text changes, so it needs them again even where they are the same.
    const signature = diagnostics.length ? JSON.stringify([version, diagnostics]) : undefined;
    if (!isAwaited && signature === this.sent.get(file)) return;
    if (signature) this.sent.set(file, signature);
    else this.sent.delete(file);
    void this.connection.sendDiagnostics({ uri: this.model.uriOf(file), version, diagnostics });
  }

  private guarded(what: string, work: () => void): void {
    try {
      work();
    } catch (error) {
      logFailure(this.connection, what, error);
    }
  }
}
