import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CLI, scratchProject } from '../support/cli';
import { expand } from '../support/fixtures';

const BROKEN = 'handlers=java.util.logging.ConsoleHandlr\n';
const HIDDEN = expand('handlers=CH ¶ shop.level=FINE');

describe('check', () => {
  test('prints an excerpt and exits 1 on an error', () => {
    const { status, stdout } = scratchProject({ 'logging.properties': BROKEN }).logwright(
      'check',
      'logging.properties',
    );
    expect(status).toBe(1);
    expect(stdout).toContain('logging.properties:1:10: error: There is no handler class');
    expect(stdout).toContain(`   1 | ${BROKEN}     |          ${'^'.repeat(31)}\n`);
  });

  test('walks a folder, without ignored files, build output, other files or loops', () => {
    const { folder, json } = scratchProject({
      'pom.xml': '<project/>',
      '.gitignore': 'old/',
      'conf/logging.properties': BROKEN,
      'conf/db.properties': 'url=x',
      'conf/old/logging.properties': BROKEN,
      'target/logging.properties': BROKEN,
    });
    symlinkSync(folder, join(folder, 'conf', 'loop'), 'junction');
    const diagnostic = {
      rule: 'unknown-class',
      severity: 'error',
      line: 1,
      column: 10,
      endLine: 1,
      endColumn: 41,
      message: expect.any(String),
    };
    expect(json('check', '.')).toEqual({
      files: [{ path: join('conf', 'logging.properties'), kind: 'jul', diagnostics: [diagnostic] }],
    });
  });

  test('--fail-on and --rule decide what fails', () => {
    const { logwright } = scratchProject({ 'logging.properties': HIDDEN });
    expect(logwright('check', '.').status).toBe(0);
    expect(logwright('check', '.', '--fail-on', 'warning').status).toBe(1);
    expect(logwright('check', '.', '--rule', 'hidden-by-handler=error').status).toBe(1);
  });

  test('--fix keeps the encoding, line ends and permissions', () => {
    const { folder, logwright } = scratchProject({
      'logging.properties': Buffer.from(`# café\r\n${BROKEN.trim()}\r\n`, 'latin1'),
    });
    const path = join(folder, 'logging.properties');
    chmodSync(path, 0o640);
    const { mode } = statSync(path);
    expect(logwright('check', '--fix', path).status).toBe(0);
    expect(readFileSync(path, 'latin1')).toBe(expand('# café\r\nhandlers=CH\r\n'));
    expect(statSync(path).mode).toBe(mode);
  });

  test('keeps control characters away from the terminal', () => {
    const { stdout } = scratchProject({ 'logging.properties': '.level=\x1b[2J' }).logwright('check', '.');
    expect(stdout).toContain('invalid-level');
    expect(stdout).not.toContain('\x1b');
  });

  test('does not call it fine when nothing could be checked', () => {
    expect(scratchProject({}).logwright('check', 'gone.properties').stdout).toBe('Checked no file.\n');
  });

  test('goes on after an unreadable file, and exits 2', () => {
    const { status, stdout, stderr } = scratchProject({ 'logging.properties': BROKEN }).logwright(
      'check',
      'gone.properties',
      '.',
    );
    expect([status, stderr]).toEqual([2, 'logwright: Cannot read gone.properties: no such file or directory.\n']);
    expect(stdout).toContain('unknown-class');
  });
});

describe('tree', () => {
  test('answers for the root, the file’s loggers and those asked for', () => {
    const { loggers } = scratchProject({ 'a.txt': HIDDEN }).json('tree', 'a.txt', '--logger', 'shop.cart');
    expect(loggers.map(({ name }) => name)).toEqual(['', 'shop', 'shop.cart']);
    expect(loggers[2]).toEqual({
      name: 'shop.cart',
      level: null,
      effectiveLevel: { name: 'FINE', value: 500 },
      destinations: [
        { id: expand('CH'), class: expand('CH'), level: { name: 'INFO', value: 800 }, formatter: expand('SF') },
      ],
    });
  });

  test('draws what gets through', () => {
    expect(scratchProject({ 'a.txt': HIDDEN }).logwright('tree', 'a.txt').stdout).toBe(
      [
        'java.util.logging',
        '(root)  INFO  default',
        '  → ConsoleHandler  INFO  SimpleFormatter',
        '  shop  FINE  line 2  writes INFO and above',
        '',
      ].join('\n'),
    );
  });
});

describe('run', () => {
  const name = `it's a $HOME ${process.platform === 'win32' ? '' : '"'}.properties`;
  const files = {
    [name]: expand('handlers=CH ¶ CH.level=ALL ¶ shop.level=FINE ¶ SF.format=%4$s %5$s%6$s%n'),
    'Main.java':
      'class Main { public static void main(String[] a) { java.util.logging.Logger.getLogger("shop").fine(a[0]); System.exit(7); } }',
  };

  test('gives java the file and passes its exit code on', () => {
    const { status, stderr } = scratchProject(files).logwright('run', name, '--', 'java', 'Main.java', '--saved');
    expect([status, stderr.trim()]).toEqual([7, 'FINE --saved']);
  });

  test('reaches a JVM that another program starts', () => {
    const script = 'require("child_process").spawnSync("java", ["Main.java", "nested"], { stdio: "inherit" })';
    expect(scratchProject(files).logwright('run', name, '--', process.execPath, '-e', script).stderr).toContain(
      'FINE nested',
    );
  });

  test('says when the program is missing', () => {
    const { status, stderr } = scratchProject(files).logwright('run', name, '--', 'no-such-java');
    expect([status, stderr]).toEqual([2, expect.stringContaining('Cannot start no-such-java')]);
  });
});

test('lsp speaks the protocol on standard input and output', () => {
  const body = JSON.stringify({
    jsonrpc: '2.0',
    id: 1,
    method: 'initialize',
    params: { processId: null, rootUri: null, capabilities: {} },
  });
  const script = `const server = require('child_process').spawn(process.execPath, [process.argv[1], 'lsp'], { stdio: ['pipe', 'pipe', 'inherit'] });
    server.stdin.write(process.argv[2]);
    server.stdout.on('data', (data) => { process.stdout.write(data); if (String(data).includes('capabilities')) server.kill(); });`;
  const { stdout } = spawnSync(process.execPath, ['-e', script, CLI, `Content-Length: ${body.length}\r\n\r\n${body}`], {
    encoding: 'utf8',
    timeout: 30_000,
  });
  expect(stdout).toContain('completionProvider');
});

test.each([
  [[]],
  [['frobnicate']],
  [['check']],
  [['check', '.', '--format', 'xml']],
  [['check', '.', '--rule', 'nope=off']],
  [['tree', '.']],
])('bad usage exits 2: %j', (args) => {
  const { status, stderr } = scratchProject({}).logwright(...args);
  expect(status).toBe(2);
  expect(stderr).toMatch(/\w/);
  expect(stderr).not.toMatch(/^\s+at /m);
});
