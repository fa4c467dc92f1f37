import {
  DidChangeWatchedFilesNotification,
  FileChangeType,
  TextDocuments,
  WatchKind,
  type Connection,
  type FileEvent,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { isOutOfSource } from '../project/discover';
import { basename, isInside } from '../text/paths';
import { kindOf } from './file-kinds';
import type { Indexer } from './indexer';
import type { Model } from './model';
import type { Publisher } from './publisher';

const WATCHED =
  '**/{*.xml,*.gradle,*.kts,*.properties,*.toml,*.kt,*.java,*.backstack,*.json,.backstack*.json,.flutter-plugins-dependencies}';
const REDISCOVERY_DELAY_MS = 200;

export function watchFiles(connection: Connection): void {
  // A deleted or renamed folder is reported alone, without its files.
  const watchers = [{ globPattern: WATCHED }, { globPattern: '**/*', kind: WatchKind.Create | WatchKind.Delete }];
  void connection.client.register(DidChangeWatchedFilesNotification.type, { watchers });
}

/** Tells the model of every change in the editor and on disk. */
export function keepInSync(connection: Connection, model: Model, publisher: Publisher, indexer: Indexer): void {
  const { files } = model.workspace;
  const changed = (file: string): void => {
    model.changed(file);
    if (kindOf(file) === 'code') indexer.markStale(file);
  };

  const documents = new TextDocuments(TextDocument);
  documents.onDidChangeContent(({ document }) => {
    const { uri, version } = document;
    const file = model.fileOf(uri);
    const kind = kindOf(file);
    if (!kind) return;
    model.open.set(file, { uri, version });
    files.setUnsaved(file, document.getText());
    changed(file);
    publisher.refresh(kind === 'code' || kind === 'input' ? undefined : file);
  });
  documents.onDidClose(({ document }) => {
    const file = model.fileOf(document.uri);
    if (!model.open.delete(file)) return;
    files.setUnsaved(file, null);
    changed(file);
    publisher.refresh();
  });
  documents.listen(connection);

  /** Builds and package installs touch thousands of files, of which only manifests and package lists matter. */
  const matters = (file: string, { type }: FileEvent): boolean => {
    const kind = kindOf(file);
    if (kind === 'manifest' || basename(file) === 'package.json') return true;
    const mayBeFolder =
      type !== FileChangeType.Changed && (!basename(file).includes('.') || files.disk.kind(file) === 'folder');
    const held = (): boolean => type === FileChangeType.Deleted && model.manifests().some((one) => isInside(file, one));
    const root = model.roots.findLast((one) => isInside(one, file));
    return (!!kind || mayBeFolder || held()) && !(root && isOutOfSource(files.disk, root, file));
  };
  let rediscovery: NodeJS.Timeout | undefined;
  connection.onDidChangeWatchedFiles(({ changes }) => {
    for (const event of changes) {
      const file = model.fileOf(event.uri);
      if (!matters(file, event)) continue;
      changed(file);
      if (event.type === FileChangeType.Changed) publisher.refresh();
      else {
        clearTimeout(rediscovery);
        rediscovery = setTimeout(() => {
          model.rediscover();
          publisher.refresh();
        }, REDISCOVERY_DELAY_MS);
      }
    }
  });
}
