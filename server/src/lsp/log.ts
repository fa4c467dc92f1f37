import type { Connection } from 'vscode-languageserver';
import { messageOf } from '../text/input-error';

export function logFailure(connection: Connection, what: string, error: unknown): void {
  connection.console.error(`${what} failed: ${(error instanceof Error && error.stack) || messageOf(error)}`);
}
