/** The language server's entry. Loading it starts the server. */
import { setFlagsFromString } from 'node:v8';
import { createConnection } from 'vscode-languageserver/node';
import { serve } from './server';

// Each keystroke discards an analysis, which V8 would take for long-lived: it would copy it while idle, allocate the
// next in the old generation, and let those pile up to four times the live heap.
setFlagsFromString('--no-minor-gc-task --no-allocation-site-pretenuring --heap-growing-percent=40');

const namesTransport = process.argv.slice(2).some((argument) => /^--(stdio|node-ipc|socket|pipe)(=|$)/.test(argument));

serve(namesTransport ? createConnection() : createConnection(process.stdin, process.stdout));
