import { setFlagsFromString } from 'node:v8';
import { createConnection } from 'vscode-languageserver/node';
import { serve } from './server';

const TRANSPORT = /^--(stdio|node-ipc|socket|pipe)/;

// V8 would let the heap grow to four times what is in use. An editor's own build of Node may not let flags change.
if (!process.versions.electron) setFlagsFromString('--heap-growing-percent=15');

if (process.argv.some((word) => TRANSPORT.test(word))) serve(createConnection());
else {
  process.stderr.write('This is the language server of Backstack. An editor starts it with: node server.js --stdio\n');
  process.exitCode = 2;
}
