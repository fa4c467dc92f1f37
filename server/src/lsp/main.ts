import { createConnection } from 'vscode-languageserver/node';
import { keepHeapSmall } from '../host/v8-flags';
import { serve } from './server';

const TRANSPORT = /^--(stdio|node-ipc|socket|pipe)/;

keepHeapSmall();

if (process.argv.some((word) => TRANSPORT.test(word))) serve(createConnection());
else {
  process.stderr.write('This is the language server of Backstack. An editor starts it with: node server.js --stdio\n');
  process.exitCode = 2;
}
