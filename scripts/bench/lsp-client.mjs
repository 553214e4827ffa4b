import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver/node';
import { root } from '../lib/shell.mjs';

/** Starts a server, ours by default, on a folder, as an editor that pulls diagnostics over stdio. */
export async function startServer(folder, program = path.join(root, 'dist', 'server.js')) {
  const server = spawn(process.execPath, [program, '--stdio']);
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  const exited = new Promise((resolve) => server.on('exit', resolve)).then(() => connection.dispose());
  connection.onRequest(() => null);
  connection.listen();
  await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: pathToFileURL(folder).href,
    capabilities: { textDocument: { diagnostic: {} } },
  });
  await connection.sendNotification('initialized', {});

  return {
    /** The most memory that it has held, in MB, as Linux tells it. */
    peakMemory: () => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${server.pid}/status`, 'utf8'))[1]) / 1024,
    notify: (method, params) => connection.sendNotification(method, params),
    request: (method, params) => connection.sendRequest(method, params),
    async open(file, text, languageId = 'properties') {
      const uri = pathToFileURL(file).href;
      let version = 1;
      await connection.sendNotification('textDocument/didOpen', { textDocument: { uri, languageId, version, text } });
      const change = (start, end, typed) =>
        connection.sendNotification('textDocument/didChange', {
          textDocument: { uri, version: ++version },
          contentChanges: [{ range: { start, end }, text: typed }],
        });
      return {
        ask: (method, params) => connection.sendRequest(method, { textDocument: { uri }, ...params }),
        type: (position, typed) => change(position, position, typed),
        replace: (line, typed) => change({ line, character: 0 }, { line: line + 1, character: 0 }, `${typed}\n`),
        diagnostics: async () =>
          (await connection.sendRequest('textDocument/diagnostic', { textDocument: { uri } })).items,
      };
    },
    async stop() {
      server.kill();
      await exited;
    },
  };
}
