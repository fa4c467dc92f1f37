import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver/node';
import { URI } from 'vscode-uri';
import { DIST } from './root.mjs';

export const uriOf = (file) => URI.parse(pathToFileURL(file).href).toString();

/** An editor as small as can be, which talks to the bundled server over stdio. For the tests and the benchmark. */
export async function connect({ roots = [], capabilities = {}, options, node = [], stdio = [], dist = DIST } = {}) {
  const args = [...node, join(dist, 'server.js'), '--stdio'];
  const server = spawn(process.execPath, args, { stdio: ['pipe', 'pipe', 'inherit', ...stdio] });
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  const latest = new Map();
  const versions = new Map();
  const listeners = new Set();
  connection.onNotification('textDocument/publishDiagnostics', (params) => {
    latest.set(params.uri, params);
    for (const listener of listeners) listener(params);
  });
  connection.onRequest(() => null);
  connection.listen();
  const workspaceFolders = roots.map((root) => ({ uri: uriOf(root), name: root }));
  const initialized = await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: null,
    workspaceFolders,
    capabilities,
    initializationOptions: options,
  });
  await connection.sendNotification('initialized', {});

  /** The file's diagnostics, as soon as `isReady` accepts them. */
  const until = (file, isReady) =>
    new Promise((resolve) => {
      const check = () => {
        const params = latest.get(uriOf(file));
        if (!params || !isReady(params.diagnostics, params.version)) return;
        listeners.delete(check);
        resolve(params.diagnostics);
      };
      listeners.add(check);
      check();
    });

  return {
    server,
    initialized,
    connection,
    listeners,
    until,
    /** Opens a file or replaces its text. */
    type(file, text) {
      const version = (versions.get(file) ?? 0) + 1;
      const textDocument = { uri: uriOf(file), version };
      versions.set(file, version);
      if (version > 1)
        void connection.sendNotification('textDocument/didChange', { textDocument, contentChanges: [{ text }] });
      else
        void connection.sendNotification('textDocument/didOpen', {
          textDocument: { ...textDocument, languageId: 'xml', text },
        });
      return version;
    },
    /** The same, and gives the diagnostics of that very text. */
    edit(file, text) {
      const typed = this.type(file, text);
      return until(file, (_, version) => version === typed);
    },
    ask: (method, file, params) => connection.sendRequest(method, { textDocument: { uri: uriOf(file) }, ...params }),
    stop() {
      connection.dispose();
      server.kill();
    },
  };
}
