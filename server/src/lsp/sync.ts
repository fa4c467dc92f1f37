import {
  DidChangeWatchedFilesNotification,
  FileChangeType,
  TextDocuments,
  type Connection,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { disk } from '../host/disk';
import { kindOf } from './file-kinds';
import type { Model } from './model';
import type { Publisher } from './publisher';

/** Any file may be a baseline or be applied by a build script. The model knows which it has read. */
export function watchFiles(connection: Connection): void {
  void connection.client.register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: '**/*' }] });
}

/** Tells the model of every change in the editor and on disk. */
export function keepInSync(connection: Connection, model: Model, publisher: Publisher): void {
  const documents = new TextDocuments(TextDocument);
  documents.onDidChangeContent(({ document }) => {
    const { uri, version } = document;
    const file = model.fileOf(uri);
    const kind = kindOf(file);
    model.setText(file, { uri, version, text: document.getText() });
    if (kind && kind !== 'code') publisher.refresh(file);
  });
  documents.onDidClose(({ document }) => {
    const file = model.fileOf(document.uri);
    model.setText(file, null);
    if (kindOf(file)) publisher.refresh();
  });
  documents.listen(connection);

  connection.onDidChangeWatchedFiles(({ changes }) => {
    const events = changes.map(({ uri, type }) => ({ path: model.fileOf(uri), type }));
    // Some systems report a folder as changed along with the file in it.
    const telling = events.filter(({ path, type }) => type !== FileChangeType.Changed || disk.kind(path) !== 'folder');
    model.changedOnDisk(telling.map(({ path }) => path));
  });
}
