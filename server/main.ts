/** The language server's entry. Loading it starts the server. */
import { setFlagsFromString } from 'node:v8';
import { createConnection } from 'vscode-languageserver/node';
import { serve } from './server';

// Each keystroke discards an analysis. By default V8 would let those pile up to four times the live heap.
setFlagsFromString('--heap-growing-percent=20');

const namesTransport = process.argv.slice(2).some((argument) => /^--(stdio|node-ipc|socket|pipe)(=|$)/.test(argument));

serve(namesTransport ? createConnection() : createConnection(process.stdin, process.stdout));
