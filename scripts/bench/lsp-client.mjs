import { spawn } from 'node:child_process';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver/node';
import { root } from '../lib/shell.mjs';

/** Starts the built server on a folder, as an editor that pulls diagnostics over stdio. */
export async function startServer(folder) {
  const server = spawn(process.execPath, [path.join(root, 'dist', 'server.js'), '--stdio']);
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
    request: (method, params) => connection.sendRequest(method, params),
    async open(file, text, languageId = 'properties') {
      const uri = pathToFileURL(file).href;
      let version = 1;
      await connection.sendNotification('textDocument/didOpen', { textDocument: { uri, languageId, version, text } });
      return {
        type: (position, typed) =>
          connection.sendNotification('textDocument/didChange', {
            textDocument: { uri, version: ++version },
            contentChanges: [{ range: { start: position, end: position }, text: typed }],
          }),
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
