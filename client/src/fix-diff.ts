import { commands, Uri, window, workspace, type Disposable, type TextEdit, type WorkspaceEdit } from 'vscode';

const SCHEME = 'backstack-fix';
const TITLE = 'Backstack: the fix';

/** A file that the edit creates does not open, and has no `before`. */
async function sidesOf(file: Uri, edits: readonly TextEdit[]): Promise<{ before: string | undefined; after: string }> {
  const document = await workspace.openTextDocument(file).then(undefined, () => undefined);
  const before = document?.getText();
  const spans = edits.map(({ range, newText }) => ({
    start: document?.offsetAt(range.start) ?? 0,
    end: document?.offsetAt(range.end) ?? 0,
    newText,
  }));
  const after = spans
    .sort((a, b) => a.start - b.start)
    .reduceRight((text, { start, end, newText }) => text.slice(0, start) + newText + text.slice(end), before ?? '');
  return { before, after };
}

/**
 * Shows an edit as one read-only diff. VS Code's own Refactor Preview gives each change one line, and starts with all
 * of them unticked, so that its Apply does nothing, or half of a fix.
 */
export class FixDiff implements Disposable {
  private readonly texts = new Map<string, string>();
  private readonly provider = workspace.registerTextDocumentContentProvider(SCHEME, {
    provideTextDocumentContent: (uri) => this.texts.get(uri.toString()),
  });
  private served = 0;

  dispose(): void {
    this.provider.dispose();
  }

  /** It opens in the active editor group. */
  async show(edit: WorkspaceEdit): Promise<void> {
    const rows = edit.entries().map(async ([file, edits]) => {
      const { before, after } = await sidesOf(file, edits);
      return [file, before === undefined ? undefined : this.serve(file, before), this.serve(file, after)];
    });
    await commands.executeCommand('vscode.changes', TITLE, await Promise.all(rows));
  }

  async close(): Promise<void> {
    // The API has no type for a diff of several files, so its tab goes by its label.
    const tabs = window.tabGroups.all.flatMap((group) => group.tabs.filter(({ label }) => label.startsWith(TITLE)));
    await window.tabGroups.close(tabs, true);
    this.texts.clear();
  }

  private serve(file: Uri, text: string): Uri {
    const uri = file.with({ scheme: SCHEME, query: String(this.served++) });
    this.texts.set(uri.toString(), text);
    return uri;
  }
}
