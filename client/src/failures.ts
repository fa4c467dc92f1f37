import { window } from 'vscode';

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function reportFailure(error: unknown): void {
  // A notification turns `[text](target)` into a link, and the message may quote a user's file.
  void window.showErrorMessage(`Backstack: ${messageOf(error).replaceAll('](', '] (')}`);
}
