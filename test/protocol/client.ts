/** A small editor: it starts the bundled server and talks to it. */
import { fork, spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  createMessageConnection,
  IPCMessageReader,
  IPCMessageWriter,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';

const SERVER = fileURLToPath(new URL('../../dist/server.js', import.meta.url));

export const FULL_CAPABILITIES = {
  workspace: {
    configuration: true,
    workspaceEdit: { documentChanges: true },
    didChangeWatchedFiles: { dynamicRegistration: true },
    diagnostics: { refreshSupport: true },
    inlayHint: { refreshSupport: true },
  },
  textDocument: {
    diagnostic: {},
    publishDiagnostics: { relatedInformation: true, codeDescriptionSupport: true, tagSupport: { valueSet: [1, 2] } },
    completion: { completionItem: { snippetSupport: true, documentationFormat: ['markdown'] } },
    hover: { contentFormat: ['markdown'] },
    definition: { linkSupport: true },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix', 'source.fixAll'] } } },
  },
};

interface Options {
  readonly capabilities?: object;
  readonly flags?: readonly string[];
  readonly env?: NodeJS.ProcessEnv;
  /** Answers the server's requests for a document's settings. */
  readonly settings?: (uri: string) => unknown;
}

/** Starts a server in a scratch folder. Both go when the test ends, which fails if the server logged an error. */
export async function startClient({
  capabilities = FULL_CAPABILITIES,
  flags = ['--stdio'],
  env,
  settings,
}: Options = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'logwright-protocol-')));
  const overIpc = flags.includes('--node-ipc');
  const server = overIpc
    ? fork(SERVER, flags, { env, execArgv: [] })
    : spawn(process.execPath, [SERVER, ...flags], { env });
  const connection = overIpc
    ? createMessageConnection(new IPCMessageReader(server), new IPCMessageWriter(server))
    : createMessageConnection(new StreamMessageReader(server.stdout), new StreamMessageWriter(server.stdin));
  const exited = new Promise((resolve) => server.on('exit', resolve));
  void exited.then(() => connection.dispose());

  const received: { method: string; params }[] = [];
  const sent = (method: string) => received.filter((message) => message.method === method).map(({ params }) => params);
  connection.onNotification((method, params) => void received.push({ method, params }));
  connection.onRequest((method, params) => {
    received.push({ method, params });
    return method === 'workspace/configuration' ? params.items.map(({ scopeUri }) => settings?.(scopeUri)) : null;
  });
  connection.listen();
  onTestFinished(() => {
    server.kill();
    rmSync(folder, { recursive: true, force: true });
    expect(sent('window/logMessage').filter(({ type }) => type === 1)).toEqual([]);
  });

  const request = (method: string, params?: object) =>
    params ? connection.sendRequest(method, params) : connection.sendRequest(method);
  const notify = (method: string, params: object = {}) => connection.sendNotification(method, params);
  await request('initialize', { processId: process.pid, rootUri: pathToFileURL(folder).href, capabilities });
  await notify('initialized');

  /** Saves `bytes`, and opens the file as an editor that shows them as `text`. */
  async function open(text: string, { name = 'logging.properties', bytes = Buffer.from(text) } = {}) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, bytes);
    const uri = pathToFileURL(path).href;
    const shown = TextDocument.create(uri, 'properties', 1, text);
    await notify('textDocument/didOpen', { textDocument: { uri, languageId: 'properties', version: 1, text } });

    const ask = (method: string, params = {}) => request(method, { textDocument: { uri }, ...params });
    const whole = () => ({ start: shown.positionAt(0), end: shown.positionAt(shown.getText().length) });
    const diagnostics = async () => (await ask('textDocument/diagnostic')).items;
    return {
      uri,
      path,
      shown,
      ask,
      whole,
      diagnostics,
      rules: async () => (await diagnostics()).map(({ code }) => code),
      actions: (only?: string[]) =>
        ask('textDocument/codeAction', { range: whole(), context: { diagnostics: [], only } }),
      /** The text that edits, or a code action, would leave. */
      after: (change) =>
        TextDocument.applyEdits(shown, change.edit?.documentChanges?.[0].edits ?? change.edit?.changes[uri] ?? change),
      change(newText: string, range = whole()) {
        const contentChanges = [{ range, text: newText }];
        TextDocument.update(shown, contentChanges, shown.version + 1);
        return notify('textDocument/didChange', { textDocument: { uri, version: shown.version }, contentChanges });
      },
    };
  }
  return { folder, server, exited, request, notify, sent, open };
}
