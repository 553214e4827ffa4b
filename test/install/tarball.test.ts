/** The command line as npm installs it, far from the checkout and its node_modules. */
import { spawn, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { createProtocolConnection } from 'vscode-languageserver/node';
import { npm, root } from '../../scripts/lib/shell.mjs';

const scratch = mkdtempSync(path.join(tmpdir(), 'logwright-tarball-'));
const bin = path.join(scratch, 'node_modules/.bin/logwright');
const options = { cwd: scratch, shell: process.platform === 'win32' };
const logwright = (...args) => spawnSync(bin, args, { ...options, encoding: 'utf8' });

beforeAll(() => {
  const stdio = ['ignore', 'ignore', 'inherit'];
  npm(['pack', '--loglevel=error', '--pack-destination', scratch], { stdio });
  const [tarball] = readdirSync(scratch);
  writeFileSync(path.join(scratch, 'package.json'), '{}');
  npm(['install', '--offline', '--loglevel=error', '--no-audit', '--no-fund', `./${tarball}`], { cwd: scratch, stdio });
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test('--help lists the commands', () => {
  const { status, stdout } = logwright('--help');
  expect(status).toBe(0);
  for (const command of ['check', 'tree', 'explain', 'run', 'live', 'lsp']) expect(stdout).toContain(`  ${command} `);
});

test('check reads Java sources, with the parser that it ships', () => {
  const project = path.join(scratch, 'receipts');
  cpSync(path.join(root, 'examples/receipts'), project, { recursive: true });
  writeFileSync(
    path.join(project, 'src/main/java/Typo.java'),
    'class Typo { String text = java.util.ResourceBundle.getBundle("com.example.receipts.messages").getString("nope"); }',
  );
  const { stdout, stderr } = logwright('check', 'receipts', '--format', 'json');
  expect(stderr).toBe('');
  const source = JSON.parse(stdout).files.find((file) => file.path.endsWith('Typo.java'));
  expect(source.diagnostics).toMatchObject([{ message: expect.stringContaining('nope') }]);
});

test('the Java helpers lie beside the command', () => {
  const shipped = readdirSync(path.join(scratch, 'node_modules/logwright/dist'));
  expect(shipped).toEqual(expect.arrayContaining(['LiveLoggers.java', 'Reconfiguration.java', 'ReloadAgent.java']));
});

test('lsp answers on standard output', async () => {
  const server = spawn(bin, ['lsp'], options);
  const connection = createProtocolConnection(server.stdout, server.stdin);
  onTestFinished(() => {
    connection.dispose();
    server.kill();
  });
  connection.listen();
  const answer = await connection.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });
  expect(answer).toMatchObject({ capabilities: { hoverProvider: true } });
});
