import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect, it, vi } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { findJdks } from '../support/jdks';
import { startClient } from './client';

const EXAMPLE = fileURLToPath(new URL('../../examples/orders', import.meta.url));
const FILES = readdirSync(EXAMPLE, { recursive: true }).filter((name) => /^(pom\.xml|(config|src).*\.\w+)$/.test(name));
const textOf = (name) => readFileSync(join(EXAMPLE, name), 'utf8');
const PATIENCE = { timeout: 30_000 };

/** Found without the index, so that a call which it misses fails the test. */
const CALL = /^ +[A-Z]+\.(?:log|severe|warning|info|config|fine|finer|finest)\(.*?"([^"{]+)/;

/** Opens the example's Java files. Its configurations are only on disk. */
async function openExample(settings = {}) {
  const client = await startClient({ settings: () => settings });
  for (const name of FILES) cpSync(join(EXAMPLE, name), join(client.folder, name));
  const sources = {};
  for (const name of FILES.filter((name) => name.endsWith('.java'))) {
    sources[basename(name, '.java')] = await client.open(textOf(name), { name });
  }
  await vi.waitFor(async () => expect(await sources.Cart.ask('logwright/javaStatus')).not.toBeNull(), PATIENCE);
  return { ...client, sources };
}

async function callsIn(source) {
  const hints = (await source.ask('textDocument/inlayHint', { range: source.whole() })) ?? [];
  return source.shown
    .getText()
    .split('\n')
    .flatMap((text, line) => {
      const message = CALL.exec(text)?.[1];
      const isMarked = hints.some(({ position }) => position.line === line && position.character === text.length);
      return message ? [{ source, message, isMarked, position: { line, character: text.search(/\S/) } }] : [];
    });
}

const allCalls = async (sources) => (await Promise.all(Object.values(sources).map(callsIn))).flat();
const callOf = async (source, message) => (await callsIn(source)).find((call) => call.message === message);
const actionsAt = ({ source, position }) =>
  source.ask('textDocument/codeAction', { range: { start: position, end: position }, context: { diagnostics: [] } });

function compile(jdk, folder) {
  const classes = join(folder, 'target', `classes-${jdk.version}`);
  const sources = FILES.filter((name) => name.endsWith('.java')).map((name) => join(EXAMPLE, name));
  execFileSync(jdk.javac, ['-Xlint:all', '-Werror', '-d', classes, ...sources]);
  return (configuration) => {
    const args = [`-Djava.util.logging.config.file=${configuration}`, '-cp', classes, 'com.example.orders.Main'];
    const { status, stderr } = spawnSync(jdk.java, args, { encoding: 'utf8' });
    expect(status, stderr).toBe(0);
    return stderr;
  };
}

it.each(['config/logging.properties', 'config/production-logging.properties'])(
  'marks exactly the calls that print nothing with %s',
  async (name) => {
    const { folder, sources } = await openExample({ activeConfigurations: ['elsewhere.properties', name] });
    const calls = await allCalls(sources);
    expect(calls).toHaveLength(16);
    const marked = calls.filter(({ isMarked }) => isMarked).map(({ message }) => message);
    expect(marked.length).toBeGreaterThan(5);
    for (const jdk of findJdks()) {
      const output = compile(jdk, folder)(join(folder, name));
      expect(calls.map(({ message }) => message).filter((message) => !output.includes(message))).toEqual(marked);
    }
  },
  120_000,
);

it('makes each silenced call print with its code action', async () => {
  const { folder, sources } = await openExample();
  const run = compile(findJdks()[0], folder);
  const original = TextDocument.create('', '', 0, textOf('config/logging.properties'));
  const calls = await allCalls(sources);
  expect(calls.filter(({ isMarked }) => isMarked)).toHaveLength(7);
  for (const call of calls.filter(({ isMarked }) => isMarked)) {
    const [action] = await actionsAt(call);
    const [{ textDocument, edits }] = action.edit.documentChanges;
    expect(textDocument).toEqual({ uri: expect.stringMatching(/config\/logging\.properties$/), version: null });
    const edited = join(folder, 'edited.txt');
    writeFileSync(edited, TextDocument.applyEdits(original, edits));
    expect(run(edited), action.title).toContain(call.message);
  }
  expect(await actionsAt(await callOf(sources.Cart, 'Cart updated'))).toBeNull();
}, 120_000);

it('links a hover to the deciding line, and to code that overrides it', async () => {
  const { sources } = await openExample();
  const hover = async (source, message) =>
    (await source.ask('textDocument/hover', { position: (await callOf(source, message)).position })).contents.value;
  expect(await hover(sources.Payments, 'Opening a connection to the bank')).toMatch(
    /^\*\*Silenced:\*\* .*`FINER`, but ConsoleHandler is at FINE.*logging\.properties#L9\).*logging\.properties#L5\)/s,
  );
  expect(await hover(sources.Warehouse, 'More is on its way')).toMatch(/may be overridden.*Warehouse\.java#L12\)/s);
}, 60_000);

it('follows unsaved changes to the configuration, and asks for fresh hints', async () => {
  const { open, sent, sources } = await openExample();
  const name = 'config/logging.properties';
  const configuration = await open(textOf(name), { name });
  expect((await callOf(sources.Cart, 'Added ')).isMarked).toBe(true);
  const refreshes = sent('workspace/inlayHint/refresh').length;
  await configuration.change(textOf(name).replace('.level = INFO', '.level = FINE'));
  await vi.waitFor(() => expect(sent('workspace/inlayHint/refresh').length).toBeGreaterThan(refreshes), PATIENCE);
  expect((await callOf(sources.Cart, 'Added ')).isMarked).toBe(false);
}, 60_000);

it('completes handlers from a class path that the client sends', async () => {
  const { folder, open, request } = await startClient();
  const library = join(folder, 'node_modules');
  execFileSync(findJdks()[0].javac, [
    '-d',
    library,
    join(
      EXAMPLE,
      FILES.find((name) => name.endsWith('Handler.java')),
    ),
  ]);
  const { ask } = await open('handlers=');
  const completions = async () =>
    JSON.stringify(await ask('textDocument/completion', { position: { line: 0, character: 9 } }));
  expect(await completions()).not.toContain('AuditHandler');
  await request('logwright/setClassPath', { folder: `file:${pathToFileURL(folder).pathname}/`, entries: [library] });
  await vi.waitFor(async () => expect(await completions()).toContain('AuditHandler'), PATIENCE);
  await expect(request('logwright/setClassPath', { folder: 1 })).rejects.toThrow(/folder must be a URI/);
}, 60_000);
