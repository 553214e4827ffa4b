// The same entries for two servers: as a logging configuration for ours, and as JSON with a schema for VS Code's.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { npm, root } from '../lib/shell.mjs';
import { startServer } from './lsp-client.mjs';

const LEVELS = ['SEVERE', 'WARNING', 'INFO', 'CONFIG', 'FINE'];
const CONSOLE = 'java.util.logging.ConsoleHandler';
const PEER = 'vscode-langservers-extracted';
const SCHEMA = { type: 'object', properties: { handlers: { type: 'string' } }, additionalProperties: { enum: LEVELS } };

/** The last has a wrong level, so that even the first diagnostics must have read them all. */
function entries(count) {
  const loggers = Array.from({ length: count - 3 }, (_, i) => [
    `com.example.module${i % 100}.Service${i}.level`,
    LEVELS[i % 5],
  ]);
  return [['handlers', CONSOLE], [`${CONSOLE}.level`, 'FINE'], ...loggers, ['shop.level', 'DEBUG']];
}

export const OURS = {
  name: 'logging.properties',
  language: 'properties',
  text: (count) =>
    entries(count)
      .map(([key, value]) => `${key}=${value}\n`)
      .join(''),
  start: (folder) => startServer(folder),
};

export const THEIRS = {
  name: 'logging.json',
  language: 'json',
  text: (count) => JSON.stringify(Object.fromEntries(entries(count)), undefined, 1),
  async start(folder) {
    const server = await startServer(folder, installPeer());
    const json = { validate: { enable: true }, schemas: [{ fileMatch: ['*.json'], schema: SCHEMA }] };
    await server.notify('workspace/didChangeConfiguration', { settings: { json } });
    return server;
  },
};

/** It is large and only the benchmark needs it, so it is no dependency of the project. */
export function installPeer() {
  const folder = path.join(root, '.cache', 'bench', 'peer');
  const program = path.join(folder, 'node_modules', PEER, 'bin', 'vscode-json-language-server');
  if (existsSync(program)) return program;
  mkdirSync(folder, { recursive: true });
  npm(['install', '--prefix', folder, '--ignore-scripts', '--no-audit', '--no-fund', `${PEER}@4.10.0`]);
  return program;
}

/** Starts a server, opens a file of `count` entries, and waits for its first diagnostics. */
export async function openIn(subject, folder, count) {
  const text = subject.text(count);
  const lines = text.split('\n');
  const file = path.join(folder, subject.name);
  writeFileSync(file, text);

  const started = performance.now();
  const server = await subject.start(folder);
  const document = await server.open(file, text, subject.language);
  let mistakes = 1;
  const expectMistakes = async () => {
    const found = (await document.diagnostics()).filter(({ severity }) => severity <= 2).length;
    if (found !== mistakes) throw new Error(`${subject.name} has ${mistakes} mistakes, but ${found} were reported.`);
  };
  await expectMistakes();
  return {
    server,
    document,
    startMs: performance.now() - started,
    /** Spoils one more level, and waits for the diagnostics that show it. */
    async edit() {
      const line = (count >> 1) + mistakes++;
      await document.type({ line, character: lines[line].search(/[A-Z]+\W*$/) }, 'X');
      await expectMistakes();
    },
  };
}
